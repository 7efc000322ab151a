import { defineType } from '../define-type.ts';
import { pinOfLength } from './shared/pin.ts';

/**
 * A hidden code of six digits.
 *
 * @example
 * validateText('048151', f.pin6());
 * // The field shows '048151', and the value is '048151'.
 */
export const pin6 = defineType('pin6', () => pinOfLength(6));

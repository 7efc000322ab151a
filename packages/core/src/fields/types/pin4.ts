import { defineType } from '../define-type.ts';
import { pinOfLength } from './shared/pin.ts';

/**
 * A hidden code of four digits.
 *
 * @example
 * validateText('0420', f.pin4());
 * // The field shows '0420', and the value is '0420'.
 */
export const pin4 = defineType('pin4', () => pinOfLength(4));

import { filterMask } from '../../masks/filter.ts';
import { CharacterSet } from '../../text/character-set.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import type { LengthOptions } from './shared/lengths.ts';

/**
 * Only digits, as a code whose leading zeros count. `min` and `max` are lengths.
 *
 * @example
 * validateText('007', f.digits());
 * // The field shows '007', and the value is '007'.
 */
export const digits = defineType('digits', ({ min, max }: LengthOptions) => ({
  ...AS_TYPED,
  label: 'Digits',
  placeholder: 'Enter digits...',
  autoComplete: 'off',
  mask: filterMask(CharacterSet.digits, { min, max }),
}));

import { filterMask } from '../../masks/filter.ts';
import { CharacterSet } from '../../text/character-set.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import type { LengthOptions } from './shared/lengths.ts';

/**
 * Only letters and digits, with no spaces. `min` and `max` are lengths.
 *
 * @example
 * validateText('R2D2', f.alphanumeric());
 * // The field shows 'R2D2', and the value is 'R2D2'.
 */
export const alphanumeric = defineType('alphanumeric', ({ min, max }: LengthOptions) => ({
  ...AS_TYPED,
  label: 'Letters and digits',
  placeholder: 'Enter letters and digits...',
  autoComplete: 'off',
  mask: filterMask([CharacterSet.letters, CharacterSet.digits], { min, max }),
}));

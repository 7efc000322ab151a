import { trimmed, whitespaceCollapsed } from '../../formatters/whitespace.ts';
import { filterMask } from '../../masks/filter.ts';
import { CharacterSet } from '../../text/character-set.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import type { LengthOptions } from './shared/lengths.ts';

/**
 * Only letters of any script, and spaces. `min` and `max` are lengths.
 *
 * @example
 * validateText('São Paulo', f.letters());
 * // The field shows 'São Paulo', and the value is 'São Paulo'.
 */
export const letters = defineType('letters', ({ min, max }: LengthOptions) => ({
  ...AS_TYPED,
  label: 'Letters',
  placeholder: 'Enter letters...',
  autoComplete: 'off',
  mask: filterMask([CharacterSet.letters, ' '], { min, max }),
  formatters: [trimmed, whitespaceCollapsed],
}));

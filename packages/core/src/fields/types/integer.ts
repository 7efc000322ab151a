import { integerMask, type NumberOptions } from '../../masks/number.ts';
import { AS_INTEGER } from '../codecs/numbers.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/** The options of `f.integer`. */
export interface IntegerOptions extends Omit<NumberOptions, 'fractionDigits'> {}

/**
 * A whole number as the locale writes it. The value is a number, and `min` and `max` are values.
 *
 * @example
 * validateText('1047', f.integer());
 * // The field shows '1,047', and the value is 1047.
 */
export const integer = defineType<IntegerOptions, 'number', number>('integer', (options) => ({
  ...AS_TYPED,
  label: 'Whole number',
  autoComplete: 'off',
  mask: integerMask(options),
  '~codec': AS_INTEGER,
}));

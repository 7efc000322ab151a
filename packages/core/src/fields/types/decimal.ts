import { numberMask, type NumberOptions } from '../../masks/number.ts';
import { AS_NUMBER } from '../codecs/numbers.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * A number as the locale writes it. The value is an exact decimal string, or with `valueAs` a number.
 *
 * @example
 * validateText('1047.250', f.decimal());
 * // The field shows '1,047.25', and the value is '1047.25'.
 */
export const decimal = defineType<NumberOptions, 'number'>('decimal', (options) => ({
  ...AS_TYPED,
  label: 'Number',
  autoComplete: 'off',
  mask: numberMask(options),
  '~codec': options.valueAs === 'number' ? AS_NUMBER : undefined,
}));

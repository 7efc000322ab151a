import { dateMask, type DateOptions } from '../../masks/date.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * A calendar date, typed in the locale's order. The value is `yyyy-MM-dd`, or as `valueFormat` says.
 *
 * @example
 * validateText('12/6/2017', f.date());
 * // The field shows '12/06/2017', and the value is '2017-12-06'.
 */
export const date = defineType('date', (options: DateOptions) => ({
  ...AS_TYPED,
  label: 'Date',
  autoComplete: 'off',
  mask: dateMask(options),
}));

import { moneyMask, type MoneyOptions } from '../../masks/number.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * An amount of money, with its symbol beside it. The value always has the currency's decimals.
 *
 * @example
 * validateText('1047.5', f.currency());
 * // The field shows '1,047.50', and the value is '1047.50'.
 */
export const currency = defineType('currency', (options: MoneyOptions) => ({
  ...AS_TYPED,
  label: 'Amount',
  autoComplete: 'transaction-amount',
  mask: moneyMask(options),
}));

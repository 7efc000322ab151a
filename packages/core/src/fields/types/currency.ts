import { moneyMask, type MoneyOptions } from '../../masks/number.ts';
import { minorUnitsOf } from '../codecs/minor-units.ts';
import { AS_NUMBER } from '../codecs/numbers.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

function codecFor(valueAs: unknown, options: MoneyOptions) {
  if (valueAs === 'minorUnits') return minorUnitsOf(options);
  return valueAs === 'number' ? AS_NUMBER : undefined;
}

/**
 * An amount of money, with its symbol beside it. The value always has the currency's decimals, unless `valueAs` makes it a number.
 *
 * @example
 * validateText('1047.5', f.currency());
 * // The field shows '1,047.50', and the value is '1047.50'.
 */
export const currency = defineType<MoneyOptions, 'number' | 'minorUnits'>(
  'currency',
  (options) => ({
    ...AS_TYPED,
    label: 'Amount',
    autoComplete: 'transaction-amount',
    mask: moneyMask(options),
    '~codec': codecFor(options.valueAs, options),
  }),
);

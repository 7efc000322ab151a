import { resolveMoney, type MoneyOptions } from '../../masks/number.ts';
import type { Codec } from '../../validation/codec.ts';
import { scaledNumber } from './numbers.ts';

/**
 * The currencies whose minor unit in ISO 4217 is no hundredth, by its decimals. `Intl` has the decimals
 * that people write, which for the forint or the rupiah are fewer, and differ between runtimes.
 */
const NOT_HUNDREDTHS = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  // Withdrawn, and still in old records.
  [0, 'ADP BEF BYB BYR ESP GRD ITL LUF MGF PTE ROL TPE TRL'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
] as const;

/** An amount as a count of its currency's minor unit, whatever decimals the field shows. */
export function minorUnitsOf(options: MoneyOptions): Codec {
  const { code, fractionDigits } = resolveMoney(options);
  const [power = 2] = NOT_HUNDREDTHS.find(([, codes]) => codes.includes(code)) ?? [];
  return scaledNumber({
    name: 'minorUnits',
    power,
    fractionDigits,
    fix: `a whole number of minor units, such as ${5 * 10 ** power} for 5 ${code}`,
  });
}

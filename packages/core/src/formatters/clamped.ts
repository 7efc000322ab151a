import { comparersBetween, isNumeric, type Numeric } from '../text/decimal.ts';

/** What `clamped` returns: a formatter for numbers, bigints and decimal strings alike. */
export interface NumericFormatter {
  <T extends Numeric>(value: T): T;
  readonly accepts: (value: unknown) => boolean;
}

function inTypeOf<T extends Numeric>(value: T, bound: Numeric): T;
function inTypeOf(value: Numeric, bound: Numeric): Numeric {
  if (typeof value === 'number') return Number(bound);
  return typeof value === 'bigint' ? BigInt(bound) : String(bound);
}

/**
 * Moves a value that is out of range to the nearer bound, in the value's own type. What is no number stays.
 *
 * @example
 * format('12', [clamped(1, 10)]);
 * // '10'
 */
export function clamped(min: Numeric, max: Numeric): NumericFormatter {
  const { toMin, toMax } = comparersBetween('clamped', min, max);
  const clamp = <T extends Numeric>(value: T) => {
    if (toMin(value) < 0) return inTypeOf(value, min);
    return toMax(value) > 0 ? inTypeOf(value, max) : value;
  };
  return Object.assign(clamp, { accepts: isNumeric });
}

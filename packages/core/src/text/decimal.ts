import { wholeText } from '../support/patterns.ts';

/** What the rules of order compare: a number, a bigint, or a decimal string such as `'-10.50'`. */
export type Numeric = number | bigint | string;

/** `sign × 0.digits × 10^exponent`, with no zero at either end of the digits. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

const SIGN = /([+-]?)/;
const WHOLE_AND_FRACTION = /(?=\.?\d)(\d*)(?:\.(\d+))?/;
/** A number holds an exponent of 15 digits exactly. */
const EXPONENT = /(?:e([+-]?\d{1,15}))?/;
const NUMBER = wholeText([SIGN, WHOLE_AND_FRACTION, EXPONENT], 'i');

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint' || typeof value === 'string';

/** Reads a value exactly. A fraction held as a number is read as it prints, so `0.1` is `'0.1'`. */
function toDecimal(value: Numeric): Decimal | undefined {
  if (value === Infinity || value === -Infinity)
    return { sign: Math.sign(value), digits: '1', exponent: Infinity };
  const match = NUMBER.exec(String(Number.isInteger(value) ? BigInt(value) : value));
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', power = '0'] = match;
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', exponent: 0 };
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return {
    sign: sign === '-' ? -1 : 1,
    digits: digits.slice(first, end),
    exponent: whole.length - first + Number(power),
  };
}

function order<T>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

const compare = (a: Decimal, b: Decimal) =>
  order(a.sign, b.sign) || a.sign * (order(a.exponent, b.exponent) || order(a.digits, b.digits));

/** Compares a value with a bound: negative below it, 0 at it, positive above, and `NaN` for no number. */
type Comparer = (value: Numeric) => number;

export function comparerTo(owner: string, bound: Numeric): Comparer {
  const exact = isNumeric(bound) && toDecimal(bound);
  if (!exact)
    throw new TypeError(`Call ${owner} with a number, a bigint or a decimal string such as '1.5'.`);
  return (value) => {
    const decimal = toDecimal(value);
    return decimal ? compare(decimal, exact) : NaN;
  };
}

export function comparersBetween(
  owner: string,
  min: Numeric,
  max: Numeric,
): { toMin: Comparer; toMax: Comparer } {
  const toMin = comparerTo(owner, min);
  const toMax = comparerTo(owner, max);
  if (toMin(max) < 0)
    throw new RangeError(`${owner} cannot run from ${min} to ${max}: put the smaller first.`);
  return { toMin, toMax };
}

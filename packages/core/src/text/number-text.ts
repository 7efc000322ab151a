/** A double has 15 digits that are certain. Noise shows only beyond them. */
export const CERTAIN_DIGITS = 15;

/** How far to round, and how few digits must then be left for the rest to have been noise. */
const ROUNDINGS = [
  { precision: CERTAIN_DIGITS, mostDigits: 13 },
  // A difference keeps the noise of its larger terms, as `100.1 - 100` does.
  { precision: 10, mostDigits: 5 },
];

const countDigits = (number: number) => number.toExponential().replace(/e.*|\D/g, '').length;

/**
 * A number without what binary arithmetic has added to it, as in `1.1 * 3`. That shows as a short
 * decimal with a stray tail. A number that uses all its digits stays as it is.
 */
export function withoutNoise(number: number): number {
  if (Number.isInteger(number) || countDigits(number) <= CERTAIN_DIGITS) return number;
  for (const { precision, mostDigits } of ROUNDINGS) {
    const rounded = Number(number.toPrecision(precision));
    if (countDigits(rounded) <= mostDigits) return rounded;
  }
  return number;
}

/** Whether it is a number whose digits can be trusted. A long id has lost its last ones on the way. */
export const isExact = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' ||
  (typeof value === 'number' &&
    (Math.abs(value) <= Number.MAX_SAFE_INTEGER ||
      (Number.isFinite(value) && countDigits(value) <= CERTAIN_DIGITS)));

/** A number as the decimal string that a field holds: with no exponent, no noise and no sign on zero. */
export const numberToText = (number: number | bigint): string =>
  typeof number === 'bigint' || Number.isSafeInteger(number)
    ? String(number)
    : withoutNoise(number).toLocaleString('en-US', {
        useGrouping: false,
        maximumSignificantDigits: 21,
      });

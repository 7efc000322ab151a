import { english, formatNumber } from '../support/intl.ts';
import { wholeText } from '../support/patterns.ts';
import { comparersBetween, comparerTo, isNumeric, type Numeric } from '../text/decimal.ts';
import { defineRule, textRule, type Rule } from './rule.ts';

// JSON can't hold a bigint, and issues get sent.
const toParam = (bound: Numeric) => (typeof bound === 'bigint' ? String(bound) : bound);

const inWords = (bound: Numeric, locale: string) => formatNumber(toParam(bound), english(locale));

function orderRule(
  code: string,
  param: 'min' | 'max',
  bound: Numeric,
  words: string,
  test: (order: number) => boolean,
): Rule<Numeric> {
  const compare = comparerTo(code, bound);
  return defineRule(code, (value: Numeric) => test(compare(value)), {
    message: (_params, locale) => `Enter a number ${words.replace('#', inWords(bound, locale))}`,
    params: { [param]: toParam(bound) },
    accepts: isNumeric,
  });
}

/**
 * Compares numbers, bigints and decimal strings exactly. Text that is no number fails.
 *
 * @category Numbers
 * @example
 * validate('0', [greaterThan(0)]);
 * // Enter a number greater than 0
 */
export const greaterThan = (min: Numeric): Rule<Numeric> =>
  orderRule('greaterThan', 'min', min, 'greater than #', (order) => order > 0);

/**
 * Like `greaterThan`, but the bound itself passes.
 *
 * @category Numbers
 * @example
 * validate('0', [atLeast('0.01')]);
 * // Enter a number that is 0.01 or more
 */
export const atLeast = (min: Numeric): Rule<Numeric> =>
  orderRule('atLeast', 'min', min, 'that is # or more', (order) => order >= 0);

/**
 * Compares numbers, bigints and decimal strings exactly. Text that is no number fails.
 *
 * @category Numbers
 * @example
 * validate('100', [smallerThan(100)]);
 * // Enter a number less than 100
 */
export const smallerThan = (max: Numeric): Rule<Numeric> =>
  orderRule('smallerThan', 'max', max, 'less than #', (order) => order < 0);

/**
 * Like `smallerThan`, but the bound itself passes.
 *
 * @category Numbers
 * @example
 * validate('10000.01', [atMost(10000)]);
 * // Enter a number that is 10,000 or less
 */
export const atMost = (max: Numeric): Rule<Numeric> =>
  orderRule('atMost', 'max', max, 'that is # or less', (order) => order <= 0);

/**
 * Both bounds pass.
 *
 * @category Numbers
 * @example
 * validate('11', [between(1, 10)]);
 * // Enter a number from 1 to 10
 */
export function between(min: Numeric, max: Numeric): Rule<Numeric> {
  const { toMin, toMax } = comparersBetween('between', min, max);
  return defineRule('between', (value: Numeric) => toMin(value) >= 0 && toMax(value) <= 0, {
    message: (_params, locale) =>
      `Enter a number from ${inWords(min, locale)} to ${inWords(max, locale)}`,
    params: { min: toParam(min), max: toParam(max) },
    accepts: isNumeric,
  });
}

const SIGN = /[+-]?/;
/** As in `12`, `0.5` and `.5`. */
const UNSIGNED_DECIMAL = /(?=\.?\d)\d*(?:\.\d+)?/;
const EXPONENT = /(?:e[+-]?\d+)?/;
const INTEGER = wholeText([SIGN, /\d+/]);
const DECIMAL = wholeText([SIGN, UNSIGNED_DECIMAL]);
const NUMBER = wholeText([SIGN, UNSIGNED_DECIMAL, EXPONENT], 'i');

/**
 * Text of digits, of any length, with an optional sign.
 *
 * @category Numbers
 * @example
 * validate('1.5', [isInteger]);
 * // Enter a whole number, like 12
 */
export const isInteger: Rule = textRule(
  'isInteger',
  (text) => INTEGER.test(text),
  'Enter a whole number, like 12',
);

/**
 * Text such as `-12`, `0.5` or `.5`. The mark is a point, and there is no grouping or exponent.
 *
 * @category Numbers
 * @example
 * validate('1e3', [isDecimal]);
 * // Enter a number in digits, like 12.5
 */
export const isDecimal: Rule = textRule(
  'isDecimal',
  (text) => DECIMAL.test(text),
  'Enter a number in digits, like 12.5',
);

/**
 * Like `isDecimal`, with an exponent allowed, if `Number()` can hold it. Never hex, `NaN` or `Infinity`.
 *
 * @category Numbers
 * @example
 * validate('0x1f', [isNumber]);
 * // Enter a number, like 12.5
 */
export const isNumber: Rule = textRule(
  'isNumber',
  (text) => NUMBER.test(text) && Number.isFinite(Number(text)),
  'Enter a number, like 12.5',
);

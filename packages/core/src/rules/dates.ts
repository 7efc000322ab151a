import { checkCountArgument } from '../support/check-option.ts';
import { english, formatDate } from '../support/intl.ts';
import { isText } from '../support/values.ts';
import { isCalendarDate, today, type ClockOptions } from '../text/calendar-date.ts';
import { defineRule, textRule, type Rule } from './rule.ts';

/**
 * A day that exists, as `yyyy-MM-dd`. That is the value of `<input type="date">`.
 *
 * @category Money and dates
 * @example
 * validate('2027-02-29', [isDate]);
 * // Enter a real date, as year-month-day
 */
export const isDate: Rule = textRule(
  'isDate',
  (text) => isCalendarDate(text),
  'Enter a real date, as year-month-day',
);

function dateRule(
  code: string,
  bound: string,
  options: ClockOptions | undefined,
  words: string,
  test: (date: string, bound: string) => boolean,
): Rule {
  if (bound !== 'today' && !isCalendarDate(bound)) {
    throw new TypeError(
      `Call ${code} with 'today' or a date as yyyy-MM-dd, as in ${code}('2027-03-01').`,
    );
  }
  const getBound = () => (bound === 'today' ? today(options) : bound);
  return defineRule(code, (text: string) => isCalendarDate(text) && test(text, getBound()), {
    params: bound === 'today' ? () => ({ date: getBound() }) : { date: bound },
    message: ({ date }, locale) => `Enter a date ${words} ${formatDate(date, english(locale))}`,
    accepts: isText,
  });
}

/**
 * Takes a `yyyy-MM-dd` date, or `'today'`, which is read from the clock on each check.
 *
 * @category Money and dates
 * @example
 * validate('2027-02-28', [onOrAfter('2027-03-01')]);
 * // Enter a date on or after March 1, 2027
 */
export const onOrAfter = (date: string, options?: ClockOptions): Rule =>
  dateRule('onOrAfter', date, options, 'on or after', (given, bound) => given >= bound);

/**
 * Takes a `yyyy-MM-dd` date, or `'today'`, which is read from the clock on each check.
 *
 * @category Money and dates
 * @example
 * validate('2027-03-02', [onOrBefore('2027-03-01')]);
 * // Enter a date on or before March 1, 2027
 */
export const onOrBefore = (date: string, options?: ClockOptions): Rule =>
  dateRule('onOrBefore', date, options, 'on or before', (given, bound) => given <= bound);

/** What a year adds to a date that is read as the number `yyyyMMdd`. */
const ONE_YEAR = 10_000;

const asNumber = (date: string) => Number(date.replaceAll('-', ''));

/**
 * For a date of birth. Someone born on 29 February comes of age on 1 March in other years.
 *
 * @category Money and dates
 * @example
 * validate('2099-01-01', [minAge(18)]);
 * // Enter a date of birth at least 18 years ago
 */
export function minAge(years: number, options?: ClockOptions): Rule {
  checkCountArgument('minAge', years);
  return textRule(
    'minAge',
    (text) => isCalendarDate(text) && asNumber(today(options)) - asNumber(text) >= years * ONE_YEAR,
    `Enter a date of birth at least ${years} ${years === 1 ? 'year' : 'years'} ago`,
    { years },
  );
}

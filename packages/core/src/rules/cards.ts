import { wholeText } from '../support/patterns.ts';
import { isText } from '../support/values.ts';
import { today, type ClockOptions } from '../text/calendar-date.ts';
import { kindOfCard } from './card-brand.ts';
import { digitsIn, passesLuhn } from './check-digits.ts';
import { textRule, type Rule } from './rule.ts';

/** 12 to 19 digits, with a space or a hyphen between any two. */
const CARD_NUMBER = /^(\d[ -]?){11,18}\d$/;
/** 16 digits or more, the first of which is one that payment cards have. */
const OF_ANY_BRAND = /^[235689]\d{15}/;

function isCardNumber(text: string) {
  if (!CARD_NUMBER.test(text)) return false;
  const digits = digitsIn(text);
  const number = digits.join('');
  // Ranges are issued all the time, so one that is unknown here may be a real card's.
  const hasItsLength =
    kindOfCard(number)?.lengths.includes(digits.length) ?? OF_ANY_BRAND.test(number);
  return hasItsLength && passesLuhn(digits);
}

/**
 * Checks the Luhn digit and the length for the brand. Spaces and hyphens may stand between digits.
 *
 * @category Money and dates
 * @example
 * validate('4242 4242 4242 4241', [isCreditCard]);
 * // Check the card number, and enter all its digits
 */
export const isCreditCard: Rule = textRule(
  'isCreditCard',
  isCardNumber,
  'Check the card number, and enter all its digits',
);

/**
 * Three digits, or four.
 *
 * @category Money and dates
 * @example
 * validate('12', [isCvc]);
 * // Enter the security code of 3 or 4 digits
 */
export const isCvc: Rule = textRule(
  'isCvc',
  (text) => /^\d{3,4}$/.test(text),
  'Enter the security code of 3 or 4 digits',
);

const YEAR_AND_MONTH = /^\d{4}-(0[1-9]|1[0-2])$/;
const MONTH = /(0?[1-9]|1[0-2])/;
const SLASH = / ?\/ ?/;
const YEAR_OF_CENTURY = /(?:20)?(\d\d)/;
const MONTH_AND_YEAR = wholeText([MONTH, SLASH, YEAR_OF_CENTURY]);

/** An expiry as `yyyy-MM`. */
function toYearAndMonth(text: string) {
  if (YEAR_AND_MONTH.test(text)) return text;
  const [, month, year] = MONTH_AND_YEAR.exec(text) ?? [];
  return month && `20${year}-${month.padStart(2, '0')}`;
}

/**
 * `isCardExpiry` with a clock of your own.
 *
 * @category Money and dates
 * @example
 * validate('12/29', [isCardExpiryWith({ clock: () => '2030-01-01' })]);
 * // Enter an expiry date that has not passed, as MM/YY
 */
/* @__NO_SIDE_EFFECTS__ */
export function isCardExpiryWith(options: ClockOptions): Rule {
  if (isText(options))
    throw new TypeError('Call isCardExpiryWith, as in isCardExpiryWith({ clock }).');
  const test = (text: string) =>
    (toYearAndMonth(text) ?? '') >= today(options).slice(0, 'yyyy-MM'.length);
  return textRule('isCardExpiry', test, 'Enter an expiry date that has not passed, as MM/YY');
}

/**
 * `MM/YY`, `MM/YYYY` or `yyyy-MM`. A card is good through the last day of its month.
 *
 * @category Money and dates
 * @example
 * validate('01/20', [isCardExpiry]);
 * // Enter an expiry date that has not passed, as MM/YY
 */
export const isCardExpiry: Rule = isCardExpiryWith({});

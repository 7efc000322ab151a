import { isText } from '../support/values.ts';
import { today, type ClockOptions } from '../text/calendar-date.ts';
import { kindOfCard } from './card-brand.ts';
import { digitsIn, passesLuhn } from './check-digits.ts';
import { textRule, type Rule } from './rule.ts';

function isCardNumber(text: string) {
  if (!/^(\d[ -]?){11,18}\d$/.test(text)) return false;
  const digits = digitsIn(text);
  const number = digits.join('');
  // Ranges are issued all the time, so one that is unknown here may be a real card's.
  const hasItsLength =
    kindOfCard(number)?.lengths.includes(digits.length) ?? /^[235689]\d{15}/.test(number);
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

function toYearAndMonth(text: string) {
  if (/^\d{4}-(0[1-9]|1[0-2])$/.test(text)) return text;
  const [, month, year] = /^(0?[1-9]|1[0-2]) ?\/ ?(\d\d|20\d\d)$/.exec(text) ?? [];
  return month && `20${year!.slice(-2)}-${month.padStart(2, '0')}`;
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
  const test = (text: string) => (toYearAndMonth(text) ?? '') >= today(options).slice(0, 7);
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

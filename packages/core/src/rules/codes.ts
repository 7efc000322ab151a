import { digitsIn, weightedSum } from './check-digits.ts';
import { textRule, type Rule } from './rule.ts';

const HEX_COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/**
 * `#` and then 3, 4, 6 or 8 hex digits, as in CSS.
 *
 * @category People and places
 * @example
 * validate('1a2b3c', [isHexColor]);
 * // Enter a color like #1a2b3c
 */
export const isHexColor: Rule = textRule(
  'isHexColor',
  (text) => HEX_COLOR.test(text),
  'Enter a color like #1a2b3c',
);

/** 10 to 13 digits. In an ISBN-10 the last may be an X, which stands for ten. */
const WRITTEN_ISBN = /^(\d[ -]?){9,12}[\dx]$/i;
const ISBN_13 = /^97[89]\d{10}$/;

function hasIsbnCheckDigit(text: string) {
  const digits = /x$/i.test(text) ? [...digitsIn(text), 10] : digitsIn(text);
  if (digits.length === 10) return weightedSum(digits, (index) => 10 - index) % 11 === 0;
  return (
    ISBN_13.test(text.replace(/[ -]/g, '')) &&
    weightedSum(digits, (index) => (index % 2 ? 3 : 1)) % 10 === 0
  );
}

/**
 * ISBN-10 or ISBN-13, with its check digit. Hyphens and spaces may stand between digits.
 *
 * @category People and places
 * @example
 * validate('0-306-40615-3', [isISBN]);
 * // Check the ISBN, and enter all 10 or 13 digits
 */
export const isISBN: Rule = textRule(
  'isISBN',
  (text) => WRITTEN_ISBN.test(text) && hasIsbnCheckDigit(text),
  'Check the ISBN, and enter all 10 or 13 digits',
);

import { remember } from '../support/remember.ts';

// Sorting combining marks takes quadratic time. No language has a run this long, so one is left as it is.
const ENDLESS_MARKS = /(\p{M}{31,})/u;

/** NFC, in linear time. */
export const toNFC = (text: string): string =>
  text
    .split(ENDLESS_MARKS)
    .map((part, index) => (index % 2 ? part : part.normalize()))
    .join('');

/** A form that is equal for texts that differ only in case. Down and then up joins `ß` with `SS`, and `ς` with `σ`. */
export const foldCase = (text: string): string => toNFC(toNFC(text).toLowerCase().toUpperCase());

const DIGIT = /\p{Nd}/u;

const valueOfDigit = remember((digit: string) => {
  // Unicode encodes digits in runs from 0 to 9, though one run may directly follow another.
  const code = digit.codePointAt(0) ?? 0;
  let below = 0;
  while (DIGIT.test(String.fromCodePoint(code - below - 1))) below++;
  return String(below % 10);
});

/** Rewrites the digits of every script as 0 to 9. */
export const toAsciiDigits = (text: string): string =>
  text.replace(/(?![0-9])\p{Nd}/gu, (digit) => valueOfDigit(digit));

const FULL_WIDTH = /[\uff01-\uff5e]/g;

/** Digits of every script, and the full-width forms that an IME gives, as ASCII. */
export const toAscii = (text: string): string =>
  text.length === 1 && text < '\x80'
    ? text
    : toAsciiDigits(text).replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'));

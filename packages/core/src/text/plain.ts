import { anyOf } from '../support/patterns.ts';
import { toAscii } from './unicode.ts';

/** What draws nothing, and the frame that makes a digit an emoji. */
const UNSEEN = /[\p{DI}\p{Cf}\u20e3]/gu;

/** A wave dash is none: it means "from" or "about". */
const DASH = /(?![〜〰])[\p{Pd}−─⁃]/u;
/** It is what a Japanese IME gives for the minus key, and is a letter only after kana. */
const STRAY_LONG_VOWEL = /(?<![\p{sc=Hira}\p{sc=Kana}])[ーｰ]/u;
const DASHES = anyOf([DASH, STRAY_LONG_VOWEL], 'gu');

/** Printable ASCII but for the backtick, which stands for an apostrophe. */
const ALREADY_PLAIN = /^[ -_a-~]*$/;

/** Stands for a line break in an `<input>`, which can't hold one. */
export const SHOWN_BREAK = '↵';

/** What stands between the cells or the lines of a paste. */
export const BREAK: RegExp = /[\t-\r\x85\u2028\u2029↵]/;

/** Marks the line breaks that stand between digits, which an `<input>` would turn into spaces or drop. */
export function showBreaks(text: string): string {
  const start = text.search(/\p{Nd}/u);
  const end = text.search(/\p{Nd}\P{Nd}*$/u);
  return text.replace(/[\r\n]+/g, (breaks, at: number) =>
    at > start && at < end ? SHOWN_BREAK : breaks,
  );
}

/** One spelling for digits, dashes, spaces, apostrophes, points and commas, and nothing unseen. */
export const toPlain = (text: string): string =>
  ALREADY_PLAIN.test(text)
    ? text
    : toAscii(text)
        .replace(UNSEEN, '')
        .replace(DASHES, '-')
        .replace(/\p{Zs}/gu, ' ')
        .replace(/[’‘ʼ´`]/g, "'")
        .replace(/[。｡]/g, '.')
        .replace(/[、､،]/g, ',');

/** Trims a text, and takes off a pair of quotation marks around the whole of it. */
export function unquoted(text: string): string {
  const trimmed = text.trim();
  const isQuoted = /^["'“„«「]/.test(trimmed) && /.["'”“»」]$/.test(trimmed.slice(-2));
  return isQuoted ? trimmed.slice(1, -1).trim() : trimmed;
}

export const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** The stretch from the first digit to the last, and what stands on either side of it. */
export function splitAtDigits(text: string): { before: string; body: string; after: string } {
  const start = text.search(/\d|$/);
  const end = Math.max(start, text.search(/\d\D*$/) + 1);
  return { before: text.slice(0, start), body: text.slice(start, end), after: text.slice(end) };
}

import { toAsciiDigits, toNFC } from '../text/unicode.ts';
import { textFormatter, type Formatter } from './format.ts';

/**
 * NFC: `e` + `◌́` becomes `é`, so that text which looks the same is stored the same.
 *
 * @example
 * format('cafe\u0301', [normalized]);
 * // 'café'
 */
export const normalized: Formatter = textFormatter((text) => toNFC(text));

/**
 * Keeps the digits of any script, as 0 to 9. Signs and decimal marks go too, so it is not for amounts.
 *
 * @example
 * format('(202) 555', [digitsOnly]);
 * // '202555'
 */
export const digitsOnly: Formatter = textFormatter((text) =>
  toAsciiDigits(text.replace(/\P{Nd}+/gu, '')),
);

// With the character before them, which tells whether any of them has work to do.
const INVISIBLES = /([^\p{DI}\p{Cc}])?((?:(?![\t-\r])[\p{DI}\p{Cc}])+)/gu;
// All but joiners, variation selectors and the tags of flags.
const NOT_SHAPING = /[^\p{Join_Control}\p{Variation_Selector}\u{e0020}-\u{e007f}]/gu;

const ANY_INVISIBLE = /[\p{DI}\p{Cc}]/u;
const NOT_ASCII_OR_SPACE = /[^\s -~]/;
const EMOJI_SELECTOR = '\ufe0f';
const KEYCAP = '\u20e3';

function removeInvisibles(text: string): string {
  if (!ANY_INVISIBLE.test(text)) return text;
  return text.replace(INVISIBLES, (match, before: string = '', run: string, at: number) => {
    const isKeycap = run === EMOJI_SELECTOR && text[at + match.length] === KEYCAP;
    const canBeShaped = NOT_ASCII_OR_SPACE.test(before) || isKeycap;
    return before + (canBeShaped ? run.replace(NOT_SHAPING, '') : '');
  });
}

/**
 * Removes what draws nothing, such as zero-width spaces, direction marks and control characters.
 * Joiners and variation selectors stay where they shape text, as in Persian, Hindi and emoji.
 *
 * @example
 * format('kim\u200b', [invisiblesRemoved]);
 * // 'kim'
 */
export const invisiblesRemoved: Formatter = textFormatter(removeInvisibles);

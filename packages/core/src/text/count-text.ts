import { countGraphemes } from 'unicode-segmenter/grapheme';
import { checkChoice } from '../support/check-option.ts';
import type { TextUnit } from '../support/message-params.ts';
import { withLineFeeds } from './line-breaks.ts';

const CARRIAGE_RETURN = 13;
const FIRST_COMBINING_MARK = 0x300;

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

// All but the letters and punctuation of Latin, Greek, Cyrillic, Arabic, kana and Han, none of which joins another.
const MAY_JOIN =
  /[^\0-\u02ff\u0370-\u0482\u0620-\u064a\u2010-\u2027\u3001\u3002\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff]+/g;

/** Only the stretches that may join are segmented, with a neighbour on each side. A long text is counted on every key. */
function countCharacters(text: string): number {
  let count = text.length;
  for (const { index, 0: stretch } of text.matchAll(MAY_JOIN)) {
    const around = text.slice(Math.max(0, index - 1), index + stretch.length + 1);
    count -= around.length - countGraphemes(around);
  }
  return count;
}

/** In UTF-8. Not by `TextEncoder`, which Jest's jsdom lacks. */
function countBytes(text: string): number {
  let count = text.length;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at) ?? 0;
    if (point > 0x7f) count += point > 0x7ff ? 2 : 1;
    if (point > 0xffff) at++;
  }
  return count;
}

const COUNTERS: Record<TextUnit, (text: string) => number> = {
  grapheme: countCharacters,
  utf16: (text) => text.length,
  codePoint: (text) => text.length - countMatches(text, /[^\0-\uffff]/gu),
  byte: countBytes,
  // Not `Intl.Segmenter`: its dictionaries differ by runtime, and a server must agree with a browser.
  word: (text) => countMatches(text, /\S+/g),
  line: (text) => (text ? countMatches(text, /\n/g) + 1 : 0),
};

export const checkUnit = (unit: unknown): void => checkChoice('unit', unit, Object.keys(COUNTERS));

/**
 * Counts characters as a reader does, or another unit. A line break is one character in every
 * unit, because a form posts as CRLF what the person saw counted as LF.
 */
export function countText(text: string, unit: TextUnit = 'grapheme'): number {
  if (typeof text !== 'string') {
    throw new TypeError(`countText needs a string, not a value of type ${typeof text}.`);
  }
  checkUnit(unit);
  return COUNTERS[unit](withLineFeeds(text));
}

/** Whether there are `least` characters or more. A start in Latin letters settles that with no counting. */
export function hasCharacters(text: string, least: number): boolean {
  if (text.length < least) return false;
  for (let at = 0; at < least; at++) {
    const code = text.charCodeAt(at);
    if (code >= FIRST_COMBINING_MARK || code === CARRIAGE_RETURN) return countText(text) >= least;
  }
  return true;
}

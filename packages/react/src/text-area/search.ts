import { lastCharacter } from '@fieldwright/core/internal';
import type { TextRange } from '../editing/highlights.ts';

export interface Search {
  readonly pattern: RegExp;
  /** Whether a match may begin or end at an offset. */
  readonly isEdge: (text: string, at: number) => boolean;
}

export interface Match extends TextRange {
  readonly match: RegExpExecArray;
}

/** More than the longest emoji. */
const LOOK_BEHIND = 64;

/** Nothing before it joins its neighbour. */
const FIRST_COMBINING_MARK = 0x300;

const LAST_SINGLE_UNIT = 0xffff;

const PATTERN_SYNTAX = /[\\^$.*+?()[\]{}|/]/g;
const LETTER_WITH_MARKS = /\p{L}\p{M}*/gu;

const isBetweenCodePoints = (text: string, at: number) =>
  (text.codePointAt(at - 1) ?? 0) <= LAST_SINGLE_UNIT;

function isBetweenCharacters(text: string, at: number) {
  const codePoint = text.codePointAt(at);
  if (at === 0 || codePoint === undefined) return true;
  if (Math.max(text.charCodeAt(at - 1), codePoint) < FIRST_COMBINING_MARK) return true;
  const next = String.fromCodePoint(codePoint);
  return lastCharacter(text.slice(Math.max(0, at - LOOK_BEHIND), at) + next) === next;
}

/** An accent can be part of its letter or follow it, and looks the same. */
function eitherSpelling(letter: string) {
  const spellings = new Set([letter, letter.normalize('NFC'), letter.normalize('NFD')]);
  return spellings.size > 1 ? `(?:${[...spellings].join('|')})` : letter;
}

/** A text finds whole characters. A pattern can take an accent off its letter, but never splits a code point. */
export function toSearch(query: string | RegExp, ignoreCase: boolean): Search | undefined {
  if (query instanceof RegExp) {
    const pattern = new RegExp(query.source, `${query.flags.replace(/[gy]/g, '')}g`);
    return { pattern, isEdge: isBetweenCodePoints };
  }
  if (!query) return undefined;
  const source = query.replace(PATTERN_SYNTAX, '\\$&').replace(LETTER_WITH_MARKS, eitherSpelling);
  return { pattern: new RegExp(source, ignoreCase ? 'giu' : 'gu'), isEdge: isBetweenCharacters };
}

export function findMatches(text: string, { pattern, isEdge }: Search): Match[] {
  const matches = Array.from(text.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    match,
  }));
  return matches.filter(
    ({ start, end }) => start < end && isEdge(text, start) && isEdge(text, end),
  );
}

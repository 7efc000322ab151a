import { lastCharacter } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { replaceRange } from '../editing/edit-text.ts';
import { createHighlights, type Highlights, type TextRange } from '../editing/highlights.ts';
import { readState } from '../editing/text-state.ts';
import { createCell, type Cell } from '../support/cell.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';

/** What takes a match's place: a text, inserted as it is, or a function of the match. */
export type Replacement = string | ((match: RegExpExecArray) => string);

interface Match extends TextRange {
  readonly match: RegExpExecArray;
}

export interface Finder extends Cell<{ count: number; index: number }> {
  readonly bind: (element: TextElement) => () => void;
  readonly next: () => void;
  readonly previous: () => void;
  readonly replace: (replacement: Replacement) => void;
  readonly replaceAll: (replacement: Replacement) => number;
}

export interface Search {
  readonly pattern: RegExp;
  /** Whether a match may begin or end at an offset. */
  readonly isEdge: (text: string, at: number) => boolean;
}

const isBetweenCodePoints = (text: string, at: number) => (text.codePointAt(at - 1) ?? 0) <= 0xffff;

/** More than the longest emoji. */
const LOOK_BEHIND = 64;

function isBetweenCharacters(text: string, at: number) {
  // Nothing before the combining marks joins its neighbour.
  if (!at || at === text.length || Math.max(text.charCodeAt(at - 1), text.charCodeAt(at)) < 0x300)
    return true;
  const next = String.fromCodePoint(text.codePointAt(at)!);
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
  const source = query
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/\p{L}\p{M}*/gu, eitherSpelling);
  return { pattern: new RegExp(source, ignoreCase ? 'giu' : 'gu'), isEdge: isBetweenCharacters };
}

const styleOf = (isCurrent: boolean) =>
  isCurrent
    ? 'background:var(--fw-current-match-color,rgb(255 130 0/.3));outline:1px solid rgb(214 100 0)'
    : 'background:var(--fw-match-color,rgb(255 205 0/.25))';

const textFor = (replacement: Replacement, { match }: Match) =>
  typeof replacement === 'function' ? replacement(match) : replacement;

/** Finds, selects, marks and replaces the matches in a text control. It never moves focus, which is in a search box. */
export function createFinder(wanted: { readonly current: Search | undefined }): Finder {
  const cell = createCell({ count: 0, index: -1 });
  let bound: { element: TextElement; highlights: Highlights } | undefined;
  let matches: Match[] = [];
  let searched: [text: string, pattern: string] | undefined;

  const show = (index: number) => {
    bound?.highlights.show(matches, matches[index]);
    if (cell.get().count !== matches.length || cell.get().index !== index)
      cell.set({ count: matches.length, index });
  };
  const search = () => {
    const text = bound?.element.value ?? '';
    const { pattern, isEdge } = wanted.current ?? {};
    if (searched?.[0] === text && searched[1] === String(pattern)) return;
    searched = [text, String(pattern)];
    matches = Array.from(pattern ? text.matchAll(pattern) : [], (match) => ({
      start: match.index,
      end: match.index + match[0].length,
      match,
    })).filter(({ start, end }) => start < end && isEdge!(text, start) && isEdge!(text, end));
    show(-1);
  };
  const goTo = (choose: (selection: TextRange) => number) => {
    search();
    if (!bound || !matches.length) return;
    const index = choose(readState(bound.element));
    bound.element.setSelectionRange(matches[index]!.start, matches[index]!.end);
    show(index);
    bound.highlights.scrollToCurrent();
  };
  // A selection that is no match, such as the last query's, is searched from its start.
  const isOnMatch = (selection: TextRange) =>
    matches.some(({ start, end }) => start === selection.start && end === selection.end);
  const next = () =>
    goTo((selection) => {
      const from = isOnMatch(selection) ? selection.end : selection.start;
      return Math.max(
        0,
        matches.findIndex(({ start }) => start >= from),
      );
    });

  return {
    ...cell,
    bind(element) {
      const highlights = createHighlights(element, 'find', styleOf);
      bound = { element, highlights };
      searched = undefined;
      const plugin = { onRead: search };
      return stopAll(
        attach(element, plugin),
        bindHistory(element, plugin),
        highlights.stop,
        () => (bound = undefined),
      );
    },
    next,
    previous: () =>
      goTo(
        (selection) =>
          (matches.filter(({ end }) => end <= selection.start).length || matches.length) - 1,
      ),
    replace(replacement) {
      search();
      const current = matches[cell.get().index];
      // With no current match, it only shows which would be replaced.
      if (
        !current ||
        (bound &&
          replaceRange(bound.element, current.start, current.end, textFor(replacement, current)))
      )
        next();
    },
    replaceAll(replacement) {
      search();
      const all = matches;
      if (!bound || !all.length) return 0;
      const { element } = bound;
      const { value } = element;
      const text = all.map(
        (match, index) =>
          value.slice(all[index - 1]?.end ?? match.start, match.start) +
          textFor(replacement, match),
      );
      return replaceRange(element, all[0]!.start, all.at(-1)!.end, text.join('')) ? all.length : 0;
    },
  };
}

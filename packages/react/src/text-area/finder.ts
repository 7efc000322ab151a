import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { replaceRange } from '../editing/edit-text.ts';
import { createHighlights, type Highlights, type TextRange } from '../editing/highlights.ts';
import { readState } from '../editing/text-state.ts';
import { createCell, type Cell } from '../support/cell.ts';
import type { TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { stopAll, type Stop } from '../support/listen.ts';
import { findMatches, type Match, type Search } from './search.ts';

/** What takes a match's place: a text, inserted as it is, or a function of the match. */
export type Replacement = string | ((match: RegExpExecArray) => string);

export interface Finder extends Cell<{ count: number; index: number }> {
  readonly bind: (element: TextElement) => Stop;
  readonly next: () => void;
  readonly previous: () => void;
  readonly replace: (replacement: Replacement) => void;
  readonly replaceAll: (replacement: Replacement) => number;
}

const styleOf = (isCurrent: boolean) =>
  isCurrent
    ? 'background:var(--fw-current-match-color,rgb(255 130 0/.3));outline:1px solid rgb(214 100 0)'
    : 'background:var(--fw-match-color,rgb(255 205 0/.25))';

const textFor = (replacement: Replacement, { match }: Match) =>
  typeof replacement === 'function' ? replacement(match) : replacement;

function indexAfter(matches: readonly Match[], selection: TextRange) {
  const isOnMatch = matches.some(
    ({ start, end }) => start === selection.start && end === selection.end,
  );
  // A selection that is no match, such as the last query's, is searched from its start.
  const from = isOnMatch ? selection.end : selection.start;
  const index = matches.findIndex(({ start }) => start >= from);
  return index < 0 ? 0 : index;
}

function indexBefore(matches: readonly Match[], selection: TextRange) {
  const earlier = matches.filter(({ end }) => end <= selection.start);
  return (earlier.length || matches.length) - 1;
}

/** Finds, selects, marks and replaces the matches in a text control. It never moves focus, which is in a search box. */
export function createFinder(wanted: Latest<Search | undefined>): Finder {
  const cell = createCell({ count: 0, index: -1 });
  let bound: { element: TextElement; highlights: Highlights } | undefined;
  let matches: Match[] = [];
  let searched: { text: string; pattern: string } | undefined;

  const show = (index: number) => {
    bound?.highlights.show(matches, matches[index]);
    if (cell.get().count !== matches.length || cell.get().index !== index)
      cell.set({ count: matches.length, index });
  };
  const search = () => {
    const text = bound?.element.value ?? '';
    const pattern = String(wanted.current?.pattern);
    if (searched?.text === text && searched.pattern === pattern) return;
    searched = { text, pattern };
    matches = wanted.current ? findMatches(text, wanted.current) : [];
    show(-1);
  };
  const goTo = (findIndex: typeof indexAfter) => {
    search();
    if (!bound) return;
    const index = findIndex(matches, readState(bound.element));
    const match = matches[index];
    if (!match) return;
    bound.element.setSelectionRange(match.start, match.end);
    show(index);
    bound.highlights.scrollToCurrent();
  };
  const next = () => goTo(indexAfter);

  return {
    ...cell,
    bind(element) {
      const highlights = createHighlights(element, 'find', styleOf);
      bound = { element, highlights };
      searched = undefined;
      const plugin = { onRead: search };
      return stopAll(attach(element, plugin), bindHistory(element, plugin), highlights.stop, () => {
        bound = undefined;
      });
    },
    next,
    previous: () => goTo(indexBefore),
    replace(replacement) {
      search();
      const current = matches[cell.get().index];
      // With no current match, it only shows which would be replaced.
      if (!current || !bound) return next();
      const text = textFor(replacement, current);
      if (replaceRange(bound.element, current.start, current.end, text)) next();
    },
    replaceAll(replacement) {
      search();
      // Replacing searches again.
      const all = matches;
      const first = all[0];
      if (!bound || !first) return 0;
      const { element } = bound;
      const { value } = element;
      let text = '';
      let end = first.start;
      for (const match of all) {
        text += value.slice(end, match.start) + textFor(replacement, match);
        end = match.end;
      }
      return replaceRange(element, first.start, end, text) ? all.length : 0;
    },
  };
}

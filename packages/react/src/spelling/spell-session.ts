import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { replaceRange } from '../editing/edit-text.ts';
import { createHighlights, type Highlights, type TextRange } from '../editing/highlights.ts';
import { readState } from '../editing/text-state.ts';
import { createCell, type Cell } from '../support/cell.ts';
import type { TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { stopAll } from '../support/listen.ts';
import { checkAnswer, checkChecker, type SpellChecker } from './checker.ts';
import { plainWord, wordsIn } from './words.ts';

/** A word that the dictionary lacks, and where it is. */
export interface Misspelling extends TextRange {
  readonly word: string;
  readonly suggestions: readonly string[];
}

export interface SpellSettings {
  readonly locale: string;
  readonly loadChecker: (locale: string) => SpellChecker | Promise<SpellChecker>;
  readonly onLearnedChange?: ((words: string[]) => void) | undefined;
}

export interface SpellState {
  /** `'loading'` waits for the checker or its answer. `'done'` says that no misspelling is left. After `'failed'`, `next` tries again. */
  readonly status: 'idle' | 'loading' | 'found' | 'done' | 'failed';
  readonly misspelling: Misspelling | undefined;
  readonly learned: readonly string[];
  /** What was thrown, while the status is `'failed'`. */
  readonly error?: unknown;
}

export interface SpellActions {
  /** Selects the next misspelling, with wrap-around. The first call loads the checker. */
  readonly next: () => Promise<void>;
  /** Replaces the misspelling as one step of undo, and goes on. */
  readonly correct: (word: string) => Promise<void>;
  /** Adds a word to `learned`. With none, it takes the misspelling and goes on. */
  readonly learn: (word?: string) => Promise<void>;
  readonly unlearn: (word: string) => void;
  /** Like `learn`, but only for as long as the component is mounted. */
  readonly ignore: (word?: string) => Promise<void>;
}

const MARK = 'background:rgb(255 36 56/.14);text-decoration:underline wavy #e0182d';

const MOST_SUGGESTIONS = 5;

const keyOf = (word: string) => word.normalize().toLowerCase();

export function createSpellSession(
  settings: Latest<SpellSettings>,
  learned: readonly string[],
): { cell: Cell<SpellState>; actions: SpellActions; bind: (element: TextElement) => () => void } {
  const cell = createCell<SpellState>({ status: 'idle', misspelling: undefined, learned });
  const loads = new Map<string, Promise<SpellChecker>>();
  const checkers = new Map<string, SpellChecker>();
  const ignored = new Set<string>();
  let bound: { element: TextElement; highlights: Highlights } | undefined;
  let checkedIn: string | undefined;
  /** The check that is under way, and the misspelling that it goes on from. */
  let pending: { controller: AbortController; last: Misspelling | undefined } | undefined;

  const show = (status: SpellState['status'], misspelling?: Misspelling, error?: unknown) => {
    bound?.highlights.show(misspelling ? [misspelling] : [], misspelling);
    if (status !== cell.get().status || misspelling || error !== cell.get().error)
      cell.set({ ...cell.get(), status, misspelling, error });
  };

  /** What is found, or being looked for, is about the text and the language as they were. */
  const forget = () => {
    pending?.controller.abort();
    pending = undefined;
    show('idle');
  };

  async function load(locale: string) {
    const loading = loads.get(locale) ?? Promise.resolve(locale).then(settings.current.loadChecker);
    loads.set(locale, loading);
    show('loading');
    try {
      const checker = checkChecker(await loading);
      checkers.set(locale, checker);
      return checker;
    } finally {
      loads.delete(locale);
    }
  }

  async function find(locale: string, last: Misspelling | undefined, signal: AbortSignal) {
    const ask = async (method: keyof SpellChecker, answer: unknown) => {
      // One that answers at once goes from word to word with nothing between.
      if (!Array.isArray(answer)) show('loading');
      const words = checkAnswer(method, await answer);
      signal.throwIfAborted();
      return words;
    };
    const checker = checkers.get(locale) ?? (await load(locale));
    signal.throwIfAborted();
    if (!bound) return undefined;

    const from = last?.end ?? readState(bound.element).start;
    const accepted = new Set([...ignored, ...cell.get().learned.map(keyOf)]);
    const words = [...wordsIn(bound.element.value)].filter(
      ({ word }) => !accepted.has(keyOf(word)),
    );
    if (!words.length) return undefined;
    const asked = [...new Set(words.map(({ word }) => plainWord(word)))];
    const wrong = new Set(await ask('findMisspelled', checker.findMisspelled(asked, { signal })));
    const misspelled = words.filter(({ word }) => wrong.has(plainWord(word)));
    const found = misspelled.find(({ end }) => end > from) ?? misspelled[0];
    if (!found) return undefined;
    const answer = checker.suggest ? checker.suggest(plainWord(found.word), { signal }) : [];
    const suggestions = [...new Set(await ask('suggest', answer))].slice(0, MOST_SUGGESTIONS);
    return { ...found, suggestions };
  }

  async function next() {
    const { locale } = settings.current;
    const text = bound?.element.value;
    const last = cell.get().misspelling ?? pending?.last;
    const controller = new AbortController();
    pending?.controller.abort();
    pending = { controller, last };
    checkedIn = locale;
    const { found, failure } = await find(locale, last, controller.signal).then(
      (misspelling) => ({ found: misspelling, failure: undefined }),
      (error: unknown) => ({ found: undefined, failure: { error } }),
    );
    if (controller.signal.aborted) return;
    pending = undefined;
    // A script can change the text with no event.
    if (!bound || text !== bound.element.value) return show('idle');
    if (failure) return show('failed', undefined, failure.error);
    if (!found) return show('done');
    bound.element.setSelectionRange(found.start, found.end);
    show('found', found);
    bound.highlights.scrollToCurrent();
  }

  const setLearned = (words: string[]) => {
    cell.set({ ...cell.get(), learned: words });
    settings.current.onLearnedChange?.(words);
  };
  const without = (word: string) =>
    cell.get().learned.filter((each) => keyOf(each) !== keyOf(word));
  // `onClick={learn}` passes an event.
  const accepting = (accept: (word: string) => unknown) => async (given?: unknown) => {
    const current = cell.get().misspelling?.word;
    const word = typeof given === 'string' ? given : current;
    if (word) accept(word);
    if (word && word === current) await next();
  };

  return {
    cell,
    actions: {
      next,
      async correct(word) {
        const { misspelling } = cell.get();
        if (!bound || !misspelling) return;
        if (replaceRange(bound.element, misspelling.start, misspelling.end, word)) await next();
      },
      learn: accepting((word) => setLearned([...without(word), word])),
      unlearn: (word) => setLearned(without(word)),
      ignore: accepting((word) => ignored.add(keyOf(word))),
    },
    bind(element) {
      const highlights = createHighlights(element, 'spelling', () => MARK);
      bound = { element, highlights };
      const plugin = {
        onText: forget,
        onCommit() {
          if (checkedIn !== settings.current.locale) forget();
        },
      };
      return stopAll(attach(element, plugin), bindHistory(element, plugin), highlights.stop, () => {
        bound = undefined;
        forget();
      });
    },
  };
}

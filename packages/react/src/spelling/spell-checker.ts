import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { replaceRange } from '../editing/edit-text.ts';
import { createHighlights, type Highlights } from '../editing/highlights.ts';
import { readState } from '../editing/text-state.ts';
import { createCell, type Cell } from '../support/cell.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import {
  createSpeller,
  wordsIn,
  type Dictionary,
  type Misspelling,
  type Speller,
} from './speller.ts';

export interface SpellSettings {
  readonly locale: string;
  readonly loadDictionary: (locale: string) => Promise<Dictionary>;
  readonly onLearnedChange?: ((words: string[]) => void) | undefined;
}

export interface SpellState {
  /** `'done'` says that no misspelling is left. After `'failed'`, `next` tries to load again. */
  readonly status: 'idle' | 'loading' | 'found' | 'done' | 'failed';
  readonly misspelling: Misspelling | undefined;
  readonly learned: readonly string[];
}

export interface SpellActions {
  /** Selects the next misspelling, with wrap-around. The first call loads the dictionary. */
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

const keyOf = (word: string) => word.normalize().toLowerCase();

export function createSpellChecker(
  settings: { readonly current: SpellSettings },
  learned: readonly string[],
): { cell: Cell<SpellState>; actions: SpellActions; bind: (element: TextElement) => () => void } {
  const cell = createCell<SpellState>({ status: 'idle', misspelling: undefined, learned });
  const spellers = new Map<string, Promise<Speller>>();
  const ignored = new Set<string>();
  let bound: { element: TextElement; highlights: Highlights } | undefined;
  let checkedIn: string | undefined;

  const show = (status: SpellState['status'], misspelling?: Misspelling) => {
    bound?.highlights.show(misspelling ? [misspelling] : [], misspelling);
    if (status !== cell.get().status || misspelling)
      cell.set({ ...cell.get(), status, misspelling });
  };

  async function next() {
    const { locale, loadDictionary } = settings.current;
    const { misspelling: last } = cell.get();
    const text = bound?.element.value;
    checkedIn = locale;
    if (!spellers.has(locale)) {
      spellers.set(locale, createSpeller(Promise.resolve(locale).then(loadDictionary)));
      show('loading');
    }
    const speller = await spellers.get(locale)!.catch(() => void spellers.delete(locale));
    if (!bound || locale !== settings.current.locale) return;
    if (!speller) return show('failed');
    // The person has typed on while it loaded, and their next key would replace what it selects.
    if (text !== bound.element.value) return show('idle');

    const { element, highlights } = bound;
    const accepted = new Set([...ignored, ...cell.get().learned.map(keyOf)]);
    const from = last?.end ?? readState(element).start;
    const words = [...wordsIn(element.value)];
    const inOrder = [
      ...words.filter(({ end }) => end > from),
      ...words.filter(({ end }) => end <= from),
    ];
    const found = inOrder.find(
      ({ word }) => !accepted.has(keyOf(word)) && !speller.isCorrect(word),
    );
    if (!found) return show('done');
    element.setSelectionRange(found.start, found.end);
    show('found', { ...found, suggestions: speller.suggest(found.word) });
    highlights.scrollToCurrent();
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
        if (
          bound &&
          misspelling &&
          replaceRange(bound.element, misspelling.start, misspelling.end, word)
        )
          await next();
      },
      learn: accepting((word) => setLearned([...without(word), word])),
      unlearn: (word) => setLearned(without(word)),
      ignore: accepting((word) => ignored.add(keyOf(word))),
    },
    bind(element) {
      const highlights = createHighlights(element, 'spelling', () => MARK);
      bound = { element, highlights };
      const plugin = {
        // What was found is about the text and the language as they were.
        onText: () => cell.get().status === 'loading' || show('idle'),
        onCommit: () => checkedIn === settings.current.locale || show('idle'),
      };
      return stopAll(
        attach(element, plugin),
        bindHistory(element, plugin),
        highlights.stop,
        () => (bound = undefined),
      );
    },
  };
}

'use client';
import { useContext, useState, useSyncExternalStore } from 'react';
import { useBinding, type BindingProps, type TextElementRef } from '../editing/use-binding.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { useLatest } from '../support/use-latest.ts';
import { createSpellChecker, type SpellActions, type SpellState } from './spell-checker.ts';
import type { Dictionary } from './speller.ts';

/** The options of `useSpellCheck`. */
export interface SpellCheckOptions {
  /** Called once for each language, when a check first needs it. */
  loadDictionary: (locale: string) => Promise<Dictionary>;
  /** The language to check in. By default the provider's. */
  locale?: string | undefined;
  /** The words that the person has taught it before. */
  defaultLearned?: readonly string[] | undefined;
  /** Store them here, to give them back next time. */
  onLearnedChange?: ((words: string[]) => void) | undefined;
  /** A ref that holds the element, in place of `inputProps`. */
  ref?: TextElementRef | undefined;
}

/** What `useSpellCheck` returns. */
export interface SpellCheck extends SpellState, SpellActions {
  readonly inputProps: BindingProps;
}

/** Goes through a text's misspellings, with suggestions. The text never leaves the page. */
export function useSpellCheck(options: SpellCheckOptions): SpellCheck {
  const provided = useContext(LocaleContext)?.locale;
  const settings = useLatest({ ...options, locale: options.locale ?? provided ?? 'en-US' });
  const [{ cell, actions, bind }] = useState(() =>
    createSpellChecker(settings, options.defaultLearned ?? []),
  );
  return {
    ...useSyncExternalStore(cell.subscribe, cell.get, cell.get),
    ...actions,
    inputProps: useBinding(bind, options.ref),
  };
}

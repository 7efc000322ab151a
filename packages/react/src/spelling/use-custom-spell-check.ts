'use client';
import { useContext, useState, useSyncExternalStore } from 'react';
import { useBinding, type BindingProps, type TextElementRef } from '../editing/use-binding.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { useLatest } from '../support/use-latest.ts';
import type { SpellChecker } from './checker.ts';
import { createSpellSession, type SpellActions, type SpellState } from './spell-session.ts';

/** The options that both spelling hooks take. */
export interface SpellingOptions {
  /** The language to check in. By default the provider's. */
  locale?: string | undefined;
  /** The words that the person has taught it before. */
  defaultLearned?: readonly string[] | undefined;
  /** Store them here, to give them back next time. */
  onLearnedChange?: ((words: string[]) => void) | undefined;
  /** A ref that holds the element, in place of `inputProps`. */
  ref?: TextElementRef | undefined;
}

/** The options of `useCustomSpellCheck`. */
export interface CustomSpellCheckOptions extends SpellingOptions {
  /** Called once for each language, when a check first needs it, and again if it has failed. */
  loadChecker: (locale: string) => SpellChecker | Promise<SpellChecker>;
}

/** What `useSpellCheck` and `useCustomSpellCheck` return. */
export interface SpellCheck extends SpellState, SpellActions {
  readonly inputProps: BindingProps;
}

/** Goes through a text's misspellings with a checker of your own, which may be in a worker or on a server. */
export function useCustomSpellCheck(options: CustomSpellCheckOptions): SpellCheck {
  const provided = useContext(LocaleContext)?.locale;
  const settings = useLatest({ ...options, locale: options.locale ?? provided ?? 'en-US' });
  const [{ cell, actions, bind }] = useState(() =>
    createSpellSession(settings, options.defaultLearned ?? []),
  );
  return {
    ...useSyncExternalStore(cell.subscribe, cell.get, cell.get),
    ...actions,
    inputProps: useBinding(bind, options.ref),
  };
}

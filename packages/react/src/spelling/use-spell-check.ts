'use client';
import { loadNspell, type Dictionary } from './nspell-checker.ts';
import {
  useCustomSpellCheck,
  type SpellCheck,
  type SpellingOptions,
} from './use-custom-spell-check.ts';

/** The options of `useSpellCheck`. */
export interface SpellCheckOptions extends SpellingOptions {
  /** Called once for each language, when a check first needs it. */
  loadDictionary: (locale: string) => Promise<Dictionary>;
}

/** Goes through a text's misspellings, with suggestions from nspell. The text never leaves the page. */
export function useSpellCheck({ loadDictionary, ...options }: SpellCheckOptions): SpellCheck {
  return useCustomSpellCheck({
    ...options,
    loadChecker: (locale) => loadNspell(loadDictionary(locale)),
  });
}

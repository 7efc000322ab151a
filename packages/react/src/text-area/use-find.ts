'use client';
import { useState, useSyncExternalStore } from 'react';
import { useBinding, type BindingProps, type TextElementRef } from '../editing/use-binding.ts';
import { useLatest } from '../support/use-latest.ts';
import { createFinder, toSearch, type Replacement } from './finder.ts';

/** The options of `useFind`. */
export interface FindOptions {
  /** A text, taken as it is, or a pattern. An empty text finds nothing. */
  query: string | RegExp;
  /** For a text. True by default. */
  ignoreCase?: boolean | undefined;
  /** A ref that holds the element, in place of `inputProps`. */
  ref?: TextElementRef | undefined;
}

/** What `useFind` returns. */
export interface Find {
  readonly count: number;
  /** Which match is selected, or -1. */
  readonly index: number;
  /** Selects the match after the selection, or else the first, and scrolls to it. */
  readonly next: () => void;
  readonly previous: () => void;
  /** Replaces the selected match, and goes on to the next. */
  readonly replace: (replacement: Replacement) => void;
  /** Replaces all as one step of undo, or none if that would pass a limit. Returns how many. */
  readonly replaceAll: (replacement: Replacement) => number;
  readonly inputProps: BindingProps;
}

/** Find and replace in a text area or an input, with every match highlighted. */
export function useFind({ query, ignoreCase = true, ref }: FindOptions): Find {
  const search = useLatest(toSearch(query, ignoreCase));
  const [finder] = useState(() => createFinder(search));
  const { next, previous, replace, replaceAll } = finder;
  const state = useSyncExternalStore(finder.subscribe, finder.get, finder.get);
  return {
    ...state,
    next,
    previous,
    replace,
    replaceAll,
    inputProps: useBinding(finder.bind, ref),
  };
}

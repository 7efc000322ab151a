'use client';
import type { Choices } from '@fieldwright/core/internal';
import { useState, useSyncExternalStore } from 'react';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { createItemSource, type LoadItems, type Results } from './item-source.ts';
import { searchItems } from './local-items.ts';

export interface SearchOptions {
  loadItems?: LoadItems<unknown> | undefined;
  searchDebounceMs?: number | undefined;
}

export interface LiveResults extends Results {
  readonly loadMore: () => void;
}

/** The items for a query. It loads nothing while `query` is missing, as it is while the list is closed. */
export function useResults(
  choices: Choices,
  { loadItems, searchDebounceMs = 250 }: SearchOptions,
  query: string | undefined,
): LiveResults {
  const local = loadItems ? undefined : choices.items;
  const settings = useLatest({
    load: loadItems ?? searchItems(local ?? [], choices.nameOf),
    idOf: (item: unknown) => String(choices.idOf(item)),
    debounceMs: loadItems ? searchDebounceMs : 0,
  });
  const [source] = useState(() => createItemSource(settings));
  // An inline array is new on each render, so a list counts as changed by its ends and its length.
  const version = local?.length
    ? [local.length, ...[local[0], local.at(-1)].map(choices.idOf)].join()
    : '';
  useCommitEffect(
    () => (query === undefined ? source.stop() : source.search(query)),
    [source, query, version],
  );
  useCommitEffect(() => source.stop, [source]);
  return {
    ...useSyncExternalStore(source.subscribe, source.get, source.get),
    loadMore: source.loadMore,
  };
}

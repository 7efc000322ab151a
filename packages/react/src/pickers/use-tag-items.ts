'use client';
import { findChoices, type Choices, type StoreSpec } from '@fieldwright/core/internal';
import { useEffect, useState } from 'react';
import { useLatest } from '../support/use-latest.ts';

/** Loads the items of some ids. `signal` aborts when they are no longer wanted. */
export type LoadSelectedItems<Item> = (
  ids: string[],
  context: { signal: AbortSignal },
) => Promise<readonly Item[]> | readonly Item[];

interface Sources {
  selectedItems?: readonly unknown[] | undefined;
  loadSelectedItems?: LoadSelectedItems<unknown> | undefined;
}

interface TagItems {
  readonly itemOf: (id: string) => unknown;
  readonly nameOf: (id: string) => string;
  /** Keeps items for good, since a reset or a parent can bring an earlier id back. */
  readonly remember: (items: readonly unknown[]) => void;
}

/** The items of tags, from wherever they are known. An id whose item isn't has itself for a name. */
export function useTagItems(
  ids: readonly string[],
  choices: Choices,
  spec: StoreSpec,
  { selectedItems = [], loadSelectedItems }: Sources,
): TagItems {
  const entriesOf = (items: readonly unknown[]) =>
    items.map((item) => [String(choices.idOf(item)), item] as const);
  // An id that was asked for in vain is here with no item, so that it is not asked for again.
  const [known, setKnown] = useState<ReadonlyMap<string, unknown>>(
    () => new Map(entriesOf(selectedItems)),
  );
  const remember = (items: readonly unknown[], asked: readonly string[] = []) => {
    const entries = entriesOf(items);
    if (!entries.length && !asked.length) return;
    const missed = asked.map((id) => [id, undefined] as const);
    setKnown((earlier) => new Map([...missed, ...earlier, ...entries]));
  };
  const given = new Map(entriesOf(selectedItems));
  const itemOf = (id: string) =>
    choices.find(choices.items ?? [], id) ?? given.get(id) ?? known.get(id);
  const nameOf = (id: string) => {
    const item = itemOf(id);
    if (item !== undefined) return choices.nameOf(item);
    // The view model may show only some of the declared items.
    const declared = findChoices(spec);
    const hidden = declared?.find(declared.items ?? [], id);
    return declared && hidden !== undefined ? declared.nameOf(hidden) : id;
  };

  const unnamed = loadSelectedItems
    ? ids.filter((id) => itemOf(id) === undefined && !known.has(id))
    : [];
  const latest = useLatest({ unnamed, loadSelectedItems, remember });
  const question = JSON.stringify(unnamed);
  useEffect(() => {
    const { unnamed: asked, loadSelectedItems: load } = latest.current;
    if (!load || !asked.length) return undefined;
    const control = new AbortController();
    const { signal } = control;
    const ask = async () => {
      const items = await load(asked, { signal });
      if (!signal.aborted) latest.current.remember(items, asked);
    };
    // The ids show meanwhile, and are asked for again when another such id comes.
    ask().catch((error: unknown) => signal.aborted || console.error(error));
    return () => control.abort();
  }, [latest, question]);

  return { itemOf, nameOf, remember };
}

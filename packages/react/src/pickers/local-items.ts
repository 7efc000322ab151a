import { foldForSearch, searchNames } from '@fieldwright/core/internal';
import type { LoadItems } from './item-source.ts';

// React Aria builds a node for each item that it is given, in view or not, so it gets a page at a time.
const PAGE_SIZE = 100;

const foldedNames = new WeakMap<object, string[]>();

export function foldedNamesOf(
  items: readonly unknown[],
  nameOf: (item: unknown) => string,
): string[] {
  const fold = (item: unknown) => foldForSearch(nameOf(item));
  const known = foldedNames.get(items);
  // The same list may have grown, or be named in another language by now.
  if (known?.length === items.length && (!items.length || known[0] === fold(items[0])))
    return known;
  const names = items.map(fold);
  foldedNames.set(items, names);
  return names;
}

/** Searches a list that is at hand, whatever the case and the accents. */
export const searchItems =
  (items: readonly unknown[], nameOf: (item: unknown) => string): LoadItems<unknown> =>
  (query, { cursor = 0 }) => {
    const found = query
      ? searchNames(foldedNamesOf(items, nameOf), query).map((index) => items[index])
      : items;
    const start = Number(cursor);
    const end = start + PAGE_SIZE;
    return { items: found.slice(start, end), cursor: end < found.length ? end : undefined };
  };

import { foldForSearch, type Choices } from '@fieldwright/core/internal';
import { toPage, type LoadItems } from './item-source.ts';
import { foldedNamesOf } from './local-items.ts';

/** A text that may stand for an item. */
export interface Mention {
  readonly text: string;
  /** Autofill may give an id, such as a country's code. A person who types `12` means no id. */
  readonly mayBeId: boolean;
}

/** The one item that a text names. As it is written counts first, and then whatever the case and the accents. */
export function findItem(
  items: readonly unknown[],
  { text, mayBeId }: Mention,
  { nameOf, idOf, isDisabled }: Choices,
): unknown {
  const written = text.trim();
  const folded = foldForSearch(written);
  const names = foldedNamesOf(items, nameOf);
  const named = items.filter((item, index) => names[index] === folded && !isDisabled(item));
  const hasId = (item: unknown) =>
    foldForSearch(String(idOf(item))) === folded && !isDisabled(item);
  const withId = mayBeId && !named.length ? items.filter(hasId) : [];
  return [
    named.filter((item) => nameOf(item) === written),
    named,
    withId.filter((item) => String(idOf(item)) === written),
    withId,
  ].find((found) => found.length === 1)?.[0];
}

/** Asks a server for the item that a text names. */
export async function loadItem(
  load: LoadItems<unknown>,
  mention: Mention,
  choices: Choices,
  signal: AbortSignal,
): Promise<unknown> {
  const findIn = async (query: string) =>
    findItem(toPage(await load(query, { signal, cursor: undefined })).items, mention, choices);
  const item = await findIn(mention.text.trim());
  // A search by name doesn't find an id, which may still be on the list's first page.
  return item === undefined && mention.mayBeId && !signal.aborted ? findIn('') : item;
}

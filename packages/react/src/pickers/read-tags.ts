// From a text, which may be a list, to the items that it names.
import { foldForSearch, tidyEntry, type Choices } from '@fieldwright/core/internal';
import { findItem, loadItem, type Mention } from './find-item.ts';
import type { LoadItems } from './item-source.ts';
import { foldedNamesOf } from './local-items.ts';

// The Latin comma, and those of Arabic, Chinese and Japanese.
const COMMA = /[,،，、]/;

// A spreadsheet puts tabs between its cells.
const BREAK = /[\r\n\t]/;

/** A long list must not flood the app's server. */
const LOOKUPS_AT_ONCE = 4;

export const isListText = (text: string): boolean => COMMA.test(text) || BREAK.test(text);

export const endsInComma = (text: string): boolean => COMMA.test(text.slice(-1));

const splitAt = (separator: RegExp, text: string) =>
  text.split(separator).map(tidyEntry).filter(Boolean);

/** Whether some item's name begins so, as "Korea, Republic of" does with "Korea,". */
export function beginsName(items: readonly unknown[], text: string, { nameOf }: Choices): boolean {
  const start = foldForSearch(text.trimStart());
  return foldedNamesOf(items, nameOf).some((name) => name.startsWith(start));
}

/** One entry of a list, and its item if it has one. */
export interface Match {
  readonly text: string;
  readonly item?: unknown;
  /** The request for it has failed. */
  readonly hasFailed?: boolean;
}

/** A line is one entry if it is an item's name, commas and all. */
const partsOf = (line: Match) =>
  line.item === undefined && !line.hasFailed && COMMA.test(line.text)
    ? splitAt(COMMA, line.text)
    : undefined;

/** The entries of a text, among items that are at hand. */
export function matchList(items: readonly unknown[], mention: Mention, choices: Choices): Match[] {
  const match = (text: string) => ({ text, item: findItem(items, { ...mention, text }, choices) });
  return splitAt(BREAK, mention.text)
    .map(match)
    .flatMap((line) => partsOf(line)?.map(match) ?? line);
}

/** The entries of a text, among a server's items. It never rejects. */
export async function loadList(
  load: LoadItems<unknown>,
  mention: Mention,
  choices: Choices,
  signal: AbortSignal,
): Promise<Match[]> {
  const match = (text: string): Promise<Match> =>
    loadItem(load, { ...mention, text }, choices, signal).then(
      (item) => ({ text, item }),
      () => ({ text, hasFailed: true }),
    );
  const matchAll = async (texts: readonly string[]) => {
    const matches: Match[] = [];
    for (let at = 0; at < texts.length && !signal.aborted; at += LOOKUPS_AT_ONCE)
      matches.push(...(await Promise.all(texts.slice(at, at + LOOKUPS_AT_ONCE).map(match))));
    return matches;
  };
  const entries: Match[] = [];
  for (const line of await matchAll(splitAt(BREAK, mention.text))) {
    const parts = partsOf(line);
    entries.push(...(parts ? await matchAll(parts) : [line]));
  }
  return entries;
}

/** A text's entries as they show until their items are known. */
export const entriesIn = (text: string): string[] =>
  splitAt(BREAK, text).flatMap((line) => splitAt(COMMA, line));

// The texts that a person adds to `choices` under `allowCustom`.
import { checkCount } from '../support/check-option.ts';
import { once } from '../support/once.ts';
import { isEmpty } from '../support/values.ts';
import type { ItemReader } from './items.ts';

const DEFAULT_MAX_LENGTH = 100;

/** An entry as it is kept: on one line, with single spaces and none at its ends. A blank one is `''`. */
export function tidyEntry(text: string): string {
  const tidy = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return isEmpty(tidy) ? '' : tidy;
}

/** Equal for entries that differ only in case. Accents count, since they can make another word. */
export const entryKey = (text: string): string => text.normalize().toLowerCase();

export function maxLengthOf({
  maxLength = DEFAULT_MAX_LENGTH,
}: {
  maxLength?: number | undefined;
}): number {
  checkCount('maxLength', maxLength, 1);
  return maxLength;
}

/** Gives the function that tidies entries, and puts an item's id or an earlier entry for one that only spells it anew. */
export function readEntries(
  items: readonly unknown[] | undefined,
  { find, idOf, nameOf }: ItemReader,
): (texts: readonly string[]) => string[] {
  // Any text may then be an id, whose case counts.
  if (!items) return (texts) => texts.map(tidyEntry);
  const getIdsByName = once(() => {
    const ids = new Map<string, string>();
    for (const item of items) {
      const key = entryKey(tidyEntry(nameOf(item)));
      if (key && !ids.has(key)) ids.set(key, String(idOf(item)));
    }
    return ids;
  });
  const isId = (text: string) => find(items, text) !== undefined;
  return (texts) => {
    const earlier = new Map<string, string>();
    return texts.map((text) => {
      const entry = isId(text) ? text : tidyEntry(text);
      if (isId(entry)) return entry;
      const key = entryKey(entry);
      if (!earlier.has(key)) earlier.set(key, getIdsByName().get(key) ?? entry);
      return earlier.get(key) ?? entry;
    });
  };
}

import { entryKey, tidyEntry } from '@fieldwright/core/internal';
import type { TagRules } from './add-tags.ts';
import { findItem } from './find-item.ts';
import type { Results } from './item-source.ts';
import type { TagList } from './picker.ts';
import type { TagEntry } from './tag-entry.ts';

/** The key of the row that adds the person's own entry. No entry ends in a space. */
export const ADD = '~add ';

/** What the rows of a list do to the tags `ids`. */
export function tagListOf(
  ids: readonly string[],
  entry: TagEntry,
  { choices, nameOf }: Pick<TagRules, 'choices' | 'nameOf'>,
): TagList {
  const isFull = ids.length >= (choices.max ?? Infinity);
  const ownEntryFor = (query: string, results: Results) => {
    const text = tidyEntry(query);
    if (!text || !choices.entryRule || isFull) return undefined;
    const isNamed =
      findItem(results.items, { text, mayBeId: false }, choices) !== undefined ||
      ids.some((id) => entryKey(nameOf(id)) === entryKey(text));
    return isNamed ? undefined : text;
  };
  return {
    ids,
    isFull,
    ownEntryFor,
    select(keys, query, results) {
      const selected = new Set(Array.from(keys, String));
      const added = [...selected].find((key) => !ids.includes(key));
      const removed = ids.find((id) => !selected.has(id));
      if (added === ADD) {
        // With no answer to go by, the entry is taken as it is.
        if (results.state === 'failed') entry.add({ text: tidyEntry(query) });
        else entry.confirm(query, results);
      } else if (added !== undefined) entry.choose(choices.find(results.items, added));
      else if (removed !== undefined) {
        entry.clearText();
        entry.remove(removed);
      }
    },
  };
}

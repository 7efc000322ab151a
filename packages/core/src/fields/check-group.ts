import { notEmpty } from '../rules/presence.ts';
import { defineRule } from '../rules/rule.ts';
import { isList, toList } from '../support/values.ts';
import {
  idsInRecord,
  NOT_CHOSEN,
  offered,
  toChoiceField,
  toRecord,
  type ChoiceField,
  type ChoiceSpec,
} from './choosing.ts';
import { readItems, type IdOf, type ItemId, type ItemOptions } from './items.ts';
import { byPlaceIn, countRules, readIds, testIds, type CountOptions } from './many.ts';

/** The value of a `checkGroup`: `{ email: true }`. */
export type Checked<Id extends ItemId = string> = Partial<Record<Id, boolean>>;

/** The options of `checkGroup`. */
export interface CheckGroupOptions<Item = unknown, Id extends ItemId = ItemId>
  extends ItemOptions<Item, Id>, CountOptions, ChoiceSpec<Checked<NoInfer<Id>>> {
  /** Puts the items that are not selected in the value too, as `false`. */
  saveUnselected?: boolean | undefined;
  /** A record, or the selected ids. */
  initialValue?: Checked<NoInfer<Id>> | readonly NoInfer<Id>[] | undefined;
}

/** Declares any number of choices among items, for checkboxes. Where values are given, an array of ids will do. */
export function checkGroup<const Item, Id extends ItemId = IdOf<Item>>(
  options: CheckGroupOptions<Item, Id> & { items: readonly Item[] },
): NoInfer<ChoiceField<Item, Checked<Id>>> {
  const { items, max, saveUnselected, initialValue = [] } = options;
  if (!isList(items))
    throw new TypeError("Give checkGroup its items, as in { items: ['a', 'b'] }.");
  const reader = readItems(options);
  const all = items.map((item) => String(reader.idOf(item)));
  const idsIn = (value: unknown) => readIds(value, items, idsInRecord);
  const byPlace = byPlaceIn(items, reader);

  // An id that is not offered stays in the record, to be an issue.
  const normalize = (value: unknown) => {
    const ids = idsIn(value);
    if (!ids) return value;
    // Not by going through the items, which each row of a list would pay for.
    const ordered = saveUnselected ? [...all, ...ids] : ids.sort(byPlace);
    return toRecord([...new Set(ordered)], new Set(ids), { saveUnselected });
  };
  const write = (value: unknown) => idsIn(value) ?? [];
  const { isAlwaysOn, isOffered } = testIds(items, reader, write(initialValue));

  const spec = {
    ...options,
    emptyValue: normalize([]),
    initialValue: normalize(initialValue),
    accepts: (value: unknown) => !!idsIn(value),
    formatters: normalize,
    rules: [
      // A record is never empty, but it can be missing.
      defineRule('notEmpty', notEmpty, { message: NOT_CHOSEN }),
      offered((value) => write(value).every(isOffered)),
      ...countRules(options, write),
      ...toList(options.rules),
    ],
  };
  const read = (entries: readonly unknown[]) => normalize(entries.filter((entry) => entry !== ''));
  const fixFor = (value: unknown) =>
    idsIn(value) ? undefined : 'an array of ids, or a record such as { email: true }';
  return toChoiceField(
    spec,
    { ...reader, kind: 'many', items, max, isAlwaysOn },
    { read, write, normalize, fixFor },
  );
}

import { maxCount, minCount } from '../rules/collections.ts';
import { notEmpty } from '../rules/presence.ts';
import { defineRule, delegate, type Rule } from '../rules/rule.ts';
import { checkCount } from '../support/check-option.ts';
import { once } from '../support/once.ts';
import { isList, isText, toList } from '../support/values.ts';
import type { Strategy } from '../validation/spec.ts';
import {
  hasTooManyIds,
  idsInRecord,
  NOT_CHOSEN,
  offered,
  toChoiceField,
  toRecord,
  type ChoiceField,
  type ChoiceSpec,
} from './choosing.ts';
import { readItems, type IdOf, type ItemId, type ItemOptions } from './items.ts';

/** The value of a `checkGroup`: `{ email: true }`. */
export type Checked<Id extends ItemId = string> = Partial<Record<Id, boolean>>;

/** The options of `checkGroup`. */
export interface CheckGroupOptions<Item = unknown, Id extends ItemId = ItemId>
  extends ItemOptions<Item, Id>, ChoiceSpec<Checked<NoInfer<Id>>> {
  /** `'required'`, the default, asks for one at least. With `'optional'`, none is valid whatever `min` is. */
  strategy?: Strategy | undefined;
  min?: number | undefined;
  max?: number | undefined;
  /** Puts the items that are not selected in the value too, as `false`. */
  saveUnselected?: boolean | undefined;
  /** A record, or the selected ids. */
  initialValue?: Checked<NoInfer<Id>> | readonly NoInfer<Id>[] | undefined;
}

/** No item has this id, so it can stand for ids that are too many to read. */
const NOT_OFFERED = '';

function readIds(value: unknown, items: readonly unknown[]): string[] | undefined {
  if (hasTooManyIds(value, items)) return [NOT_OFFERED];
  if (!isList(value)) return idsInRecord(value);
  return value.every((id) => isText(id) || typeof id === 'number') ? value.map(String) : undefined;
}

/** Declares any number of choices among items, for checkboxes. Where values are given, an array of ids will do. */
export function checkGroup<const Item, Id extends ItemId = IdOf<Item>>(
  options: CheckGroupOptions<Item, Id> & { items: readonly Item[] },
): NoInfer<ChoiceField<Item, Checked<Id>>> {
  const { items, min = 1, max, saveUnselected, strategy, initialValue = [] } = options;
  if (!isList(items))
    throw new TypeError("Give checkGroup its items, as in { items: ['a', 'b'] }.");
  checkCount('min', min);
  if (max !== undefined) checkCount('max', max, min);
  const reader = readItems(options);
  const all = items.map((item) => String(reader.idOf(item)));
  const idsIn = (value: unknown) => readIds(value, items);
  const getPlaces = once(() => new Map(all.map((id, index) => [id, index])));
  const placeOf = (id: string) => getPlaces().get(id) ?? all.length;

  // An id that is not offered stays in the record, to be an issue.
  const normalize = (value: unknown) => {
    const ids = idsIn(value);
    if (!ids) return value;
    // Not by going through the items, which each row of a list would pay for.
    const ordered = saveUnselected ? [...all, ...ids] : ids.sort((a, b) => placeOf(a) - placeOf(b));
    return toRecord([...new Set(ordered)], new Set(ids), { saveUnselected });
  };
  const write = (value: unknown) => idsIn(value) ?? [];
  // A disabled item that starts selected is one that is always on.
  const isOffered = (id: string) => {
    const item = reader.find(items, id);
    return item !== undefined && (!reader.isDisabled(item) || write(initialValue).includes(id));
  };
  const counting = (rule: Rule<string[]>, { mayBeNone }: { mayBeNone: boolean }) =>
    delegate(rule, (value: unknown) => (mayBeNone && !write(value).length) || rule(write(value)));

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
      counting(minCount(min), { mayBeNone: strategy === 'optional' }),
      ...(max === undefined ? [] : [counting(maxCount(max), { mayBeNone: true })]),
      ...toList(options.rules),
    ],
  };
  const read = (entries: readonly unknown[]) => normalize(entries.filter((entry) => entry !== ''));
  const fixFor = (value: unknown) =>
    idsIn(value) ? undefined : 'an array of ids, or a record such as { email: true }';
  return toChoiceField(
    spec,
    { ...reader, kind: 'many', items },
    { read, write, normalize, fixFor },
  );
}

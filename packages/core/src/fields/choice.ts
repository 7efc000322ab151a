import { isPresenceRule, notEmpty } from '../rules/presence.ts';
import { defineRule } from '../rules/rule.ts';
import { isSame } from '../support/is-same.ts';
import { isEmpty, isText, toList } from '../support/values.ts';
import type { Strategy } from '../validation/spec.ts';
import {
  hasTooManyIds,
  idsInRecord,
  NOT_CHOSEN,
  offered,
  toChoiceField,
  toRecord,
  type ChoiceField,
  type Chooser,
  type ChoiceSpec,
} from './choosing.ts';
import { readColumns } from './columns.ts';
import { readItems, type IdOf, type ItemId, type ItemOptions } from './items.ts';

/** What `choice` takes besides its items and the shape of its value. */
export interface ChoiceBasics<
  Value,
  S extends Strategy = Strategy,
  Empty = unknown,
> extends ChoiceSpec<Value> {
  /** `'required'` by default. */
  strategy?: S | undefined;
  emptyValue?: Empty;
  /** A value, or an item's id. */
  initialValue?: Value | ItemId | undefined;
  /** Starts on the first item, and goes back to it when the choice is no longer offered. */
  selectFirst?: boolean | undefined;
}

/** The options of `choice`. Without `items` any id is taken, as a string: check it with `asyncRules`. */
export interface ChoiceOptions<
  Item = unknown,
  Id extends ItemId = ItemId,
  Value = unknown,
  S extends Strategy = Strategy,
  Empty = unknown,
>
  extends ItemOptions<Item, Id>, ChoiceBasics<NoInfer<Value>, S, Empty> {
  /** The value of an item, in place of its id. */
  toValue?: ((item: Item) => Value) | undefined;
  /** Makes the value a record, as a `checkGroup`'s is: `{ email: true }`. */
  asRecord?: boolean | undefined;
  /** Puts the other items in that record too, as `false`. */
  saveUnselected?: boolean | undefined;
  /** Several lists in place of `items`, with one choice from each. */
  columns?: readonly (readonly Item[])[] | undefined;
  /** How the columns' ids make the value, such as `{0}/{1}`. By default they stand a space apart. */
  displayFormat?: string | undefined;
}

const isId = (value: unknown) => isText(value) || typeof value === 'number';

const writeId = (value: unknown) => (isId(value) ? String(value) : '');

const fixFor = (value: unknown) => (isId(value) ? undefined : "an item's id");

function readOne(options: ChoiceOptions): Chooser {
  const { items, toValue, saveUnselected, asRecord = saveUnselected, selectFirst } = options;
  const reader = readItems(options);
  const choices = { ...reader, kind: 'one', items, selectFirst } as const;
  // Two entries under one name are no choice. As an array, they are an issue.
  const only = (entries: readonly unknown[]) => (entries.length > 1 ? entries : (entries[0] ?? ''));
  if (!items) {
    if (toValue ?? asRecord)
      throw new TypeError('toValue and asRecord need items, to know what a posted id stands for.');
    const normalize = (value: unknown) => (isId(value) ? String(value) : value);
    return {
      choices,
      normalize,
      isOffered: isId,
      fixFor,
      read: only,
      write: (value) => [writeId(value)],
    };
  }

  const textOf = (item: unknown) => String(reader.idOf(item));
  const byId = (id: unknown) => (isId(id) ? reader.find(items, String(id)) : undefined);
  const valueOf = (item: unknown) =>
    asRecord
      ? toRecord((saveUnselected ? items : [item]).map(textOf), new Set([textOf(item)]), {
          saveUnselected,
        })
      : (toValue ?? reader.idOf)(item);
  const itemOf = (value: unknown) => {
    if (hasTooManyIds(value, items)) return undefined;
    const ids = asRecord ? idsInRecord(value) : undefined;
    if (ids) return ids.length === 1 ? byId(ids[0]) : undefined;
    return (toValue && items.find((item) => isSame(toValue(item), value))) ?? byId(value);
  };
  const orItself = (item: unknown, given: unknown) => (item === undefined ? given : valueOf(item));
  return {
    choices,
    normalize(value) {
      if (hasTooManyIds(value, items)) return value;
      return asRecord && idsInRecord(value)?.length === 0 ? '' : orItself(itemOf(value), value);
    },
    isOffered(value) {
      const item = itemOf(value);
      return item !== undefined && !reader.isDisabled(item);
    },
    // What `toValue` gives may be anything, and its item may have yet to load.
    fixFor: (value) => (toValue || (asRecord && idsInRecord(value)) ? undefined : fixFor(value)),
    read: (entries) => orItself(byId(only(entries)), only(entries)),
    write(value) {
      const item = itemOf(value);
      return [item === undefined ? writeId(value) : textOf(item)];
    },
  };
}

type OrEmpty<Value, S, Empty> = Value | (S extends 'optional' ? Empty : never);

/** Declares several columns as one field, whose value is a text such as `09/31`. */
export function choice<const Item, S extends Strategy = 'required', Empty = undefined>(
  options: Omit<ItemOptions<Item>, 'items'> &
    ChoiceBasics<string, S, Empty> & {
      columns: readonly (readonly Item[])[];
      displayFormat?: string;
    },
): NoInfer<ChoiceField<Item, string | readonly string[], OrEmpty<string, S, Empty>>>;
/** Declares one choice whose value is a record, such as `{ email: true }`. */
export function choice<
  const Item,
  Id extends ItemId = IdOf<Item>,
  S extends Strategy = 'required',
  Empty = undefined,
>(
  options: ItemOptions<Item, Id> &
    ChoiceBasics<Partial<Record<NoInfer<Id>, boolean>>, S, Empty> & {
      asRecord: true;
      saveUnselected?: boolean;
    },
): NoInfer<
  ChoiceField<
    Item,
    Partial<Record<Id, boolean>> | '',
    OrEmpty<Partial<Record<Id, boolean>>, S, Empty>
  >
>;
/** Declares one choice among items, for a select, radio buttons or a search. An id that is not offered is an issue. */
export function choice<
  const Item = never,
  Id extends ItemId = [Item] extends [never] ? string : IdOf<Item>,
  Value = Id,
  S extends Strategy = 'required',
  Empty = undefined,
>(
  options?: ChoiceOptions<Item, Id, Value, S, Empty>,
): NoInfer<ChoiceField<Item, Value | '', OrEmpty<Value, S, Empty>>>;
export function choice(given: object = {}): ChoiceField<unknown, unknown> {
  if (Array.isArray(given)) throw new TypeError('choice takes an object: write choice({ items }).');
  const options: ChoiceOptions = given;
  const chooser = options.columns ? readColumns(options) : readOne(options);
  const { choices, normalize, isOffered, read } = chooser;
  const own = toList(options.rules);
  const firstIds = () =>
    (choices.columns ?? [choices.items ?? []]).map((items) => {
      const first = items.find((item) => !choices.isDisabled(item));
      return first === undefined ? '' : String(choices.idOf(first));
    });
  const { initialValue = '' } = options;
  const spec = {
    ...options,
    mask: undefined,
    initialValue:
      isEmpty(initialValue) && options.selectFirst ? read(firstIds()) : normalize(initialValue),
    formatters: normalize,
    rules: [
      own.find(isPresenceRule) ?? defineRule('notEmpty', notEmpty, { message: NOT_CHOSEN }),
      offered(isOffered),
      // They are written for what is offered, and see nothing else.
      ...own.filter((rule) => !isPresenceRule(rule)),
    ],
    collect: 'first' as const,
  };
  return toChoiceField(spec, choices, chooser);
}

import { maxLength } from '../rules/length.ts';
import { isPresenceRule } from '../rules/presence.ts';
import { defineRule, delegate } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import { isEmpty, isList, toList } from '../support/values.ts';
import { DEFAULT_MAX_TEXT_SIZE } from '../validation/spec.ts';
import {
  hasTooManyIds,
  NOT_CHOSEN,
  offered,
  toChoiceField,
  type ChoiceField,
  type ChoiceSpec,
} from './choosing.ts';
import { readItems, type IdOf, type ItemId, type ItemOptions } from './items.ts';
import { byPlaceIn, countRules, NOT_OFFERED, readIds, testIds, type CountOptions } from './many.ts';
import { maxLengthOf, readEntries } from './own-entries.ts';

type Chosen<Id, Custom> = true extends Custom ? Id | string : Id;

/** The options of `choices`. Without `items` any id is taken, as a string: check them with `asyncRules`. */
export interface ChoicesOptions<
  Item = unknown,
  Id extends ItemId = ItemId,
  Custom extends boolean = boolean,
>
  extends ItemOptions<Item, Id>, CountOptions, ChoiceSpec<NoInfer<Chosen<Id, Custom>>[]> {
  /** Lets the person add entries of their own, which stand among the ids as text. */
  allowCustom?: Custom | undefined;
  /** The most characters in such an entry. 100 by default. */
  maxLength?: number | undefined;
  initialValue?: readonly NoInfer<Chosen<Id, Custom>>[] | undefined;
}

/**
 * Declares any number of choices, for checkboxes or tags. The value has each id once, in the order of
 * the items, and then what has no item in the order that it came.
 */
export function choices<
  const Item = never,
  Id extends ItemId = [Item] extends [never] ? string : IdOf<Item>,
  Custom extends boolean = false,
>(options?: ChoicesOptions<Item, Id, Custom>): NoInfer<ChoiceField<Item, Chosen<Id, Custom>[]>>;
export function choices(given: object = {}): ChoiceField<unknown, unknown> {
  if (isList(given)) throw new TypeError('choices takes an object: write choices({ items }).');
  const options: ChoicesOptions = given;
  const { items, min, max, strategy, allowCustom } = options;
  const initialValue = options.initialValue ?? [];
  const reader = readItems(options);
  const itemOf = (id: string) => items && reader.find(items, id);
  const byPlace = byPlaceIn(items ?? [], reader);
  const resolve = allowCustom ? readEntries(items, reader) : undefined;

  const idsIn = (value: unknown) => {
    if (!isList(value)) return undefined;
    if (hasTooManyIds(value, items)) return [NOT_OFFERED];
    const ids = readIds(value, items);
    const isKept = (id: string) => !isEmpty(id) || itemOf(id) !== undefined;
    return ids && [...new Set((resolve?.(ids) ?? ids).filter(isKept))];
  };
  // In the order that they were given, which is how tags show them.
  const write = (value: unknown) => idsIn(value) ?? [];
  const withTypeOfItem = (id: string) => {
    const item = itemOf(id);
    return item === undefined ? id : reader.idOf(item);
  };
  // An id that is not offered stays in the value, to be an issue.
  const toValue = (value: unknown) => {
    const ids = idsIn(value);
    return !ids || ids[0] === NOT_OFFERED ? value : ids.sort(byPlace).map(withTypeOfItem);
  };

  const { isAlwaysOn, isOffered } = testIds(items ?? [], reader, write(initialValue));
  const isTaken = (id: string) =>
    (items && !allowCustom) || itemOf(id) !== undefined
      ? isOffered(id)
      : id !== NOT_OFFERED && id.length <= DEFAULT_MAX_TEXT_SIZE;
  const entryRule = allowCustom ? maxLength(maxLengthOf(options)) : undefined;
  const isTooLong = (id: string) => itemOf(id) === undefined && !isPass(entryRule?.(id) ?? true);
  const own = toList(options.rules);

  const spec = {
    ...options,
    strategy: min === 0 ? ('optional' as const) : strategy,
    emptyValue: [],
    initialValue: toValue(initialValue),
    accepts: (value: unknown) => isList(value) && !!readIds(value, items),
    formatters: toValue,
    rules: [
      // An empty array is left to `min`, whose message says how many to choose.
      own.find(isPresenceRule) ?? defineRule('notEmpty', isList, { message: NOT_CHOSEN }),
      offered((value) => write(value).every(isTaken)),
      ...(entryRule
        ? [delegate(entryRule, (value: unknown) => !write(value).some(isTooLong))]
        : []),
      ...countRules(options, write),
      ...own.filter((rule) => !isPresenceRule(rule)),
    ],
    // The app's rules are written for what is offered, and see nothing else.
    collect: 'first' as const,
  };
  return toChoiceField(
    spec,
    { ...reader, kind: 'many', items, max, isAlwaysOn, entryRule },
    {
      read: toValue,
      write,
      // Order is no change, so an id that is removed and added again leaves the field clean.
      normalize: (value) => idsIn(value)?.sort() ?? value,
      fixFor: (value) => (idsIn(value) ? undefined : 'an array of ids'),
    },
  );
}

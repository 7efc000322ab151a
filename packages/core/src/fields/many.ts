// What `checkGroup` and `choices` share: any number of ids, whatever shape the value gives them.
import { maxCount, minCount } from '../rules/collections.ts';
import { delegate, type Rule } from '../rules/rule.ts';
import { checkCount } from '../support/check-option.ts';
import { once } from '../support/once.ts';
import { isList, isText } from '../support/values.ts';
import type { Strategy } from '../validation/spec.ts';
import { hasTooManyIds } from './choosing.ts';
import type { ItemReader } from './items.ts';

/** How many items may be chosen. */
export interface CountOptions {
  /** `'required'`, the default, asks for one at least. With `'optional'`, none is valid whatever `min` is. */
  strategy?: Strategy | undefined;
  min?: number | undefined;
  max?: number | undefined;
}

/** No item has this id, so it can stand for ids that are too many to read. */
export const NOT_OFFERED = '';

const isId = (value: unknown) => isText(value) || typeof value === 'number';

/** The ids of an array, as texts. Any other value is left to `otherwise`. */
export function readIds(
  value: unknown,
  items: readonly unknown[] | undefined,
  otherwise?: (value: unknown) => string[] | undefined,
): string[] | undefined {
  if (hasTooManyIds(value, items)) return [NOT_OFFERED];
  if (!isList(value)) return otherwise?.(value);
  // `every` would pass over a hole.
  return value.findIndex((id) => !isId(id)) < 0 ? value.map(String) : undefined;
}

/** Compares ids by their items' places. Those with no item come last. */
export function byPlaceIn(
  items: readonly unknown[],
  { idOf }: ItemReader,
): (a: string, b: string) => number {
  const getPlaces = once(() => new Map(items.map((item, index) => [String(idOf(item)), index])));
  const placeOf = (id: string) => getPlaces().get(id) ?? items.length;
  return (a, b) => placeOf(a) - placeOf(b);
}

/** The rules for `min` and `max`, over the ids that `write` finds in a value. */
export function countRules(
  { min = 1, max, strategy }: CountOptions,
  write: (value: unknown) => string[],
): Rule<unknown>[] {
  checkCount('min', min);
  if (max !== undefined) checkCount('max', max, min);
  const counting = (rule: Rule<string[]>, { mayBeNone }: { mayBeNone: boolean }) =>
    delegate(rule, (value: unknown) => {
      const ids = write(value);
      return (mayBeNone && !ids.length) || rule(ids);
    });
  return [
    counting(minCount(min), { mayBeNone: strategy === 'optional' }),
    ...(max === undefined ? [] : [counting(maxCount(max), { mayBeNone: true })]),
  ];
}

/** What the items say of an id. */
export interface IdTests {
  /** A disabled item that starts selected is one that is always on. */
  readonly isAlwaysOn: (id: string) => boolean;
  readonly isOffered: (id: string) => boolean;
}

export function testIds(
  items: readonly unknown[],
  { find, isDisabled }: ItemReader,
  initialIds: readonly string[],
): IdTests {
  return {
    isAlwaysOn(id) {
      const item = find(items, id);
      return item !== undefined && isDisabled(item) && initialIds.includes(id);
    },
    isOffered(id) {
      const item = find(items, id);
      return item !== undefined && (!isDisabled(item) || initialIds.includes(id));
    },
  };
}

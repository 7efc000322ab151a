import { isList, propertyOf } from '../support/values.ts';

/** What sets an item apart from the others. A form posts it as text. */
export type ItemId = string | number;

/** The id of an item that has no accessor: the item itself, or its `id`. */
export type IdOf<Item> = Item extends ItemId
  ? Item
  : Item extends { id: infer Id extends ItemId }
    ? Id
    : ItemId;

/** Things to choose from: strings, numbers, `{ id, name, disabled }`, or your own objects with accessors. */
export interface ItemOptions<Item, Id extends ItemId = ItemId> {
  items?: readonly Item[] | undefined;
  getId?: ((item: Item) => Id) | undefined;
  /** What the person sees. */
  getName?: ((item: Item) => string) | undefined;
  /** Such an item shows, and can't be chosen. */
  isDisabled?: ((item: Item) => boolean) | undefined;
}

/** How to read items, whatever their shape. */
export interface ItemReader {
  readonly idOf: (item: unknown) => ItemId;
  readonly nameOf: (item: unknown) => string;
  readonly isDisabled: (item: unknown) => boolean;
  /** The item of a list whose id is written so. */
  readonly find: (items: readonly unknown[], id: string) => unknown;
}

/** Kept by list, since a declaration may be written inline around 100,000 items. */
const indexes = new WeakMap<object, Map<string, unknown>>();

const memberOf = (item: unknown, key: string) =>
  typeof item === 'object' ? propertyOf(item, key) : item;

export function readItems<Item>(options: ItemOptions<Item>): ItemReader;
export function readItems(options: ItemOptions<unknown>): ItemReader {
  const { items = [], getId, getName, isDisabled } = options;
  if (!isList(items)) throw new TypeError('items must be an array.');
  const idOf = (item: unknown) => {
    const id = getId ? getId(item) : memberOf(item, 'id');
    if (typeof id !== 'number' && (typeof id !== 'string' || !id))
      throw new TypeError(
        'An item needs an id that is a number or a string with something in it. For your own objects, give getId.',
      );
    return id;
  };
  const indexOf = (list: readonly unknown[]) => {
    let index = indexes.get(list);
    // The same list may be read by another accessor, or have been added to.
    if (
      index?.size !== list.length ||
      (list.length && index.get(String(idOf(list[0]))) !== list[0])
    ) {
      index = new Map(list.map((item) => [String(idOf(item)), item]));
      if (index.size < list.length) throw new TypeError('Two items have the same id.');
      indexes.set(list, index);
    }
    return index;
  };
  return {
    idOf,
    nameOf(item) {
      const own = getName?.(item);
      if (own != null) return own;
      const name: unknown = memberOf(item, 'name') ?? idOf(item);
      return String(name);
    },
    isDisabled: (item) => isDisabled?.(item) ?? memberOf(item, 'disabled') === true,
    find: (list, id) => indexOf(list).get(id),
  };
}

import type { ItemOptions } from '@fieldwright/core';
import {
  findChoices,
  itemsAt,
  readItems,
  type Choices,
  type StoreSpec,
} from '@fieldwright/core/internal';

export interface OfferOptions<Item> extends ItemOptions<Item> {
  selectFirst?: boolean | undefined;
}

/** The items to show: the declaration's, unless the view model has its own, as a chained select's does. */
export function choicesOf<Item>(spec: StoreSpec, viewModel: OfferOptions<Item>): Choices<Item> {
  // A component's `field` prop is typed by the same items as its view model.
  const declared = findChoices(spec) as Choices<Item> | undefined;
  if (!declared)
    throw new TypeError(
      'This component needs a field that is declared by choice, choices or checkGroup.',
    );
  const { items = declared.items, selectFirst = declared.selectFirst } = viewModel;
  const reader = readItems<Item>({
    getId: viewModel.getId ?? declared.idOf,
    // Items that are read by another id are not the declaration's, and have none of its names.
    getName: viewModel.getName ?? (viewModel.getId ? undefined : declared.nameOf),
    isDisabled: viewModel.isDisabled ?? declared.isDisabled,
  });
  return { ...declared, ...reader, items, selectFirst };
}

const findItem = <Item>(choices: Choices, items: readonly Item[], id: string): Item | undefined =>
  choices.find(items, id) as Item | undefined;

/** The item of each id, where there is one. */
export const itemsFor = <Item>(
  choices: Choices<Item>,
  ids: readonly string[],
): (Item | undefined)[] =>
  ids.map((id, index) => findItem(choices, itemsAt(choices, index) ?? [], id));

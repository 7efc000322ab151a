import type { ChoiceOptions, ChoicesOptions, ItemId, Snapshot } from '@fieldwright/core';
import type { InputHTMLAttributes, ReactNode } from 'react';
import type { ChoicesStore, ChoiceStore } from '../choices/declare-choice.ts';
import type { ControlProps, FieldLook } from '../frame/view-model.ts';
import type { LoadItems } from './item-source.ts';
import type { LoadSelectedItems } from './use-tag-items.ts';

/** How a `SearchPicker` finds and shows its items, for one choice or for tags. */
export interface SearchLook<Item> extends FieldLook {
  /** In place of `items`, for data that is on a server. An id is then a string in the value. */
  loadItems?: LoadItems<Item> | undefined;
  /** How long typing must pause before `loadItems` is called. 250 by default. */
  searchDebounceMs?: number | undefined;
  /** `'combobox'`, the default, lists under the field. `'dialog'` opens a modal with the search bar on top. */
  presentation?: 'combobox' | 'dialog' | undefined;
  /** The dialog's title. By default the label. */
  title?: ReactNode;
  placeholder?: string | undefined;
  /** An item's row, in place of its name. */
  renderItem?: ((item: Item) => ReactNode) | undefined;
}

/** All that configures a `SearchPicker`, as one plain object. */
export interface SearchPickerViewModel<Item = unknown, Value = unknown>
  extends Omit<ChoiceOptions<Item, ItemId, Value>, 'columns' | 'displayFormat'>, SearchLook<Item> {
  /** The item of a value that is set from outside, so that its name shows before anything has loaded. */
  selectedItem?: Item | undefined;
}

type InputProps = Omit<
  InputHTMLAttributes<HTMLInputElement>,
  keyof ControlProps<unknown> | 'children' | 'type'
>;

/** The props of `SearchPicker`. */
export interface SearchPickerProps<Item = unknown, Value = string>
  extends ControlProps<Value>, InputProps {
  /** The store of a `choice()`. Its items and rules replace the view model's, but for `items`, which then narrow what is shown. */
  field?: ChoiceStore<Item> | undefined;
  viewModel?: SearchPickerViewModel<Item, Value> | undefined;
  /** Called with the whole item when the person chooses one, and with none when they clear it. */
  onSelectionChange?: ((item: Item | undefined) => void) | undefined;
}

/** All that configures a `SearchPicker` that shows tags, as one plain object. */
export interface SearchPickerTagsViewModel<Item = unknown>
  extends ChoicesOptions<Item>, SearchLook<Item> {
  /** Makes a picker with no `field` hold an array of ids, and show them as tags. */
  multiple?: true | undefined;
  /** The items of ids that are set from outside, so that their names show before anything has loaded. */
  selectedItems?: readonly Item[] | undefined;
  /** Loads the items of ids whose names are not known, such as a draft's. */
  loadSelectedItems?: LoadSelectedItems<Item> | undefined;
}

/** The props of a `SearchPicker` that shows tags. */
export interface SearchPickerTagsProps<Item = unknown, Id = string>
  extends Omit<ControlProps<readonly Id[]>, 'onValueChange'>, Omit<InputProps, 'multiple'> {
  /** The store of `choices()`. Its items and rules replace the view model's, but for `items`, which then narrow what is shown. */
  field?: ChoicesStore<Item, Id> | undefined;
  viewModel?: SearchPickerTagsViewModel<Item> | undefined;
  /** Called with the value, valid or not, each time it changes. */
  onValueChange?: ((value: Id[], snapshot: Snapshot<Id[], unknown>) => void) | undefined;
  /** Called with the items of all the tags that have one, when the person changes them. */
  onSelectionChange?: ((items: Item[]) => void) | undefined;
}

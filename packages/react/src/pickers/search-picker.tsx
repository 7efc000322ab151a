import type { ItemId } from '@fieldwright/core';
import { engineOf, findChoices } from '@fieldwright/core/internal';
import { forwardRef, type ReactElement, type Ref, type RefAttributes } from 'react';
import { OnePicker } from './one-picker.tsx';
import type { SearchPickerProps, SearchPickerTagsProps } from './picker-props.ts';
import { TagPicker } from './tag-picker.tsx';

type TagsProps = SearchPickerTagsProps<unknown, ItemId>;
type AnyProps = SearchPickerProps<unknown, unknown> | TagsProps;

function hasTags(props: AnyProps): props is TagsProps {
  const { field, viewModel = {} } = props;
  if (field) return findChoices(engineOf(field).spec)?.kind === 'many';
  return 'multiple' in viewModel && !!viewModel.multiple;
}

function SearchPickerWithRef(props: AnyProps, ref: Ref<HTMLInputElement>) {
  return hasTags(props) ? (
    <TagPicker {...props} inputRef={ref} />
  ) : (
    <OnePicker {...props} inputRef={ref} />
  );
}

type InputRef = RefAttributes<HTMLInputElement>;

/**
 * One choice from a long or remote list, found by typing. With the `field` of `choices`, or with `multiple` in
 * its view model, it holds any number, and shows them as tags. Without a `field` it is optional, until it
 * gets `required`. `ref` and other props go to the `<input>`.
 */
export const SearchPicker = /* @__PURE__ */ forwardRef(SearchPickerWithRef) as {
  <Item, Id extends ItemId = string>(
    props: SearchPickerTagsProps<Item, Id> &
      ({ field: object } | { viewModel: { multiple: true } }) &
      InputRef,
  ): ReactElement;
  <Item, Value = string>(props: SearchPickerProps<Item, Value> & InputRef): ReactElement;
};

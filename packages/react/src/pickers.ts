// An entry of its own, so that only those who import it need React Aria.
export { DateField, type DateFieldProps, type DateFieldViewModel } from './pickers/date-field.tsx';
export type { ItemPage, LoadItems } from './pickers/item-source.ts';
export type {
  SearchPickerProps,
  SearchPickerTagsProps,
  SearchPickerTagsViewModel,
  SearchPickerViewModel,
} from './pickers/picker-props.ts';
export { SearchPicker } from './pickers/search-picker.tsx';
export type { LoadSelectedItems } from './pickers/use-tag-items.ts';

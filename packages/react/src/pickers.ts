// An entry of its own, so that only those who import it need React Aria.
export { DateField, type DateFieldProps, type DateFieldViewModel } from './pickers/date-field.tsx';
export type { ItemPage, LoadItems } from './pickers/item-source.ts';
export {
  SearchPicker,
  type SearchPickerProps,
  type SearchPickerViewModel,
} from './pickers/search-picker.tsx';

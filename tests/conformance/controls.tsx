// Every control that the suite runs against. An entry has:
//   declare(options)   its declaration, given `strategy`, `required` and `initialValue`
//   Control            what is rendered, given `field`, `viewModel` and native props
//   samples            two values, each with what shows for it. The first passes `required`.
//                      `loose` is another spelling of the value, as a server may have it
//   role               of the element that has the name, the description and `aria-invalid`.
//                      One with no role has a `selector`, and `describe(page)` for its name and description
//   enter(page, sample), read(page)    with real keys or clicks; what shows, or '' for nothing
// Some cases name what else they need: `openPopup`, `focusText` and `autofill` are functions of the entry,
// and `readOnly`, `defaultValue`, `useWithoutScript` and `stayInButtons` are taken for granted. A control that has no such
// thing gives the reason in `lacks`, and the run prints it. Most of this comes from one of `kinds.ts`.
import {
  checkbox,
  checkGroup,
  choice,
  choices,
  custom,
  field,
  file,
  richText,
} from '@fieldwright/core';
import {
  Checkbox,
  CheckboxGroup,
  CustomTextField,
  Field,
  FileField,
  RadioGroup,
  Select,
  TextArea,
} from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import { pause } from './check.ts';
import * as kinds from './kinds.ts';
import {
  BareInput,
  Count,
  FieldOfParts,
  RadixCheckbox,
  RadixSelect,
  Rating,
} from './own-controls.tsx';

const NEEDS_SCRIPT = 'It takes nothing until it is hydrated';
const NO_DEFAULT = 'Its value is only in its store';
const NO_READ_ONLY = 'Radix has no read-only state';

const NAMES = ['Ann', 'Bo'].map((name) => ({ value: name, shown: name }));
const NAMES_IN_LINES = NAMES.map((sample) => ({ ...sample, loose: `${sample.value}\r\n` }));

const items = [
  { id: 'f1', name: 'Apple' },
  { id: 'f2', name: 'Pear' },
  { id: 'f3', name: 'Quince' },
];
const FRUITS = [items[1], items[2]].map(({ id, name }) => ({ value: id, shown: name }));

const FILES = ['a.txt', 'b.txt'].map((name) => ({ value: new File([name], name), shown: name }));

const MARCH = { type: 'date', min: '2027-03-01', max: '2027-03-31' };
const DAYS = [
  { value: '2027-03-12', shown: '03/12/2027', day: '12', loose: '2027-03-12T00:00:00.000Z' },
  { value: '2027-03-15', shown: '03/15/2027', day: '15', loose: '2027-03-15T23:00:00-08:00' },
];

async function loadItems(query) {
  await pause(10);
  const text = query.toLowerCase();
  return items.filter(({ id, name }) => id === text || name.toLowerCase().includes(text));
}

/** A component of ours. In a plain form it has no `field`, and its view model holds `options`. */
const ours = (Control, declare, options = {}, look = {}) => ({
  Control,
  declare: (more) => declare({ ...options, ...more }),
  look,
  standalone: options,
});

/** A control of an app's own, which always has a store. */
const own = (Control, declare, options, look) => ({
  ...ours(Control, declare, options, look),
  standalone: undefined,
});

const remote = { loadItems, searchDebounceMs: 0 };
const searchPicker = (options, look) => ({
  ...ours(SearchPicker, choice, options, look),
  ...kinds.searched,
  samples: FRUITS,
});
const remotePicker = (look) => ({
  ...searchPicker({}, { ...remote, ...look }),
  // Without it, a value that comes from outside shows as its id.
  lookFor: (value) => ({ selectedItem: items.find(({ id }) => id === value) }),
});

const FRUIT_LISTS = FRUITS.map(({ value, shown }) => ({
  value: [value],
  shown,
  loose: [value, value],
}));
const tagPicker = (options, look) => ({
  ...ours(SearchPicker, choices, options, { multiple: true, ...look }),
  ...kinds.tagged,
  samples: FRUIT_LISTS,
});

const rated = {
  role: 'radiogroup',
  enter: ({ user, find }, { shown }) => user.click(find(`[role=radio][value="${shown}"]`)),
  read: ({ findAll }) => findAll('[aria-checked=true]')[0]?.value ?? '',
  lacks: {
    ...kinds.ticked.lacks,
    defaultValue: NO_DEFAULT,
    readOnly: 'It has no read-only state',
    useWithoutScript: NEEDS_SCRIPT,
  },
};

export const CONTROLS = {
  CustomTextField: { ...ours(CustomTextField, field), ...kinds.typed, samples: NAMES_IN_LINES },
  'CustomTextField with a mask': {
    ...ours(CustomTextField, field, { type: 'currency' }),
    ...kinds.typed,
    samples: [
      { value: '1250.50', shown: '1,250.50', loose: 1250.5 },
      { value: '8.00', shown: '8.00', loose: '8' },
    ],
  },
  'CustomTextField with minor units': {
    ...ours(CustomTextField, field, { type: 'currency', valueAs: 'minorUnits' }),
    ...kinds.typed,
    samples: [
      { value: 125_050, shown: '1,250.50', loose: '1250.5' },
      { value: 0, shown: '0.00', loose: -0 },
    ],
  },
  'useInput on an <input>': {
    ...own(BareInput, field),
    ...kinds.typed,
    samples: NAMES_IN_LINES,
    lacks: { ...kinds.typed.lacks, defaultValue: NO_DEFAULT },
  },
  'Field parts': {
    ...own(FieldOfParts, field),
    ...kinds.typed,
    samples: NAMES_IN_LINES,
    madeOf: Field,
  },
  TextArea: { ...ours(TextArea, field), ...kinds.typed, samples: NAMES },
  Checkbox: { ...ours(Checkbox, checkbox), ...kinds.ticked },
  CheckboxGroup: {
    ...ours(CheckboxGroup, checkGroup, { items }),
    ...kinds.tickedInGroup,
    role: 'group',
    samples: FRUITS.map(({ value, shown }) => ({
      value: { [value]: true },
      shown,
      loose: { f1: false, [value]: true },
    })),
  },
  'CheckboxGroup for choices': {
    ...own(CheckboxGroup, choices, { items }),
    ...kinds.tickedInGroup,
    role: 'group',
    samples: FRUIT_LISTS,
    lacks: { ...kinds.tickedInGroup.lacks, defaultValue: NO_DEFAULT },
  },
  RadioGroup: {
    ...ours(RadioGroup, choice, { items }),
    ...kinds.tickedInGroup,
    role: 'radiogroup',
    samples: FRUITS,
  },
  Select: { ...ours(Select, choice, { items }), ...kinds.selected, samples: FRUITS },
  'Select with columns': {
    ...ours(Select, choice, {
      columns: [
        ['May', 'June'],
        ['Early', 'Late'],
      ],
    }),
    ...kinds.selected,
    role: 'group',
    describedRole: 'combobox',
    samples: ['June Late', 'May Early'].map((text) => ({
      value: text,
      shown: text,
      loose: text.split(' '),
    })),
  },
  'Select whose items narrow its field': {
    ...ours(Select, choice, { items }, { items: items.slice(1) }),
    ...kinds.selected,
    samples: FRUITS,
  },
  DateField: { ...ours(DateField, field, MARCH), ...kinds.pickedFromCalendar, samples: DAYS },
  SearchPicker: searchPicker({ items }),
  'SearchPicker as a dialog': searchPicker({ items }, { presentation: 'dialog' }),
  'SearchPicker with loadItems': remotePicker(),
  'SearchPicker as a dialog with loadItems': remotePicker({ presentation: 'dialog' }),
  FileField: { ...ours(FileField, file), ...kinds.uploaded, samples: FILES },
  'FileField with several': {
    ...ours(FileField, file, { multiple: true }),
    ...kinds.uploaded,
    samples: FILES.map(({ value, shown }) => ({ value: [value], shown })),
    lacks: { ...kinds.uploaded.lacks, useWithoutScript: 'An early choice adds to its files' },
  },
  'SearchPicker with tags': tagPicker({ items, allowCustom: true }),
  'SearchPicker with tags as a dialog': tagPicker({ items }, { presentation: 'dialog' }),
  'SearchPicker with tags and loadItems': tagPicker(
    {},
    { ...remote, loadSelectedItems: () => items },
  ),
  RichTextArea: {
    ...ours(RichTextArea, richText),
    ...kinds.typed,
    samples: NAMES.map(({ shown }) => ({
      value: [{ text: shown }],
      shown,
      loose: Array.from(shown, (text) => ({ text, bold: false })),
    })),
    autofill: undefined,
    lacks: {
      ...kinds.typed.lacks,
      autofill: 'Browsers fill in no editable elements',
    },
  },
  'useControl on a Radix checkbox': {
    ...own(RadixCheckbox, checkbox),
    ...kinds.ticked,
    lacks: {
      ...kinds.ticked.lacks,
      defaultValue: NO_DEFAULT,
      readOnly: NO_READ_ONLY,
      useWithoutScript: NEEDS_SCRIPT,
    },
  },
  'useControl on a custom rating': {
    ...own(Rating, custom, {
      initialValue: null,
      accepts: ({ stars }) => Number.isInteger(stars),
    }),
    ...rated,
    samples: [0, 2].map((stars) => ({ value: { stars }, shown: String(stars) })),
  },
  'useControl on an integer': {
    ...own(Count, field, { type: 'integer' }),
    ...rated,
    samples: [0, 2].map((value) => ({ value, shown: String(value), loose: String(value) })),
  },
  'useControl on a Radix select': {
    ...own(RadixSelect, choice, { items }, { items }),
    ...kinds.listed,
    samples: FRUITS,
    autofill: kinds.selected.autofill,
    lacks: {
      ...kinds.listed.lacks,
      defaultValue: NO_DEFAULT,
      readOnly: NO_READ_ONLY,
      useWithoutScript: NEEDS_SCRIPT,
    },
  },
};

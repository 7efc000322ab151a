'use client';
import {
  useState,
  type ChangeEvent,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { ComboBox } from 'react-aria-components/ComboBox';
import { hasFocus } from '../support/element.ts';
import { isImeKey } from '../support/ime.ts';
import { comboboxPropsOf, ComboboxParts } from './combobox-parts.tsx';
import { isAutofill, type NameEntry } from './name-entry.ts';
import type { Picker } from './picker.ts';
import { RETRY } from './result-list.tsx';
import { useResults } from './use-results.ts';

export function SearchCombobox({ picker }: { picker: Picker<NameEntry> }): ReactElement {
  const { frame, choices, options, id, name, entered, entry } = picker;
  const { language, element } = frame;
  const [isOpen, setOpen] = useState(false);
  const results = useResults(choices, options, isOpen ? (entered?.text ?? '') : undefined);
  const listing = { results, choices, language, renderItem: options.renderItem };

  // React Aria settles text against the rows that it has, among which the chosen item may not be.
  const own = {
    onChange(event: ChangeEvent<HTMLInputElement>) {
      if (isAutofill(event)) entry.fill(event.target.value);
      else entry.type(event.target.value);
    },
    onBlur({ currentTarget }: FocusEvent) {
      // It keeps focus when the person goes to another window.
      if (!hasFocus(currentTarget)) entry.leave(results);
    },
    onKeyDown({ key, currentTarget, nativeEvent }: KeyboardEvent) {
      if (isImeKey(nativeEvent)) return;
      if (key === 'Escape') entry.drop();
      if (key !== 'Enter' || results.state === 'failed') return;
      if (currentTarget.hasAttribute('aria-activedescendant')) entry.drop();
      else entry.leave(results);
    },
  };

  // It is how React Aria tells of a press on the row that is chosen already.
  const onInputChange = (text: string) => {
    if (text === name && element.current?.value !== name) entry.drop();
  };

  const onChange = (key: string | number | null) => {
    if (key === RETRY) return results.loadMore();
    if ((key ?? '') !== id) entry.choose(choices.find(results.items, String(key)));
  };

  return (
    <ComboBox
      {...comboboxPropsOf(picker)}
      value={id || null}
      onInputChange={onInputChange}
      onChange={onChange}
      onOpenChange={setOpen}
    >
      <ComboboxParts picker={picker} listing={listing} inputProps={own} onEscape={entry.drop} />
    </ComboBox>
  );
}

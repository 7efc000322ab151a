'use client';
import {
  useContext,
  useRef,
  useState,
  type ChangeEvent,
  type CompositionEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { ComboBox, ComboBoxStateContext } from 'react-aria-components/ComboBox';
import { isImeKey } from '../support/ime.ts';
import { listen } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { comboboxPropsOf, ComboboxParts } from './combobox-parts.tsx';
import { isAutofill } from './name-entry.ts';
import type { Picker, TagList } from './picker.ts';
import { RETRY } from './result-list.tsx';
import type { TagEntry } from './tag-entry.ts';
import { useResults } from './use-results.ts';

/** What a list of many does differently, which takes React Aria's state. */
function ListOfMany({ picker: { entered, frame } }: { picker: Picker }): null {
  const state = useLatest(useContext(ComboBoxStateContext));
  const isSearching = !!entered?.isSearch && !!entered.text;
  const isKept = !!entered && !entered.isSearch;
  const wasSearching = useRef(false);
  // A search ends with its pick. A list that is only browsed stays open for the next.
  useCommitEffect(() => {
    if (isKept || (wasSearching.current && !entered)) state.current?.setOpen(false);
    wasSearching.current = isSearching;
  }, [entered, isKept, isSearching, state]);
  // Tab would toggle the row that has focus, which is often the one that has just been chosen.
  useCommitEffect(() => {
    const input = frame.element.current;
    const keydown = ({ key }: globalThis.KeyboardEvent) => {
      if (key === 'Tab') state.current?.selectionManager.setFocusedKey(null);
    };
    return input ? listen(input, { keydown }) : undefined;
  }, [frame.element, state]);
  return null;
}

/** The input and the list of a picker that shows tags. */
export function TagCombobox({
  picker,
  tags,
}: {
  picker: Picker<TagEntry>;
  tags: TagList;
}): ReactElement {
  const { frame, choices, options, entered, entry } = picker;
  const text = entered?.text ?? '';
  const [isOpen, setOpen] = useState(false);
  const results = useResults(choices, options, isOpen ? text : undefined);
  useCommitEffect(() => entry.see(results));
  const { renderItem } = options;
  const listing = { results, choices, language: frame.language, renderItem, tags, query: text };

  const inputProps = {
    onChange(event: ChangeEvent<HTMLInputElement>) {
      const { isComposing = false }: Partial<InputEvent> = event.nativeEvent;
      if (isAutofill(event)) entry.fill(event.target.value);
      else entry.type(event.target.value, { isComposing });
    },
    onCompositionEnd({ currentTarget }: CompositionEvent<HTMLInputElement>) {
      entry.endComposition(currentTarget.value);
    },
    // Ahead of React Aria, which closes the list.
    onKeyDownCapture(event: KeyboardEvent<HTMLInputElement>) {
      const { key, repeat, currentTarget, nativeEvent } = event;
      if (picker.isLocked || isImeKey(nativeEvent)) return;
      if (key === 'Escape') entry.clearText();
      if (key !== 'Enter' || currentTarget.hasAttribute('aria-activedescendant')) return;
      // A key that is held must not add the text and then send the form.
      if (text || repeat) event.preventDefault();
      if (text && !repeat) entry.confirm(text, results);
    },
  };
  const onChange = (keys: (string | number)[]) => {
    if (keys.includes(RETRY) && !tags.ids.includes(RETRY)) results.loadMore();
    else tags.select(keys, text, results);
  };

  return (
    <ComboBox
      {...comboboxPropsOf(picker)}
      selectionMode="multiple"
      value={tags.ids}
      onChange={onChange}
      onOpenChange={setOpen}
    >
      <ComboboxParts
        picker={picker}
        listing={listing}
        inputProps={inputProps}
        onEscape={entry.clearText}
        hasItems={!!(options.loadItems ?? choices.items) || !choices.entryRule}
      />
      <ListOfMany picker={picker} />
    </ComboBox>
  );
}

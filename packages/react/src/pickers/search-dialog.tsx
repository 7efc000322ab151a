'use client';
import { translate } from '@fieldwright/core/internal';
import {
  useId,
  useRef,
  useState,
  type ChangeEvent,
  type CompositionEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { SecretInput } from '../frame/secret-input.tsx';
import { hasFocus, type TextElement } from '../support/element.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import { isImeKey } from '../support/ime.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { isAutofill } from './name-entry.ts';
import type { Picker } from './picker.ts';
import { SearchSheet } from './search-sheet.tsx';

const OPENING_KEYS = ['Enter', ' ', 'ArrowDown'];
const CLEARING_KEYS = ['Backspace', 'Delete'];

/** A browser gives focus back by itself, and jsdom doesn't. */
function returnTo(input: TextElement | null) {
  if (!input) return;
  const { activeElement, body } = input.ownerDocument;
  if (activeElement === body) moveFocus(input);
  if (!hasFocus(input)) return;
  // Chromium leaves no caret in the field, where a paste or an IME then finds no place.
  input.setSelectionRange(0, input.value.length);
  input.setSelectionRange(input.value.length, input.value.length);
}

/** The field is a text input all the same, so that it validates, and a key that is typed at it starts the search. */
export function SearchDialog({ picker }: { picker: Picker }): ReactElement {
  const { frame, name, entered, entry, isLocked, inputProps } = picker;
  const id = useId();
  const [firstQuery, setFirstQuery] = useState<string>();
  // The field's text during a composition, which opening the dialog would cut short.
  const [composed, setComposed] = useState<string>();
  const isOpen = firstQuery !== undefined;
  const open = (query = entered?.text ?? '') => {
    if (!isLocked) setFirstQuery(query);
  };
  if (isOpen && isLocked) setFirstQuery(undefined);
  else if (!isOpen && entered?.isSearch) open();

  const wasOpen = useRef(false);
  useCommitEffect(() => {
    if (wasOpen.current && !isOpen) returnTo(frame.element.current);
    wasOpen.current = isOpen;
  });
  const onClose = () => {
    entry.endSearch();
    setFirstQuery(undefined);
  };

  const own = {
    role: 'combobox',
    value: composed ?? entered?.text ?? name,
    inputMode: 'none',
    autoComplete: 'off',
    'aria-haspopup': 'dialog',
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? id : undefined,
    onClick: () => open(),
    onKeyDown(event: KeyboardEvent) {
      if (isLocked || isImeKey(event.nativeEvent)) return;
      // With tags only the text goes, and not the entries that are being looked up.
      if (event.key === 'Escape' && picker.tags) entry.choose(undefined);
      else if (event.key === 'Escape') entry.drop();
      if (OPENING_KEYS.includes(event.key)) open();
      else if (CLEARING_KEYS.includes(event.key)) entry.choose(undefined);
      else return;
      event.preventDefault();
    },
    onChange(event: ChangeEvent<HTMLInputElement>) {
      const { nativeEvent, target } = event;
      const { data, isComposing }: Partial<InputEvent> = nativeEvent;
      if (isComposing) setComposed(target.value);
      else if (isAutofill(event)) entry.fill(target.value);
      else open(data ?? target.value);
    },
    onCompositionEnd({ data }: CompositionEvent) {
      setComposed(undefined);
      if (data) open(data);
    },
  } as const;
  const Field = picker.isSecret ? SecretInput : 'input';

  return (
    <>
      <Field {...mergeProps(own, inputProps)} />
      <FieldButton
        data-part="options-button"
        tabIndex={-1}
        aria-label={translate('optionsButton', 'Show the options', {}, frame.language)}
        disabled={isLocked}
        onClick={() => {
          frame.element.current?.focus();
          open();
        }}
      >
        <Icon name="chevron" />
      </FieldButton>
      {isOpen && <SearchSheet picker={picker} id={id} firstQuery={firstQuery} onClose={onClose} />}
    </>
  );
}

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
import { Autocomplete } from 'react-aria-components/Autocomplete';
import type { Selection } from 'react-aria-components/ListBox';
import { Input, TextField } from 'react-aria-components/TextField';
import { renderSecretInput, SecretInput } from '../frame/secret-input.tsx';
import { hasFocus } from '../support/element.ts';
import { FieldButton } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import type { Picker } from './picker.ts';
import { ResultList, ResultStatus, RETRY } from './result-list.tsx';
import { useResults } from './use-results.ts';

interface SheetProps {
  picker: Picker;
  id: string;
  firstQuery: string;
  onClose: () => void;
}

/** The browser's own modal dialog, which brings the backdrop, Escape, and the return of focus. */
function Sheet({ picker, id, firstQuery, onClose }: SheetProps): ReactElement {
  const { frame, choices, options, choose } = picker;
  const { language } = frame;
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState(firstQuery);
  const results = useResults(choices, options, query);
  const listing = { results, choices, language, renderItem: options.renderItem };
  const searchLabel = translate('searchLabel', 'Search', {}, language);

  useCommitEffect(() => {
    if (!dialog.current!.open) dialog.current!.showModal();
    dialog.current!.querySelector('input')!.focus();
  }, []);

  const close = () => dialog.current!.close();
  const onSelectionChange = (selection: Selection) => {
    // Choosing the chosen item again gives no key.
    const [key] = selection;
    if (key === RETRY) return results.loadMore();
    if (key !== undefined) choose(choices.find(results.items, String(key)));
    close();
  };

  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- the backdrop's key is Escape
    <dialog
      ref={dialog}
      id={id}
      data-part="dialog"
      aria-labelledby={`${id}title`}
      onClose={onClose}
      onClick={({ target, currentTarget }) => target === currentTarget && close()}
    >
      <div data-part="dialog-header">
        <h2 id={`${id}title`} data-part="title">
          {options.title ?? frame.viewModel.label ?? picker.inputProps['aria-label']}
        </h2>
        <button
          type="button"
          data-part="close"
          aria-label={translate('closeButton', 'Close', {}, language)}
          onClick={close}
        >
          <Icon name="close" />
        </button>
      </div>
      <Autocomplete inputValue={query} onInputChange={setQuery}>
        <TextField aria-label={searchLabel} data-part="search-bar" validationBehavior="aria">
          {/* Its form is none, so that Enter in it submits nothing. */}
          <Input
            form=""
            // oxlint-disable-next-line jsx-a11y/role-has-required-aria-props, jsx-a11y/prefer-tag-over-role -- React Aria adds aria-controls
            role="combobox"
            aria-expanded
            inputMode="search"
            {...(picker.isSecret && { render: renderSecretInput })}
            placeholder={translate('searchPlaceholder', 'Search...', {}, language)}
          />
        </TextField>
        <ResultList
          listing={listing}
          aria-labelledby={`${id}title`}
          selectionMode="single"
          escapeKeyBehavior="none"
          selectedKeys={picker.id ? [picker.id] : []}
          onSelectionChange={onSelectionChange}
        />
      </Autocomplete>
      <ResultStatus listing={listing} />
    </dialog>
  );
}

/** The field is a text input all the same, so that it validates, and a key that is typed at it starts the search. */
export function SearchDialog({ picker }: { picker: Picker }): ReactElement {
  const { frame, name, inputProps, choose } = picker;
  const id = useId();
  const [firstQuery, setFirstQuery] = useState<string>();
  // The field's text during a composition, which opening the dialog would cut short.
  const [composed, setComposed] = useState<string>();
  const isOpen = firstQuery !== undefined;
  const open = (query = '') => {
    if (!inputProps.readOnly) setFirstQuery(query);
  };

  const onClose = () => {
    setFirstQuery(undefined);
    // Chromium gives focus back with no caret in the field, where a paste or an IME then finds no place.
    const input = frame.element.current!;
    if (!hasFocus(input)) return;
    input.setSelectionRange(0, input.value.length);
    input.setSelectionRange(input.value.length, input.value.length);
  };

  const own = {
    role: 'combobox',
    value: composed ?? name,
    inputMode: 'none',
    autoComplete: 'off',
    'aria-haspopup': 'dialog',
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? id : undefined,
    onClick: () => open(),
    onKeyDown(event: KeyboardEvent) {
      if (inputProps.readOnly || event.nativeEvent.isComposing) return;
      if (/^(Enter| |ArrowDown)$/.test(event.key)) open();
      else if (/^(Backspace|Delete)$/.test(event.key)) choose(undefined);
      else return;
      event.preventDefault();
    },
    onChange({ nativeEvent, target }: ChangeEvent<HTMLInputElement>) {
      const { data, isComposing } = nativeEvent as InputEvent;
      if (isComposing) setComposed(target.value);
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
        disabled={frame.isDisabled}
        onClick={() => {
          frame.element.current?.focus();
          open();
        }}
      >
        <Icon name="chevron" />
      </FieldButton>
      {isOpen && <Sheet {...{ picker, id, firstQuery }} onClose={onClose} />}
    </>
  );
}

'use client';
import { translate } from '@fieldwright/core/internal';
import { useRef, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { Autocomplete } from 'react-aria-components/Autocomplete';
import type { Selection } from 'react-aria-components/ListBox';
import { Input, TextField } from 'react-aria-components/TextField';
import { KEEP_EVENTS } from '../frame/popup-events.ts';
import { renderSecretInput } from '../frame/secret-input.tsx';
import { Icon } from '../support/icons.tsx';
import { isImeKey } from '../support/ime.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { closeModal, openModal, trapTab } from './modal.ts';
import { pasteList } from './paste-list.ts';
import type { Picker, TagList } from './picker.ts';
import { ResultList, ResultStatus, RETRY } from './result-list.tsx';
import { useResults } from './use-results.ts';

interface SheetProps {
  picker: Picker;
  id: string;
  firstQuery: string;
  onClose: () => void;
}

/** The browser's own modal dialog, with the search bar on top of the list. */
export function SearchSheet({ picker, id, firstQuery, onClose }: SheetProps): ReactElement {
  const { frame, choices, options, entry, tags } = picker;
  const { language } = frame;
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState(firstQuery);
  const results = useResults(choices, options, query);
  const listing = { results, choices, language, renderItem: options.renderItem, tags, query };
  const searchLabel = translate('searchLabel', 'Search', {}, language);

  const close = () => {
    closeModal(dialog.current!);
    onClose();
  };
  const latestClose = useLatest(close);
  useCommitEffect(() => {
    const stop = openModal(dialog.current!, () => latestClose.current());
    dialog.current!.querySelector('input')?.focus();
    return stop;
  }, [latestClose]);

  const selectTags = ({ ids, select }: TagList, selection: Selection) => {
    if (selection === 'all') return;
    if (selection.has(RETRY) && !ids.includes(RETRY)) return results.loadMore();
    select(selection, query, results);
    // A search ends with its pick. A list that is only browsed stays open for the next.
    if (query) close();
  };
  const confirm = (text: string) => {
    close();
    entry.confirm(text, results);
  };
  const onSelectionChange = (selection: Selection) => {
    if (tags) return selectTags(tags, selection);
    // Choosing the chosen item again gives no key.
    const [key] = selection;
    if (key === RETRY) return results.loadMore();
    if (key !== undefined) entry.choose(choices.find(results.items, String(key)));
    close();
  };
  const hasMoved = useRef(false);
  const search = (text: string) => {
    hasMoved.current = false;
    setQuery(text);
  };
  // The row that has focus by itself is still the last search's first, which the person didn't mean.
  const takeEarlyEnter = (event: KeyboardEvent) => {
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') hasMoved.current = true;
    const isStale = results.state === 'loading' && results.query !== query;
    // With tags no row has focus by itself, since Return on a chosen one would remove it.
    const isEarly = (isStale || !!tags) && !hasMoved.current;
    if (event.key !== 'Enter' || !isEarly || !query || isImeKey(event.nativeEvent)) return;
    event.preventDefault();
    event.stopPropagation();
    confirm(query);
  };
  const events = {
    onKeyDownCapture: trapTab,
    onClick({ target, currentTarget }: MouseEvent) {
      // The backdrop counts as the dialog itself.
      if (target === currentTarget) close();
    },
  };

  return (
    <dialog
      {...mergeProps(KEEP_EVENTS, events)}
      ref={dialog}
      id={id}
      data-part="dialog"
      aria-labelledby={`${id}title`}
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
      <Autocomplete inputValue={query} onInputChange={search} disableAutoFocusFirst={!!tags}>
        <TextField aria-label={searchLabel} data-part="search-bar" validationBehavior="aria">
          {/* Its form is none, so that Enter in it submits nothing. */}
          <Input
            form=""
            // oxlint-disable-next-line jsx-a11y/role-has-required-aria-props, jsx-a11y/prefer-tag-over-role -- React Aria adds aria-controls
            role="combobox"
            aria-expanded
            inputMode="search"
            onKeyDownCapture={takeEarlyEnter}
            {...(tags && { onPaste: pasteList({ confirm }) })}
            {...(picker.isSecret && { render: renderSecretInput })}
            placeholder={translate('searchPlaceholder', 'Search...', {}, language)}
          />
        </TextField>
        <ResultList
          listing={listing}
          aria-labelledby={`${id}title`}
          selectionMode={tags ? 'multiple' : 'single'}
          escapeKeyBehavior="none"
          // Otherwise it closes as the press begins, and the rest of the press goes to what is behind it.
          shouldSelectOnPressUp
          selectedKeys={tags?.ids ?? (picker.id ? [picker.id] : [])}
          onSelectionChange={onSelectionChange}
        />
      </Autocomplete>
      <ResultStatus listing={listing} />
    </dialog>
  );
}

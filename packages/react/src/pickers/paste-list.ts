import type { ClipboardEvent } from 'react';
import type { Entry } from './picker.ts';
import { isListText } from './read-tags.ts';

/** An input's `onPaste` that adds a pasted list, whose line breaks the input itself would turn into spaces. */
export const pasteList =
  (entry: Pick<Entry, 'confirm'>) =>
  (event: ClipboardEvent<HTMLInputElement>): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (!isListText(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    entry.confirm(value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0));
  };

import { hasFocus } from '../support/element.ts';

/** Notes the selection before an input's `type` changes. Returns what puts it back after. */
export function keepSelection(input: HTMLInputElement): () => void {
  const { value, selectionStart, selectionEnd, selectionDirection } = input;
  return () => {
    if (!hasFocus(input) || input.value !== value) return;
    // Chrome moves the caret to the start when it next lays the input out, so have that done first.
    input.getBoundingClientRect();
    input.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  };
}

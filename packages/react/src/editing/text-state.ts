import type { TextState } from '@fieldwright/core/internal';
import { hasFocus, type TextElement } from '../support/element.ts';

/** `type="email"` and `type="number"` have no selection, so the caret is taken to be at the end. */
export const readState = ({ value, selectionStart, selectionEnd }: TextElement): TextState => ({
  text: value,
  start: selectionStart ?? value.length,
  end: selectionEnd ?? value.length,
});

/** An element alters what it can't hold, such as a line break in an `<input>`. */
export function textHeldBy(element: TextElement, text: string): string {
  if (text === element.value) return text;
  const copy = element.cloneNode() as TextElement;
  copy.value = text;
  return copy.value;
}

/** React notes what is assigned to `element.value`. Through the prototype's setter it sees nothing, and so reports a change. */
export function setValueUnseen(element: TextElement, text: string): void {
  const prototype = Reflect.getPrototypeOf(element)!;
  Reflect.set(prototype, 'value', text, element);
}

/** React calls `onChange` only if the text differs from the last one that it saw, so that one is set to `reactSaw`. */
export function writeState(element: TextElement, state: TextState, reactSaw: string): void {
  element.value = reactSaw;
  setValueUnseen(element, state.text);
  // Even if the caret is there already: Testing Library keeps one of its own, and has seen only the first write.
  setSelection(element, state);
}

function setSelection(element: TextElement, { text, start, end }: TextState) {
  // Safari moves focus to an element whose selection is set.
  if (element.value === text && hasFocus(element) && element.selectionStart != null)
    element.setSelectionRange(start, end);
}

export function select(element: TextElement, state: TextState): void {
  if (element.selectionStart !== state.start || element.selectionEnd !== state.end)
    setSelection(element, state);
}

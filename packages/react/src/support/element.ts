import type { TextState } from '@fieldwright/core/internal';

/** The elements that Fieldwright binds to. */
export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** Asks the element's own root, so that it holds in a shadow root and in an iframe. */
export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;

/** During a `blur`: the person went to another window, and has not left the field. */
export const isWindowBlur = (element: Element): boolean =>
  hasFocus(element) && !element.ownerDocument.hasFocus();

/** `type="email"` and `type="number"` have no selection, so the caret is taken to be at the end. */
export const readState = ({ value, selectionStart, selectionEnd }: TextElement): TextState => ({
  text: value,
  start: selectionStart ?? value.length,
  end: selectionEnd ?? value.length,
});

/**
 * React calls `onChange` only if the text differs from the last one assigned to `element.value`.
 * So that one is set to `reactSaw`, and the new text goes in through the prototype's setter.
 */
export function writeState(element: TextElement, state: TextState, reactSaw: string): void {
  element.value = reactSaw;
  Reflect.set(Object.getPrototypeOf(element) as object, 'value', state.text, element);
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

/** A checkbox's `value` is no text of the person's, and a file input's can't be set. */
export const holdsText = (element: TextElement): boolean =>
  !/checkbox|radio|file|button|submit/.test(element.type);

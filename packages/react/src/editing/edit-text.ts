// Edits that a script makes for the person. They take the same road as a key.
import { applyEdit, lastCharacter, withCaret } from '@fieldwright/core/internal';
import { hasFocus, readState, type TextElement } from '../support/element.ts';
import { roadOf } from './attach.ts';
import { reread, takeEdit, type Road } from './pipeline.ts';

export const isEditable = (element: TextElement): boolean =>
  !element.readOnly && !element.matches(':disabled');

/** Ends a composition as it stands, and notes the selection that undo will bring back. */
export function prepare(element: TextElement): Road {
  const road = roadOf(element);
  if (road.isComposing) {
    road.isComposing = false;
    takeEdit(road, 'insertCompositionText');
  }
  reread(road);
  road.settled = { ...road.settled, ...readState(element) };
  return road;
}

function splice(element: TextElement, start: number, end: number, data: string, inputType: string) {
  // An email or number input has no ranges. Neither way is seen by React, which so reports the change.
  if (element.selectionStart === null)
    Reflect.set(
      Object.getPrototypeOf(element) as object,
      'value',
      element.value.slice(0, start) + data + element.value.slice(end),
      element,
    );
  else element.setRangeText(data, start, end, 'end');
  element.dispatchEvent(
    new InputEvent('input', { bubbles: true, composed: true, inputType, data }),
  );
}

export function insertText(element: TextElement, text: string): void {
  if (!isEditable(element)) return;
  // Chromium would replace a composition, and sends an `input` event for each line of a longer text.
  const isPlain = !roadOf(element).isComposing && /^(.+|\n)$/.test(text);
  const { start, end } = prepare(element).settled;
  const isDone =
    // oxlint-disable-next-line typescript/no-deprecated -- it alone keeps to `maxlength`, and leads to `change`
    isPlain && hasFocus(element) && element.ownerDocument.execCommand?.('insertText', false, text);
  if (!isDone) splice(element, start, end, text, 'insertText');
  // A browser follows the caret only for its own keys.
  if (readState(element).end < element.value.length) return;
  const forward = getComputedStyle(element).direction === 'rtl' ? -1 : 1;
  element.scrollTo?.(forward * element.scrollWidth, element.scrollHeight);
}

export function deleteBackward(element: TextElement): void {
  if (!isEditable(element)) return;
  const { text, start, end } = prepare(element).settled;
  const from = start < end ? start : start - lastCharacter(text.slice(0, start)).length;
  if (from < end) splice(element, from, end, '', 'deleteContentBackward');
}

/**
 * Replaces a range as one step of undo, or not at all: cut to a limit, a replacement that spans
 * many matches would lose the text between them. Returns whether it did.
 */
export function replaceRange(
  element: TextElement,
  start: number,
  end: number,
  text: string,
): boolean {
  if (!isEditable(element)) return false;
  const road = prepare(element);
  const { value } = element;
  const proposed = withCaret(value.slice(0, start) + text + value.slice(end), start + text.length);
  const { refusal } = applyEdit(road.settled, proposed, [...road.riders], 'insertFromYank');
  if (refusal) {
    road.refusal = { ...refusal, isPartial: false };
    reread(road);
  } else splice(element, start, end, text, 'insertFromYank');
  return !refusal;
}

// Edits that a script makes for the person. They go through the pipeline as a key does.
import { lastCharacter, withCaret } from '@fieldwright/core/internal';
import { hasFocus, type TextElement } from '../support/element.ts';
import { pipelineOf, type EditPipeline } from './pipeline.ts';
import { readState, setValueUnseen } from './text-state.ts';

const ONE_LINE_OR_BREAK = /^(.+|\n)$/;

export const isEditable = (element: TextElement): boolean =>
  !element.readOnly && !element.matches(':disabled');

/** Does for a script's edit what `beforeinput` does for a key. */
export function beginEdit(element: TextElement): EditPipeline {
  const pipeline = pipelineOf(element);
  pipeline.interruptComposition();
  pipeline.noteSelection();
  return pipeline;
}

function splice(element: TextElement, start: number, end: number, data: string, inputType: string) {
  const { value } = element;
  // An email or number input has no ranges. Neither way is seen by React, which so reports the change.
  if (element.selectionStart === null)
    setValueUnseen(element, value.slice(0, start) + data + value.slice(end));
  else element.setRangeText(data, start, end, 'end');
  element.dispatchEvent(
    new InputEvent('input', { bubbles: true, composed: true, inputType, data }),
  );
}

/** Deprecated, but it alone keeps to `maxlength`, and leads to `change`. Returns whether it worked. */
const insertNatively = (element: TextElement, text: string) =>
  // oxlint-disable-next-line typescript/no-deprecated
  hasFocus(element) && element.ownerDocument.execCommand?.('insertText', false, text);

/** A browser follows the caret only for its own keys. */
function scrollToEnd(element: TextElement) {
  const forward = getComputedStyle(element).direction === 'rtl' ? -1 : 1;
  element.scrollTo?.(forward * element.scrollWidth, element.scrollHeight);
}

export function insertText(element: TextElement, text: string): void {
  if (!isEditable(element)) return;
  // Chromium would replace a composition, and sends an `input` event for each line of a longer text.
  const isPlain = !pipelineOf(element).isComposing && ONE_LINE_OR_BREAK.test(text);
  const { start, end } = beginEdit(element).settled;
  const isDone = isPlain && insertNatively(element, text);
  if (!isDone) splice(element, start, end, text, 'insertText');
  if (readState(element).end >= element.value.length) scrollToEnd(element);
}

export function deleteBackward(element: TextElement): void {
  if (!isEditable(element)) return;
  const { text, start, end } = beginEdit(element).settled;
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
  const pipeline = beginEdit(element);
  const { value } = element;
  const proposed = withCaret(value.slice(0, start) + text + value.slice(end), start + text.length);
  const { refusal } = pipeline.preview(proposed, 'insertFromYank');
  if (refusal) pipeline.refuse({ ...refusal, isPartial: false });
  else splice(element, start, end, text, 'insertFromYank');
  return !refusal;
}

import { moveFocus } from '../field/bound-fields.ts';
import { writeState, type TextElement } from '../support/element.ts';
import { roadOf } from './attach.ts';
import { reportWrite } from './pipeline.ts';

/** Replaces an element's whole text as one edit of the person's, which undo takes back. */
export function replaceText(element: TextElement, text: string): void {
  const before = element.value;
  if (before === text || element.readOnly) return;
  moveFocus(element);
  element.select();
  // Deprecated, but the only way onto the browser's own undo stack, which shake-to-undo uses.
  // oxlint-disable-next-line typescript/no-deprecated
  if (element.ownerDocument.execCommand?.(text ? 'insertText' : 'delete', false, text)) return;
  const road = roadOf(element);
  road.isComposing = false;
  writeState(element, { text, start: text.length, end: text.length }, before);
  reportWrite(road);
}

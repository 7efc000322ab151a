import { withCaret } from '@fieldwright/core/internal';
import type { TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { pipelineOf } from './pipeline.ts';
import { writeState } from './text-state.ts';

/** Replaces an element's whole text as one edit of the person's, which undo takes back. */
export function replaceText(element: TextElement, text: string): void {
  const before = element.value;
  if (before === text || element.readOnly) return;
  moveFocus(element);
  element.select();
  // Deprecated, but the only way onto the browser's own undo stack, which shake-to-undo uses.
  // oxlint-disable-next-line typescript/no-deprecated
  if (element.ownerDocument.execCommand?.(text ? 'insertText' : 'delete', false, text)) return;
  const pipeline = pipelineOf(element);
  pipeline.isComposing = false;
  writeState(element, withCaret(text), before);
  pipeline.dispatchInput();
}

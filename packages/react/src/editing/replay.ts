// Undo and redo for buttons.
import type { TextElement } from '../support/element.ts';
import type { Stop } from '../support/listen.ts';
import { attach } from './attach.ts';
import { historyOf, type HistoryAction } from './bind-history.ts';
import { beginEdit } from './edit-text.ts';
import { revealSelection } from './highlights.ts';
import { pipelineOf } from './pipeline.ts';

function hasStep(element: TextElement, action: HistoryAction) {
  const history = historyOf(element)?.history;
  const steps = action === 'undo' ? history?.done : history?.undone;
  return !element.readOnly && !!steps?.length;
}

/** A phone's keyboard composes every word, so what is being composed counts as the latest step. */
export function canReplay(element: TextElement, action: HistoryAction): boolean {
  const { isComposing, settled } = pipelineOf(element);
  const hasComposedText = isComposing && element.value !== settled.text;
  return hasComposedText ? action === 'undo' : hasStep(element, action);
}

export function replay(element: TextElement, action: HistoryAction): void {
  beginEdit(element);
  if (!hasStep(element, action)) return;
  historyOf(element)?.replay(action);
  revealSelection(element);
}

/** Scrolls to what a shortcut undoes, as the browser does in its own history. */
export const revealReplays = (element: TextElement): Stop =>
  attach(element, { onReplay: () => revealSelection(element) });

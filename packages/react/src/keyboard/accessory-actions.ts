import { historyOf } from '../editing/bind-history.ts';
import { moveFocus } from '../field/bound-fields.ts';
import { isEditable, prepare, replaceRange } from '../editing/edit-text.ts';
import type { TextElement } from '../support/element.ts';
import { revealSelection } from '../editing/highlights.ts';
import { neighbourOf } from './return-key.ts';
import { roadOf } from '../editing/attach.ts';

/** What a ready button of an accessory does. */
export type AccessoryAction =
  'clear' | 'done' | 'previous' | 'next' | 'undo' | 'redo' | 'selectAll';

interface Action {
  readonly label: string;
  readonly can: (element: TextElement) => boolean;
  readonly act: (element: TextElement) => unknown;
}

const moving = (label: string, step: 1 | -1): Action => ({
  label,
  can: (element) => !!neighbourOf(element, step),
  act: (element) => moveFocus(neighbourOf(element, step) ?? null),
});

/** A phone's keyboard composes every word, so what is being composed counts as the latest step. */
export function canReplay(element: TextElement, way: 'undo' | 'redo'): boolean {
  const { isComposing, settled } = roadOf(element);
  return isComposing && element.value !== settled.text
    ? way === 'undo'
    : historyOf(element).can(way);
}

export function replay(element: TextElement, way: 'undo' | 'redo'): void {
  prepare(element);
  if (historyOf(element).go(way)) revealSelection(element);
}

const replaying = (label: string, way: 'undo' | 'redo'): Action => ({
  label,
  can: (element) => canReplay(element, way),
  act: (element) => replay(element, way),
});

export const actionsByName = (): Record<AccessoryAction, Action> => ({
  clear: {
    label: 'Clear',
    can: (element) => !!element.value && isEditable(element),
    act: (element) => replaceRange(element, 0, element.value.length, ''),
  },
  done: { label: 'Done', can: () => true, act: (element) => element.blur() },
  previous: moving('Previous', -1),
  next: moving('Next', 1),
  undo: replaying('Undo', 'undo'),
  redo: replaying('Redo', 'redo'),
  selectAll: {
    label: 'Select all',
    can: (element) => !!element.value,
    act: (element) => element.select(),
  },
});

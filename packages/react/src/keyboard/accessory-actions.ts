import type { HistoryAction } from '../editing/bind-history.ts';
import { isEditable, replaceRange } from '../editing/edit-text.ts';
import { canReplay, replay } from '../editing/replay.ts';
import type { TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { neighbourOf } from './return-key.ts';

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

const replaying = (label: string, action: HistoryAction): Action => ({
  label,
  can: (element) => canReplay(element, action),
  act: (element) => replay(element, action),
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

import type { HistoryAction } from '../editing/bind-history.ts';
import { isEditable, replaceRange } from '../editing/edit-text.ts';
import { canReplay, replay } from '../editing/replay.ts';
import type { TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { neighbourOf } from './field-order.ts';

/** What a ready button of an accessory does. */
export type AccessoryAction =
  'clear' | 'done' | 'previous' | 'next' | 'undo' | 'redo' | 'selectAll';

interface Action {
  readonly label: string;
  readonly can: (element: TextElement) => boolean;
  readonly act: (element: TextElement) => unknown;
}

/* @__NO_SIDE_EFFECTS__ */
const moving = (label: string, side: 'next' | 'previous'): Action => ({
  label,
  can: (element) => !!neighbourOf(element, side),
  act: (element) => moveFocus(neighbourOf(element, side)),
});

/* @__NO_SIDE_EFFECTS__ */
const replaying = (label: string, action: HistoryAction): Action => ({
  label,
  can: (element) => canReplay(element, action),
  act: (element) => replay(element, action),
});

export const ACCESSORY_ACTIONS: Record<AccessoryAction, Action> = {
  clear: {
    label: 'Clear',
    can: (element) => !!element.value && isEditable(element),
    act: (element) => replaceRange(element, 0, element.value.length, ''),
  },
  done: { label: 'Done', can: () => true, act: (element) => element.blur() },
  previous: moving('Previous', 'previous'),
  next: moving('Next', 'next'),
  undo: replaying('Undo', 'undo'),
  redo: replaying('Redo', 'redo'),
  selectAll: {
    label: 'Select all',
    can: (element) => !!element.value,
    act: (element) => element.select(),
  },
};

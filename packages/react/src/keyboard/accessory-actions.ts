import type { HistoryAction } from '../editing/bind-history.ts';
import { moveFocus } from '../support/focus.ts';
import type { EditTarget } from './editors.ts';
import { neighbourOf } from './field-order.ts';

/** What a ready button of an accessory does. */
export type AccessoryAction =
  'clear' | 'done' | 'previous' | 'next' | 'undo' | 'redo' | 'selectAll';

interface Action {
  readonly label: string;
  readonly can: (target: EditTarget) => boolean;
  readonly act: (target: EditTarget) => unknown;
}

/* @__NO_SIDE_EFFECTS__ */
const moving = (label: string, side: 'next' | 'previous'): Action => ({
  label,
  can: ({ field }) => !!neighbourOf(field, side),
  act: ({ field }) => moveFocus(neighbourOf(field, side)),
});

/* @__NO_SIDE_EFFECTS__ */
const replaying = (label: string, action: HistoryAction): Action => ({
  label,
  can: (target) => target.canReplay(action),
  act: (target) => target.replay(action),
});

export const ACCESSORY_ACTIONS: Record<AccessoryAction, Action> = {
  clear: {
    label: 'Clear',
    can: (target) => target.hasText() && target.isEditable(),
    act: (target) => target.clear(),
  },
  done: { label: 'Done', can: () => true, act: ({ element }) => element.blur() },
  previous: moving('Previous', 'previous'),
  next: moving('Next', 'next'),
  undo: replaying('Undo', 'undo'),
  redo: replaying('Redo', 'redo'),
  selectAll: {
    label: 'Select all',
    can: (target) => target.hasText(),
    act: (target) => target.selectAll(),
  },
};

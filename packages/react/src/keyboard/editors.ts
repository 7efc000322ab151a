// Text controls that are no input or text area make themselves known here.
import type { HistoryAction } from '../editing/bind-history.ts';
import type { TextElement } from '../support/element.ts';
import type { Stop } from '../support/listen.ts';

/** A text control of any kind, as an accessory sees it. */
export interface EditTarget {
  /** What has focus. */
  readonly element: HTMLElement;
  /** What stands for it among its form's fields. */
  readonly field: TextElement;
  readonly hasText: () => boolean;
  readonly isEditable: () => boolean;
  readonly clear: () => unknown;
  readonly selectAll: () => void;
  readonly canReplay: (action: HistoryAction) => boolean;
  readonly replay: (action: HistoryAction) => void;
  /** For a control whose own history a script can't reach. */
  readonly keepHistory?: () => Stop;
  /** Calls back when an answer above may have changed. */
  readonly subscribe: (listener: () => void) => Stop;
}

const editors = new WeakMap<Element, EditTarget>();

export const findEditor = (element: Element): EditTarget | undefined => editors.get(element);

export function registerEditor(target: EditTarget): Stop {
  editors.set(target.element, target);
  return () => editors.delete(target.element);
}

// The order in which Return, and an accessory's arrows, go through fields.
import { rootOf, type TextElement } from '../support/element.ts';
import { controlsOf } from '../support/form-controls.ts';
import { focusTargetOf, visibleControlOf } from '../support/stand-in.ts';

export const FIELDS =
  'input:not([type=hidden],[type=submit],[type=reset],[type=button],[type=image],[type=file]),select,textarea';

type Field = TextElement | HTMLSelectElement;

const isField = (element: Element): element is Field => element.matches(FIELDS);

/** A form's fields, wherever they stand, or else those under a node that have no form. */
export const fieldsIn = (scope: ParentNode, form: HTMLFormElement | null): Field[] =>
  form
    ? controlsOf(form).filter(isField)
    : [...scope.querySelectorAll<Field>(FIELDS)].filter((field) => !field.form);

export const anyDialogOf = (field: Element): Element | null =>
  field.closest('dialog,[role=dialog],[role=alertdialog]');

/** What is behind a dialog is out of reach from within it. */
export const withinDialog = (fields: Field[], dialog: Element | null): Field[] =>
  dialog ? fields.filter((field) => dialog.contains(field)) : fields;

const isVisible = (element: HTMLElement) =>
  !element.closest('[hidden],[inert]') &&
  (element.checkVisibility?.({ visibilityProperty: true }) ??
    getComputedStyle(element).display !== 'none');

/** Whether focus may be sent to a field. A stand-in is no tab stop, but passes it on. */
export function isStop(field: Field): boolean {
  if (field.matches(':disabled,[readonly]')) return false;
  const target = focusTargetOf(field);
  if (target === field)
    return (field.tabIndex >= 0 || field.hasAttribute('data-stand-in')) && isVisible(field);
  // A control that is a field itself, or sends its focus to one, is a stop without its stand-in.
  if (isField(target) && isStop(target)) return false;
  return !target.matches(':disabled') && isVisible(target);
}

const standsFor = (standIn: Field, field: Field) => visibleControlOf(standIn).contains(field);

const areOneGroup = (first: Field, second: Field) =>
  first.type === 'radio' && second.type === 'radio' && first.name === second.name;

/** A group of radio buttons is one stop: the one that is chosen, if one is. */
function stopAfter(fields: readonly Field[], field: Field) {
  const later = fields.slice(fields.indexOf(field) + 1);
  const next = later.find(
    (other) => !areOneGroup(field, other) && !standsFor(other, field) && isStop(other),
  );
  if (!next) return undefined;
  return fields.find((other) => areOneGroup(next, other) && other.matches(':checked')) ?? next;
}

/** The field after or before one, in its form or else on its page, and never out of its dialog. */
export function neighbourOf(
  field: TextElement,
  side: 'next' | 'previous',
): HTMLElement | undefined {
  const fields = withinDialog(fieldsIn(rootOf(field), field.form), anyDialogOf(field));
  return stopAfter(side === 'next' ? fields : fields.reverse(), field);
}

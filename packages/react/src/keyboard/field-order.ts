// The order in which Return, and an accessory's arrows, go through fields.
import { rootOf, type TextElement } from '../support/element.ts';

export const FIELDS =
  'input:not([type=hidden],[type=submit],[type=reset],[type=button],[type=image],[type=file]),select,textarea';

type Field = TextElement | HTMLSelectElement;

/** The fields under a node that belong to a form, or to none. */
export const fieldsIn = (scope: ParentNode, form: HTMLFormElement | null): Field[] =>
  [...scope.querySelectorAll<Field>(FIELDS)].filter((field) => field.form === form);

const isVisible = (field: Field) =>
  field.checkVisibility?.({ visibilityProperty: true }) ??
  getComputedStyle(field).display !== 'none';

/** Whether focus may be sent to a field. An editor's stand-in is no tab stop, but passes it on. */
export const isStop = (field: Field): boolean =>
  (field.tabIndex >= 0 || field.hasAttribute('data-stand-in')) &&
  !field.matches(':disabled,[readonly]') &&
  !field.closest('[hidden],[inert]') &&
  isVisible(field);

const areOneGroup = (first: Field, second: Field) =>
  first.type === 'radio' && second.type === 'radio' && first.name === second.name;

/** A group of radio buttons is one stop: the one that is chosen, if one is. */
function stopAfter(fields: readonly Field[], field: Field) {
  const later = fields.slice(fields.indexOf(field) + 1);
  const next = later.find((other) => !areOneGroup(field, other) && isStop(other));
  if (!next) return undefined;
  return fields.find((other) => areOneGroup(next, other) && other.matches(':checked')) ?? next;
}

/** The field after or before one, in its form or else on its page. */
export function neighbourOf(
  field: TextElement,
  side: 'next' | 'previous',
): HTMLElement | undefined {
  const fields = fieldsIn(field.form ?? rootOf(field), field.form);
  return stopAfter(side === 'next' ? fields : fields.reverse(), field);
}

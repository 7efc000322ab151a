import { visitAll, type FormEngine } from '@fieldwright/core/internal';
import { elementOf, storeOf } from '../field/bound-fields.ts';
import { focusError, hasError, showsOwnError } from '../field/control-errors.ts';
import { boxOf, fieldRootOf, rootOf, type TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { controlsOf } from '../support/form-controls.ts';
import { holdsFocus, visibleControlOf } from '../support/stand-in.ts';

/** A bare input's label and message are within this many pixels of it. */
const NEARBY = 40;

/** How far inside its edges a field component is looked for. */
const INSET = 2;

/** Whether all of a field is in view, and nothing, such as a sticky header, covers it. */
function isInClearView(field: Element, isBare: boolean) {
  const { left, width, top, bottom } = field.getBoundingClientRect();
  const margin = isBare ? NEARBY : -INSET;
  return [top - margin, bottom + margin].every((y) => {
    const hit = rootOf(field).elementFromPoint?.(left + width / 2, y);
    if (!hit) return false;
    return isBare ? hit.closest('form') === field.closest('form') : field.contains(hit);
  });
}

/** Centres a control's field, unless it can be seen already. */
export function bringIntoView(element: Element): void {
  const control = visibleControlOf(element);
  const field = fieldRootOf(control) ?? control;
  if (!isInClearView(field, field === control)) field.scrollIntoView?.({ block: 'center' });
}

/** Nothing in a closed `<details>` can take focus. */
export function unfold(control: Element): void {
  const details = control.closest<HTMLDetailsElement>('details:not([open])');
  if (!details) return;
  details.open = true;
  unfold(details);
}

/** Focuses the first control on the page that has an error and can take focus. */
function focusFirst(form: HTMLFormElement, engine: FormEngine, repeated: Element | undefined) {
  const tryFocus = (control: TextElement | undefined) => {
    const error = control && storeOf(control)?.getSnapshot().error;
    if (!control || !(error || hasError(control))) return false;
    unfold(control);
    focusError(control, control === repeated ? error : undefined);
    // An editor's stand-in passes focus on.
    return holdsFocus(control) || !!boxOf(control)?.matches(':focus-within');
  };
  let found = controlsOf(form).find(tryFocus);
  // A field in a portal belongs to the store, and not to the element.
  visitAll(engine.root, (node) => {
    const control = elementOf(node.engine);
    if (!found && control?.form !== form && tryFocus(control)) found = control;
  });
  return found;
}

const comesBefore = (first: Element, second: Element) =>
  !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);

/**
 * Takes the person to a form's first error. `repeated` is the control whose error was showing
 * already. `onUnseen` is called if no error is anywhere on the page.
 */
export function focusFirstError(
  form: HTMLFormElement,
  engine: FormEngine,
  repeated: Element | undefined,
  onUnseen: () => void,
): void {
  // At once, since a phone opens its keyboard only within the tap.
  const focused = focusFirst(form, engine, repeated);
  // And again once the messages, or the step that holds the field, have been rendered.
  requestAnimationFrame(() => {
    if (!form.isConnected || (focused?.isConnected && !holdsFocus(focused))) return;
    const control = focusFirst(form, engine, undefined);
    const message = form.querySelector<HTMLElement>('[data-form-message]:not(:empty)');
    const target = message && (!control || comesBefore(message, control)) ? message : control;
    if (!target) return onUnseen();
    moveFocus(target);
    bringIntoView(target);
    if (target === control && hasError(control) && !showsOwnError(control))
      control.reportValidity();
  });
}

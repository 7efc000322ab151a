import { visitAll, type FormEngine } from '@fieldwright/core/internal';
import { elementOf, storeOf } from '../field/bound-fields.ts';
import { focusError, hasError, showsOwnError } from '../field/control-errors.ts';
import { bringIntoView } from '../support/bring-into-view.ts';
import { boxOf, type TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { controlsOf } from '../support/form-controls.ts';
import { holdsFocus } from '../support/stand-in.ts';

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

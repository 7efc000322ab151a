import { visitAll, type FormEngine } from '@fieldwright/core/internal';
import { elementOf } from '../field/bound-fields.ts';
import { focusFirstIn, SHOWN_MESSAGE } from '../field/focus-errors.ts';
import { controlsOf } from '../support/form-controls.ts';

function listControls(form: HTMLFormElement, engine: FormEngine) {
  const controls = controlsOf(form);
  // A field in a portal belongs to the store, and not to the element.
  visitAll(engine.root, (node) => {
    const control = elementOf(node.engine);
    if (control && control.form !== form) controls.push(control);
  });
  return controls;
}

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
  const scope = {
    controls: () => listControls(form, engine),
    message: () => form.querySelector<HTMLElement>(SHOWN_MESSAGE),
    isGone: () => !form.isConnected,
    onUnseen,
  };
  focusFirstIn(scope, repeated);
}

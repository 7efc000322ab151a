// HTML's `dialog` method, under which a submit closes the form's dialog and posts nothing.
import { dialogOf } from '../support/dialog.ts';
import type { Submitter } from '../support/form-controls.ts';

export function hasDialogMethod(form: HTMLFormElement, button: Submitter | undefined): boolean {
  const method = button?.getAttribute('formmethod') ?? form.getAttribute('method');
  return method?.toLowerCase() === 'dialog';
}

/** A Cancel has the method as its own, or has it from the form and asks for no validation. */
export function isCancel(form: HTMLFormElement, button: Submitter | undefined): boolean {
  if (!button || !hasDialogMethod(form, button)) return false;
  if (button.hasAttribute('formmethod')) return true;
  return button.formNoValidate && !button.hasAttribute('formaction');
}

/** The button's value becomes the dialog's `returnValue`. */
export function closeDialog(form: HTMLFormElement, button: Submitter | undefined): void {
  // jsdom's dialog has no methods.
  dialogOf(form)?.close?.(button?.getAttribute('value') ?? undefined);
}

// `checkValidity()` fires the same `invalid` event as a submit, and must never lead to one. A form
// that is being submitted ignores a second request, where any other validates again.
import type { TextElement } from '../support/element.ts';

/** Set while `isSubmitting` asks. */
let probe: { hasValidated: boolean } | undefined;

/** Whether an `invalid` event comes from a submit. The control is kept invalid meanwhile, so that asking can't submit. */
export function isSubmitting(form: HTMLFormElement, control: TextElement): boolean {
  if (form.noValidate || !control.willValidate) return false;
  const message = control.validity.customError ? control.validationMessage : '';
  const answer = { hasValidated: false };
  control.setCustomValidity('?');
  probe = answer;
  form.requestSubmit();
  probe = undefined;
  control.setCustomValidity(message);
  return !answer.hasValidated;
}

/** Notes and hides an `invalid` event that `isSubmitting` has caused. Returns whether this is one. */
export function answerProbe(event: Event): boolean {
  if (!probe) return false;
  probe.hasValidated = true;
  event.preventDefault();
  event.stopImmediatePropagation();
  return true;
}

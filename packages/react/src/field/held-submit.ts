import type { TextElement } from '../support/element.ts';
import { controlsOf } from '../support/form-controls.ts';
import { listen } from '../support/listen.ts';
import { fields, firstError, focusError } from './bound-fields.ts';

/** What cancels each form's held submit. */
const holds = new WeakMap<HTMLFormElement, () => void>();

/** Submits once the form's checks have passed, and only once. An edit or a reset calls it off. */
export function holdSubmit(form: HTMLFormElement, submitter: HTMLElement | null | undefined): void {
  holds.get(form)?.();
  const cancel = () => {
    stop();
    holds.delete(form);
  };
  const stop = listen(form, { input: cancel, reset: cancel });
  holds.set(form, cancel);

  const resume = () => {
    if (holds.get(form) !== cancel) return;
    cancel();
    const first = firstError(form);
    if (first) focusError(first);
    else if (form.isConnected) form.requestSubmit(submitter?.isConnected ? submitter : null);
  };
  const checks = controlsOf(form).flatMap((control) => fields.get(control)?.validate() ?? []);
  // By timer: a form ignores a submit while it is still handling the last, and React must render first.
  void Promise.all(checks).then(() => setTimeout(resume));
}

/** Set while `isSubmitting` asks. The `invalid` listener answers through it, and hides the event. */
export let probe: { hasValidated?: boolean } | undefined;

/**
 * Whether an `invalid` event comes from a submit. `checkValidity()` fires the same one, and must
 * never lead to a submit. A form that is being submitted ignores a second request, where any other
 * validates again. The control is kept invalid meanwhile, so that asking can't submit.
 */
export function isSubmitting(form: HTMLFormElement, control: TextElement): boolean {
  if (form.noValidate || !control.willValidate) return false;
  const message = control.validity.customError ? control.validationMessage : '';
  control.setCustomValidity('?');
  const asked: typeof probe = (probe = {});
  form.requestSubmit();
  probe = undefined;
  control.setCustomValidity(message);
  return !asked.hasValidated;
}

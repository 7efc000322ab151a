import { onDialogCancel } from '../support/dialog.ts';
import { controlsOf, listenToControls } from '../support/form-controls.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { storeOf } from './bound-fields.ts';
import { firstError, goToError } from './control-errors.ts';

/** What cancels each form's held submit. */
const holds = new WeakMap<HTMLFormElement, Stop>();

export const cancelHeldSubmit = (form: HTMLFormElement): void => holds.get(form)?.();

/** Submits once the form's checks have passed, and only once. An edit, a reset or a Cancel calls it off. */
export function holdSubmit(form: HTMLFormElement, submitter: HTMLElement | null | undefined): void {
  cancelHeldSubmit(form);
  const cancel = () => {
    stop();
    holds.delete(form);
  };
  const stop = stopAll(
    listenToControls(form, 'input', cancel),
    // Such as that of a button which asks for no validation.
    listen(form, { submit: cancel, reset: cancel }),
    onDialogCancel(form, cancel),
  );
  holds.set(form, cancel);

  const resume = () => {
    if (holds.get(form) !== cancel) return;
    cancel();
    const first = firstError(form);
    if (first) goToError(first);
    else if (form.isConnected) form.requestSubmit(submitter?.isConnected ? submitter : null);
  };
  const checks = controlsOf(form).flatMap((control) => storeOf(control)?.validate() ?? []);
  // By timer: a form ignores a submit while it is still handling the last, and React must render first.
  void Promise.all(checks).then(() => setTimeout(resume));
}

import { controlsOf, type Submitter } from '../support/form-controls.ts';

/** What an app disables while a form is submitted, as with `<fieldset disabled={isSubmitting}>`. */
export interface SubmitLock {
  readonly isOn: () => boolean;
  /** Runs with those controls enabled, since a browser neither posts nor validates a disabled one. */
  readonly without: <T>(run: () => T) => T;
}

const isDisabled = (control: Element) => control.matches(':disabled');

/** Notes what is enabled as a submit begins. What is disabled by then stays so. */
export function noteLock(form: HTMLFormElement, button: Submitter | undefined): SubmitLock {
  // An image button is not among a form's elements.
  const controls = [...controlsOf(form), ...(button ? [button] : [])];
  const enabled = controls.filter((control) => !isDisabled(control));

  return {
    isOn: () => enabled.some(isDisabled),
    without(run) {
      const lifted: Element[] = [];
      const enable = (control: Element) => {
        const holder = isDisabled(control) && control.closest('[disabled]');
        if (!holder) return;
        holder.removeAttribute('disabled');
        lifted.push(holder);
        enable(control);
      };
      enabled.forEach(enable);
      try {
        return run();
      } finally {
        for (const holder of lifted) holder.setAttribute('disabled', '');
      }
    },
  };
}

import { findPipeline } from '../editing/pipeline.ts';
import { holdsText, type TextElement } from '../support/element.ts';
import { controlsOf } from '../support/form-controls.ts';
import { listen } from '../support/listen.ts';
import {
  fields,
  firstError,
  focusError,
  hasError,
  managedForms,
  showsOwnError,
} from './bound-fields.ts';
import { holdSubmit, isSubmitting, probe } from './held-submit.ts';

const rereadAll = (form: HTMLFormElement) =>
  controlsOf(form).forEach((control) => findPipeline(control)?.reread());

/** Makes the fields under a window or a shadow root take part in their forms' validation. */
export function listenForValidation(root: EventTarget): () => void {
  let lastClick: [MouseEvent, HTMLButtonElement] | undefined;

  /** The button whose click has gone through, and is now submitting this form. */
  const submitterOf = (form: HTMLFormElement) => {
    const [click, button] = lastClick ?? [];
    return button?.form === form && !click?.eventPhase && !click?.defaultPrevented
      ? button
      : undefined;
  };

  return listen(root, {
    // The browser validates after the click on a submit button, and before `submit`.
    click(event) {
      const button = (event.target as Partial<Element>).closest?.<HTMLButtonElement>(
        'button,input',
      );
      if (button?.type !== 'submit' || !button.form) return;
      rereadAll(button.form);
      lastClick = [event, button];
      setTimeout(() => (lastClick = undefined));
    },

    invalid(event) {
      if (probe) {
        probe.hasValidated = true;
        event.preventDefault();
        return event.stopImmediatePropagation();
      }
      const control = event.target as TextElement;
      const { form } = control;
      const store = fields.get(control);
      findPipeline(control)?.reread();
      const shown = store?.getSnapshot().error;
      void store?.validate();

      const first = form ? firstError(form) : [control].find(hasError);
      // Left alone, a later native control would take focus from an earlier field for its bubble.
      if (showsOwnError(control) || showsOwnError(first)) event.preventDefault();
      if (store && control === first) focusError(control, shown);
      if (!store || !form || first) return;
      // Nothing is wrong: a check is pending, or the text was mended with no event.
      const submitter = submitterOf(form);
      if (submitter ? !submitter.formNoValidate : isSubmitting(form, control))
        holdSubmit(form, submitter);
    },

    submit(event) {
      const form = event.target as HTMLFormElement;
      if (managedForms.has(form) || (event.submitter as HTMLButtonElement | null)?.formNoValidate)
        return;
      rereadAll(form);
      const own = controlsOf(form).filter((control) => fields.has(control));
      own.forEach((control) => void fields.get(control)?.validate());
      // The browser let it pass, so the text was written with no event after it had looked.
      if (
        !form.noValidate &&
        own.some((control) => control.willValidate && !control.validity.valid)
      ) {
        event.preventDefault();
        event.stopPropagation();
        const first = firstError(form);
        if (first) focusError(first);
        else holdSubmit(form, event.submitter);
      }
    },

    formdata({ target, formData }) {
      for (const control of controlsOf(target as HTMLFormElement)) {
        if (
          fields.has(control) &&
          holdsText(control) &&
          control.name &&
          control.matches(':disabled')
        )
          formData.append(control.name, control.value);
      }
    },
  });
}

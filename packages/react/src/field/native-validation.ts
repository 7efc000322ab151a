import { findPipeline } from '../editing/pipeline.ts';
import { closestTo, holdsText, type TextElement } from '../support/element.ts';
import { controlsOf, formOf, submitterOf, type Submitter } from '../support/form-controls.ts';
import { listen, type Stop } from '../support/listen.ts';
import { managedForms, storeOf } from './bound-fields.ts';
import { firstError, goToError, hasError, showsOwnError } from './control-errors.ts';
import { holdSubmit } from './held-submit.ts';
import { answerProbe, isSubmitting } from './submit-probe.ts';

interface Click {
  readonly event: MouseEvent;
  readonly button: Submitter;
}

function rereadAll(form: HTMLFormElement) {
  for (const control of controlsOf(form)) findPipeline(control)?.reread();
}

/** The button whose click has gone through, and is now submitting this form. */
function clickedSubmitter(form: HTMLFormElement, click: Click | undefined) {
  if (click?.button.form !== form) return undefined;
  const { event, button } = click;
  return event.eventPhase === event.NONE && !event.defaultPrevented ? button : undefined;
}

function onInvalid(event: Event, lastClick: Click | undefined) {
  if (answerProbe(event)) return;
  const control = event.target as TextElement;
  const { form } = control;
  const store = storeOf(control);
  findPipeline(control)?.reread();
  const shown = store?.getSnapshot().error;
  void store?.validate();

  const first = form ? firstError(form) : [control].find(hasError);
  // Left alone, a later native control would take focus from an earlier field for its bubble.
  if (showsOwnError(control) || showsOwnError(first)) event.preventDefault();
  if (store && control === first) goToError(control, shown);
  if (!store || !form || first) return;
  // Nothing is wrong: a check is pending, or the text was mended with no event.
  const submitter = clickedSubmitter(form, lastClick);
  const isSubmit = submitter ? !submitter.formNoValidate : isSubmitting(form, control);
  if (isSubmit) holdSubmit(form, submitter);
}

function onSubmit(event: SubmitEvent) {
  const form = formOf(event);
  if (managedForms.has(form) || submitterOf(event)?.formNoValidate) return;
  rereadAll(form);
  const bound = controlsOf(form).filter((control) => storeOf(control));
  for (const control of bound) void storeOf(control)?.validate();
  const isInvalid = bound.some((control) => control.willValidate && !control.validity.valid);
  if (form.noValidate || !isInvalid) return;
  // The browser let it pass, so the text was written with no event after it had looked.
  event.preventDefault();
  event.stopPropagation();
  const first = firstError(form);
  if (first) goToError(first);
  else holdSubmit(form, event.submitter);
}

/** A disabled control posts nothing by itself, and a field keeps its value. */
function postDisabledText(event: FormDataEvent) {
  for (const control of controlsOf(formOf(event))) {
    const isPosted = storeOf(control) && holdsText(control) && control.name;
    if (isPosted && control.matches(':disabled'))
      event.formData.append(control.name, control.value);
  }
}

/** Makes the fields under a window or a shadow root take part in their forms' validation. */
export function listenForValidation(root: EventTarget): Stop {
  let lastClick: Click | undefined;
  return listen(root, {
    // The browser validates after the click on a submit button, and before `submit`.
    click(event) {
      const button = closestTo<Submitter>(event.target, 'button,input');
      if (button?.type !== 'submit' || !button.form) return;
      rereadAll(button.form);
      lastClick = { event, button };
      setTimeout(() => {
        lastClick = undefined;
      });
    },
    invalid: (event) => onInvalid(event, lastClick),
    submit: onSubmit,
    formdata: postDisabledText,
  });
}

import { engineOf, visitAll, type FormEngine } from '@fieldwright/core/internal';
import { findPipeline } from '../editing/pipeline.ts';
import { elementOf, managedForms, storeOf } from '../field/bound-fields.ts';
import { firstError } from '../field/control-errors.ts';
import { isTag } from '../support/element.ts';
import { controlsOf, findControl, submitterOf, type Submitter } from '../support/form-controls.ts';
import type { Latest } from '../support/latest.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { holdsFocus } from '../support/stand-in.ts';
import { createNativeSubmit } from './native-submit.ts';
import { postConventions } from './post-conventions.ts';
import { focusFirstError } from './show-errors.ts';

export interface FormSettings {
  /** Runs the form's action, if that is a function. */
  readonly dispatch: ((data: FormData) => Promise<unknown>) | undefined;
  readonly hasURL: boolean;
  readonly onUnseenErrors: () => void;
}

export interface FormBinding {
  /** Takes over a `submit` event, unless it is one that the binding itself lets through. */
  readonly onSubmit: (event: SubmitEvent, submit: () => void) => void;
  /** Whether a `reset` event comes from outside the store. */
  readonly isOuterReset: () => boolean;
  readonly stop: Stop;
}

function rereadFields(form: HTMLFormElement, engine: FormEngine) {
  const controls = new Set<Element | undefined>(controlsOf(form));
  // A field in a portal belongs to the store, and not to the element.
  visitAll(engine.root, (node) => controls.add(elementOf(node.engine)));
  for (const control of controls) findPipeline(control)?.reread();
}

/** A field that is not on the page, such as one on an earlier step, is posted too. */
function completePost(data: FormData, form: HTMLFormElement, engine: FormEngine) {
  const names = new Set(data.keys());
  for (const [name, text] of engine.entries()) if (!names.has(name)) data.append(name, text);
  postConventions(data, form, engine);
  return data;
}

/** Checks the fields in a form that are not of its declaration. It gives a promise if one of them is pending. */
function validateOutsiders(form: HTMLFormElement) {
  const outsiders = controlsOf(form).flatMap((control) => {
    const store = storeOf(control);
    return store && !engineOf(store).owner ? [store] : [];
  });
  const checks = outsiders.map((store) => store.validate());
  const isPending = outsiders.some((store) => store.getSnapshot().isPending);
  return isPending ? Promise.all(checks) : undefined;
}

/** The control that has focus, if its error shows already. */
function focusedError(form: HTMLFormElement) {
  const focused = findControl(form, (control) => !!storeOf(control) && holdsFocus(control));
  return focused && storeOf(focused)?.getSnapshot().error ? focused : undefined;
}

/** A fieldset can be disabled without its fields being rendered. */
function watchFieldsets(form: HTMLFormElement, onChange: () => void): Stop {
  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => isTag(target, 'fieldset'))) onChange();
  });
  observer.observe(form, { subtree: true, attributeFilter: ['disabled'] });
  return () => observer.disconnect();
}

/** Ties a `<form>` to a form's store. */
export function bindForm(
  form: HTMLFormElement,
  engine: FormEngine,
  settings: Latest<FormSettings>,
): FormBinding {
  const nativeSubmit = createNativeSubmit(form);
  let submitter: Submitter | undefined;
  /** The control whose error was showing as the submit began. */
  let repeated: Element | undefined;
  let isResetting = false;

  engine.host = {
    prepare() {
      rereadFields(form, engine);
      repeated = focusedError(form);
      return validateOutsiders(form);
    },
    isBlocked: () => !!firstError(form),
    isUnchecked: () => !!submitter?.formNoValidate,
    send({ isHandled }) {
      const { dispatch, hasURL } = settings.current;
      const button = submitter?.form === form ? submitter : undefined;
      submitter = undefined;
      if (button?.hasAttribute('formaction')) return nativeSubmit.send(button);
      if (dispatch) return dispatch(completePost(new FormData(form, button), form, engine));
      // With a handler, an address is only for browsers without JavaScript.
      return hasURL && !isHandled ? nativeSubmit.send(button) : undefined;
    },
    focusFirstError() {
      submitter = undefined;
      focusFirstError(form, engine, repeated, settings.current.onUnseenErrors);
      repeated = undefined;
    },
    reset() {
      isResetting = true;
      nativeSubmit.allowReset();
      // A control named `reset` would hide the method.
      HTMLFormElement.prototype.reset.call(form);
      isResetting = false;
      rereadFields(form, engine);
    },
  };

  // The browser's own validation serves only until now.
  form.noValidate = true;
  managedForms.add(form);

  return {
    onSubmit(event, submit) {
      if (nativeSubmit.isSending()) return;
      event.preventDefault();
      // A second press during a submit joins the first.
      if (!engine.isSubmitting()) submitter = submitterOf(event);
      submit();
    },
    isOuterReset: () => !isResetting,
    stop: stopAll(
      nativeSubmit.stop,
      watchFieldsets(form, () => rereadFields(form, engine)),
      listen(form, {
        formdata({ target, formData }) {
          if (target === form) completePost(formData, form, engine);
        },
      }),
      () => {
        managedForms.delete(form);
        engine.host = undefined;
      },
    ),
  };
}

import { engineOf, UNKNOWN, visitAll, type FormEngine } from '@fieldwright/core/internal';
import { findPipeline } from '../editing/pipeline.ts';
import { elementOf, managedForms, storeOf } from '../field/bound-fields.ts';
import { hasError } from '../field/control-errors.ts';
import { controlsOf } from '../support/form-controls.ts';
import { listen } from '../support/listen.ts';
import { postConventions } from './post-conventions.ts';
import { showErrors } from './show-errors.ts';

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
  readonly stop: () => void;
}

type Submitter = HTMLButtonElement | HTMLInputElement | null;

/** A post that is answered with a download, or in another window, gives no sign. */
const LONGEST_WAIT_MS = 10_000;
const SHORTEST_WAIT_MS = 500;

/** Ties a `<form>` to a form's store. */
export function bindForm(
  form: HTMLFormElement,
  engine: FormEngine,
  settings: { readonly current: FormSettings },
): FormBinding {
  let submitter: Submitter = null;
  let repeated: Element | undefined;
  let isPassing = false;
  let isResetting = false;
  /** React resets a form after a button's own action, even one that failed. */
  let expectsReactReset = false;
  let endPass: ((answer?: unknown) => void) | undefined;

  const rereadAll = () => {
    const controls = new Set<Element | undefined>(controlsOf(form));
    // A field in a portal belongs to the store, and not to the element.
    visitAll(engine.root, (node) => controls.add(elementOf(node.engine)));
    for (const control of controls) findPipeline(control)?.reread();
  };

  /** A field that is not on the page, such as one on an earlier step, is posted too. */
  const complete = (data: FormData) => {
    const names = new Set(data.keys());
    for (const [name, text] of engine.entries()) if (!names.has(name)) data.append(name, text);
    postConventions(data, form, engine);
    return data;
  };

  /** Hands a submit to the browser, or to React for a button's own action, and waits for a sign of its end. */
  const pass = (button: Submitter) =>
    new Promise((resolve) => {
      const end = (answer?: unknown) => {
        stop();
        clearTimeout(patience);
        endPass = undefined;
        resolve(answer);
      };
      const stop = listen(form.ownerDocument.defaultView!, { pagehide: () => end() });
      const staysOnPage = !!(button?.formTarget || form.getAttribute('target'));
      const patience = setTimeout(end, staysOnPage ? SHORTEST_WAIT_MS : LONGEST_WAIT_MS, UNKNOWN);
      endPass = end;
      // By timer, since a form ignores a submit while it is still handling the last.
      setTimeout(() => {
        isPassing = expectsReactReset = true;
        if (form.isConnected)
          HTMLFormElement.prototype.requestSubmit.call(form, button?.isConnected ? button : null);
        isPassing = false;
      });
    });

  const send = ({ isHandled }: { isHandled: boolean }) => {
    const { dispatch, hasURL } = settings.current;
    const button = submitter?.form === form ? submitter : null;
    submitter = null;
    if (button?.hasAttribute('formaction')) return pass(button);
    if (dispatch) return dispatch(complete(new FormData(form, button)));
    // With a handler, an address is only for browsers without JavaScript.
    return hasURL && !isHandled ? pass(button) : undefined;
  };

  engine.host = {
    prepare() {
      rereadAll();
      const controls = controlsOf(form);
      const { activeElement } = form.getRootNode() as Partial<DocumentOrShadowRoot>;
      const focused = controls.find((control) => control === activeElement);
      repeated = focused && storeOf(focused)?.getSnapshot().error ? focused : undefined;
      const outsiders = controls.flatMap((control) => {
        const store = storeOf(control);
        return store && !engineOf(store).owner ? [store] : [];
      });
      const checks = outsiders.map((store) => store.validate());
      return outsiders.some((store) => store.getSnapshot().isPending)
        ? Promise.all(checks)
        : undefined;
    },
    isBlocked: () => controlsOf(form).some(hasError),
    isUnchecked: () => !!submitter?.formNoValidate,
    send,
    showErrors() {
      submitter = null;
      showErrors(form, engine, repeated, settings.current.onUnseenErrors);
      repeated = undefined;
    },
    reset() {
      isResetting = true;
      expectsReactReset = false;
      // A control named `reset` would hide the method.
      HTMLFormElement.prototype.reset.call(form);
      isResetting = false;
      rereadAll();
    },
  };

  // The browser's own validation serves only until now.
  form.noValidate = true;
  managedForms.add(form);
  // A fieldset can be disabled without its fields being rendered.
  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => target.nodeName === 'FIELDSET')) rereadAll();
  });
  observer.observe(form, { subtree: true, attributeFilter: ['disabled'] });
  const stopListening = listen(form, {
    formdata: ({ target, formData }) => target === form && complete(formData),
    click({ target }) {
      if ((target as Element).closest('[type=reset]')) expectsReactReset = false;
    },
    reset(event) {
      if (!expectsReactReset) return;
      event.preventDefault();
      expectsReactReset = false;
      endPass?.();
    },
  });

  return {
    onSubmit(event, submit) {
      if (isPassing) return;
      event.preventDefault();
      // A second press during a submit joins the first.
      if (!engine.isSubmitting()) submitter = event.submitter as Submitter;
      submit();
    },
    isOuterReset: () => !isResetting,
    stop() {
      endPass?.(UNKNOWN);
      stopListening();
      observer.disconnect();
      managedForms.delete(form);
      engine.host = undefined;
    },
  };
}

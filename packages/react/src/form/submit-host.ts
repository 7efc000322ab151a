import type { FormEngine } from '@fieldwright/core/internal';
import { firstError } from '../field/control-errors.ts';
import { onDialogCancel } from '../support/dialog.ts';
import { submitterOf, type Submitter } from '../support/form-controls.ts';
import type { Latest } from '../support/latest.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { closeDialog, hasDialogMethod, isCancel } from './dialog-method.ts';
import { focusedError, rereadFields, validateOutsiders } from './form-fields.ts';
import type { NativeSubmit } from './native-submit.ts';
import { createPendingStatus, type HoldPending } from './pending-status.ts';
import { postConventions } from './post-conventions.ts';
import { focusFirstError } from './show-errors.ts';
import { noteLock, type SubmitLock } from './submit-lock.ts';
import { showProgress } from './submit-progress.ts';

export interface FormSettings {
  /** Runs the form's action, if that is a function. */
  readonly dispatch: ((data: FormData) => Promise<unknown>) | undefined;
  /** React 18 has no status to hold. */
  readonly holdPending: HoldPending | undefined;
  readonly hasURL: boolean;
  readonly onUnseenErrors: () => void;
}

export interface SubmitHost {
  /** The steps that the store calls. */
  readonly steps: Omit<NonNullable<FormEngine['host']>, 'reset' | 'isResetting'>;
  /** Takes over a `submit` event, unless it is one that is being let through. */
  readonly onSubmit: (event: SubmitEvent, submit: () => void) => void;
  /** Takes a `submit` event that was sent only for React to hear, and says whether this is one. */
  readonly takeOwnEvent: (event: Event) => boolean;
  readonly stop: Stop;
}

/** A submit that nothing has stopped at once. */
interface Attempt {
  readonly lock: SubmitLock;
  readonly stop: Stop;
  /** Its dialog has been closed since, and may be open again for something else. */
  isAbandoned?: boolean;
}

/** React marks a button whose action is a function with a script, or on a server with an empty address. */
const FUNCTION_ACTION = /^(javascript:|$)/;

/** The page's part in a form's submits. */
export function createSubmitHost(
  form: HTMLFormElement,
  engine: FormEngine,
  settings: Latest<FormSettings>,
  nativeSubmit: NativeSubmit,
): SubmitHost {
  const status = createPendingStatus(form);
  let button: Submitter | undefined;
  let attempt: Attempt | undefined;
  /** The control whose error was showing as the submit began. */
  let repeated: Element | undefined;
  /** Resolves once what `useFormStatus` has locked can take focus again. */
  let unlocked: Promise<void> | undefined;

  const withoutLock = <T>(run: () => T) => (attempt ? attempt.lock.without(run) : run());

  function runsAction() {
    const own = button?.getAttribute('formaction');
    if (typeof own === 'string') return FUNCTION_ACTION.test(own);
    return !!settings.current.dispatch && !isCancel(form, button);
  }

  function releaseStatus() {
    const rendered = status.release();
    if (rendered && attempt?.lock.isOn()) unlocked = rendered;
  }

  function abandon() {
    engine.cancelSubmit();
    if (attempt) attempt.isAbandoned = true;
  }

  /** A field that is not on the page, such as one on an earlier step, is posted too. So is a button that has left it. */
  function completePost(data: FormData) {
    const names = new Set(data.keys());
    for (const [name, text] of engine.entries()) if (!names.has(name)) data.append(name, text);
    if (button?.name && !button.isConnected && !data.has(button.name))
      data.append(button.name, button.value);
    postConventions(data, form, engine);
    return data;
  }

  const sendNatively = () =>
    nativeSubmit.send(button, (request) => {
      withoutLock(request);
      void status.release();
    });

  function stopAttempt() {
    releaseStatus();
    attempt?.stop();
    attempt = undefined;
    button = undefined;
  }

  const steps: SubmitHost['steps'] = {
    prepare() {
      rereadFields(form, engine);
      repeated = focusedError(form);
      unlocked = undefined;
      return validateOutsiders(form);
    },
    isBlocked: () => withoutLock(() => !!firstError(form)),
    isUnchecked: () => !!button?.formNoValidate,
    start() {
      if (attempt) return;
      attempt = {
        lock: noteLock(form, button),
        stop: stopAll(showProgress({ form, engine, button }), onDialogCancel(form, abandon)),
      };
      const { holdPending } = settings.current;
      if (holdPending && runsAction()) status.hold(holdPending);
    },
    dismiss() {
      if (!isCancel(form, button)) return false;
      closeDialog(form, button);
      return true;
    },
    send({ isHandled }) {
      const { dispatch, hasURL } = settings.current;
      const owned = button?.form === form ? button : undefined;
      if (owned?.hasAttribute('formaction')) return sendNatively();
      if (dispatch) {
        const answer = dispatch(completePost(withoutLock(() => new FormData(form, owned))));
        // The action's transition can't be rendered while this one lasts.
        void status.release();
        return answer;
      }
      void status.release();
      // With a handler, an address is only for browsers without JavaScript.
      const posts = hasURL && !isHandled && !hasDialogMethod(form, button);
      return posts ? sendNatively() : undefined;
    },
    end({ hasSucceeded }) {
      const closes = hasSucceeded && !attempt?.isAbandoned && hasDialogMethod(form, button);
      if (closes) closeDialog(form, button);
      stopAttempt();
    },
    focusFirstError() {
      releaseStatus();
      const shown = repeated;
      const focus = () => focusFirstError(form, engine, shown, settings.current.onUnseenErrors);
      if (unlocked) void unlocked.then(focus);
      else focus();
      repeated = undefined;
      unlocked = undefined;
    },
  };

  // The form may be mounted during a submit, as a later step of it is.
  if (engine.isSubmitting())
    attempt = { lock: noteLock(form, button), stop: showProgress({ form, engine, button }) };

  return {
    steps,
    onSubmit(event, submit) {
      if (nativeSubmit.isSending()) return;
      // Even for a Cancel, whose event React would give to the form's action.
      event.preventDefault();
      const pressed = submitterOf(event);
      if (isCancel(form, pressed) && (pressed?.formNoValidate || engine.isSubmitting())) {
        abandon();
        closeDialog(form, pressed);
        return;
      }
      // A second press during a submit joins the first, but takes over from a Cancel that waits for checks.
      const takesOver = engine.isSubmitting() && isCancel(form, button);
      if (takesOver) stopAttempt();
      if (takesOver || !engine.isSubmitting()) button = pressed;
      status.duringEvent(() => (takesOver ? steps.start() : submit()));
    },
    takeOwnEvent: status.takeOwnEvent,
    stop: stopAll(
      stopAttempt,
      listen(form, {
        formdata({ target, formData }) {
          if (target === form) completePost(formData);
        },
      }),
    ),
  };
}

import type { FormEngine, Press } from '@fieldwright/core/internal';
import { firstError } from '../field/control-errors.ts';
import { onDialogCancel } from '../support/dialog.ts';
import { submitterOf, type Submitter } from '../support/form-controls.ts';
import type { Latest } from '../support/latest.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { closeDialog, hasDialogMethod, isCancel } from './dialog-method.ts';
import { focusedError, rereadFields, validateOutsiders } from './form-fields.ts';
import { fillPost, replacePost } from './held-post.ts';
import type { NativeSubmit } from './native-submit.ts';
import { createPendingStatus, type HoldPending } from './pending-status.ts';
import { postConventions } from './post-conventions.ts';
import { focusFirstError } from './show-errors.ts';
import { noteLock, type SubmitLock } from './submit-lock.ts';
import { showProgress } from './submit-progress.ts';
import { trackSubmitters } from './submitters.ts';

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
  /** What it is to post, if it has to wait for its turn. */
  held?: { readonly data: FormData; readonly dispatch: FormSettings['dispatch'] };
}

/** React marks a button whose action is a function with a script, or on a server with an empty address. */
const FUNCTION_ACTION = /^(javascript:|$)/;

/** Stands for a submit that began before its form was mounted. */
const EARLIER: Press = {};

/** The page's part in a form's submits. */
export function createSubmitHost(
  form: HTMLFormElement,
  engine: FormEngine,
  settings: Latest<FormSettings>,
  nativeSubmit: NativeSubmit,
): SubmitHost {
  const status = createPendingStatus(form);
  const attempts = new Map<Press, Attempt>();
  const submitters = trackSubmitters(form, engine);
  /** The post that the browser is reading. */
  let sending: { button: Submitter | undefined; data: FormData | undefined } | undefined;
  /** The control whose error was showing as the submit began. */
  let repeated: Element | undefined;
  /** Resolves once what `useFormStatus` has locked can take focus again. */
  let unlocked: Promise<void> | undefined;

  // The first has seen the form before any submit could lock it.
  const firstLock = () => attempts.values().next().value?.lock;
  const withoutLock = <T>(run: () => T) => {
    const lock = firstLock();
    return lock ? lock.without(run) : run();
  };

  function runsAction(button: Submitter | undefined) {
    const own = button?.getAttribute('formaction');
    if (typeof own === 'string') return FUNCTION_ACTION.test(own);
    return !!settings.current.dispatch && !isCancel(form, button);
  }

  function releaseStatus() {
    const rendered = status.release();
    if (rendered && firstLock()?.isOn()) unlocked = rendered;
  }

  function abandon() {
    engine.cancelSubmit();
    for (const attempt of attempts.values()) attempt.isAbandoned = true;
  }

  /** A field that is not on the page, such as one on an earlier step, is posted too. So is a button that has left it. */
  function completePost(data: FormData, button: Submitter | undefined) {
    const entries = engine.entries();
    // Files come from the store alone, since not every DOM lets a script put them in an input.
    for (const [name, entry] of entries) if (typeof entry !== 'string') data.delete(name);
    const names = new Set(data.keys());
    for (const [name, entry] of entries) if (!names.has(name)) data.append(name, entry);
    if (button?.name && !button.isConnected && !data.has(button.name))
      data.append(button.name, button.value);
    postConventions(data, form, engine);
    return data;
  }

  function sendNatively(button: Submitter | undefined, data?: FormData, isOutdated?: boolean) {
    // The page's address or button may be another record's by now.
    if (isOutdated)
      throw new Error('A submit was not sent, since its form started afresh while it waited.');
    return nativeSubmit.send(button, (request) => {
      sending = { button, data };
      withoutLock(request);
      sending = undefined;
      void status.release();
    });
  }

  function readPost(button: Submitter | undefined) {
    const owned = button?.form === form ? button : undefined;
    return completePost(
      withoutLock(() => new FormData(form, owned)),
      button,
    );
  }

  function stopAttempt(press: Press) {
    if (attempts.size <= 1) releaseStatus();
    attempts.get(press)?.stop();
    attempts.delete(press);
  }

  const steps: SubmitHost['steps'] = {
    takePress: submitters.take,
    reread: () => rereadFields(form, engine),
    prepare() {
      rereadFields(form, engine);
      repeated = focusedError(form);
      unlocked = undefined;
      return validateOutsiders(form);
    },
    isBlocked: () => withoutLock(() => !!firstError(form)),
    isUnchecked: ({ submitter }) => !!submitter?.formNoValidate,
    hasAction: ({ submitter }) =>
      !!settings.current.dispatch ||
      settings.current.hasURL ||
      !!submitter?.hasAttribute('formaction'),
    start(press) {
      if (attempts.has(press)) return;
      const button = press.submitter;
      const isFirst = !attempts.size;
      attempts.set(press, {
        lock: withoutLock(() => noteLock(form, button)),
        stop: stopAll(showProgress({ form, engine, button }), onDialogCancel(form, abandon)),
      });
      const { holdPending } = settings.current;
      if (isFirst && holdPending && runsAction(button)) status.hold(holdPending);
    },
    dismiss({ submitter }) {
      if (!isCancel(form, submitter)) return false;
      closeDialog(form, submitter);
      return true;
    },
    hold(press) {
      const attempt = attempts.get(press);
      if (attempt && steps.hasAction(press))
        attempt.held = { data: readPost(press.submitter), dispatch: settings.current.dispatch };
    },
    send(press, { isHandled, isOutdated, filled }) {
      const button = press.submitter;
      const held = attempts.get(press)?.held;
      if (held && filled.size) fillPost(held.data, filled, engine.entries());
      if (button?.form === form && button.hasAttribute('formaction'))
        return sendNatively(button, held?.data, isOutdated);
      const { dispatch } = held ?? settings.current;
      const answer = dispatch?.(held?.data ?? readPost(button));
      // The action's transition can't be rendered while this one lasts.
      void status.release();
      // With a handler, an address is only for browsers without JavaScript.
      const posts = settings.current.hasURL && !isHandled && !hasDialogMethod(form, button);
      return posts ? sendNatively(button, held?.data, isOutdated) : answer;
    },
    end(press, { hasSucceeded }) {
      const { submitter } = press;
      // A later submit may yet fail, and needs the dialog to say so.
      const isLast = [...attempts.keys()].every((each) => each === press || each === EARLIER);
      const closes = hasSucceeded && isLast && !attempts.get(press)?.isAbandoned;
      if (closes && hasDialogMethod(form, submitter)) closeDialog(form, submitter);
      stopAttempt(EARLIER);
      stopAttempt(press);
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
    attempts.set(EARLIER, {
      lock: noteLock(form, undefined),
      stop: showProgress({ form, engine, button: undefined }),
    });

  return {
    steps,
    onSubmit(event, submit) {
      if (nativeSubmit.isSending()) return;
      // Even for a Cancel, whose event React would give to the form's action.
      event.preventDefault();
      const button = submitterOf(event);
      if (isCancel(form, button) && (button?.formNoValidate || engine.isSubmitting())) {
        abandon();
        closeDialog(form, button);
        return;
      }
      // A press takes over from a Cancel that waits for checks.
      for (const press of attempts.keys()) {
        if (!isCancel(form, press.submitter)) continue;
        engine.cancelSubmit();
        stopAttempt(press);
      }
      submitters.note(button);
      status.duringEvent(submit);
    },
    takeOwnEvent: status.takeOwnEvent,
    stop: stopAll(
      () => attempts.forEach((_attempt, press) => stopAttempt(press)),
      submitters.stop,
      listen(form, {
        formdata({ target, formData }) {
          if (target !== form) return;
          if (sending?.data) replacePost(formData, sending.data);
          else completePost(formData, sending?.button);
        },
      }),
    ),
  };
}

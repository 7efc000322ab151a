import { propertyOf } from '../../support/values.ts';
import type { Branch } from './branch.ts';
import type { FormDeclaration, FormOptions } from './form-store.ts';
import { visitAll, type FormContext, type FormNode } from './node.ts';
import {
  hasErrors,
  noteSent,
  placeErrors,
  UNWORDED,
  type FormMessage,
  type Sent,
} from './outer-errors.ts';

/** What a `<form>` on a page adds to a submit. */
export interface FormHost {
  /** Reads text that came with no event. Returns a promise if controls outside the declaration are being checked. */
  prepare(): Promise<unknown> | undefined;
  /** A control outside the declaration is invalid. */
  isBlocked(): boolean;
  /** The submit comes from a button that asks for no validation. */
  isUnchecked(): boolean;
  /** Nothing has stopped the submit at once. It is called before `isSubmitting` is set, and maybe twice. */
  start(): void;
  /** Closes the form's dialog if the submit comes from its Cancel, which saves nothing. Says whether it did. */
  dismiss(): boolean;
  /** Runs the form's action. `isHandled` says that `onSubmit` has had the value. It gives `UNKNOWN` if it can't tell how that ended. */
  send(options: { isHandled: boolean }): unknown;
  end(outcome: { hasSucceeded: boolean }): void;
  focusFirstError(): void;
  reset(): void;
  /** The listeners on the form are hearing of a reset. */
  isResetting(): boolean;
}

/** A registered symbol, since the host may come from another copy of core. */
export const UNKNOWN: symbol = /* @__PURE__ */ Symbol.for('fieldwright/unknown');

export interface SubmitState {
  readonly isSubmitting: boolean;
  readonly hasFailed: boolean;
  /** The form's own message. That of a handler that threw is `UNWORDED`. */
  readonly error: FormMessage | undefined;
}

interface SubmitParts {
  readonly root: FormNode;
  readonly store: Branch['store'];
  readonly context: FormContext;
  readonly getOptions: () => FormOptions<FormDeclaration>;
  readonly getHost: () => FormHost | undefined;
  readonly getErrors: () => Record<string, string>;
  readonly update: (patch: Partial<SubmitState>) => void;
  /** A submit has gone through, and nothing has been edited since. */
  readonly onSuccess: () => void;
  readonly onEnd: () => void;
}

interface Submission {
  readonly submit: () => Promise<boolean>;
  /** Shows errors from outside, on the fields that have their names now. */
  readonly setErrors: (errors: unknown) => void;
  /** Shows errors that are about the last submit. */
  readonly setAnswer: (errors: unknown) => void;
  /** Calls off a submit that is waiting for checks. */
  readonly cancel: () => void;
  /** Like `cancel`, but errors go, and a submit that is under way shows no answer. */
  readonly reset: () => void;
}

/** A Next.js server action that redirects rejects its caller's promise, and goes on to the page. */
const isRedirect = (error: unknown) =>
  String(propertyOf(error, 'digest')).startsWith('NEXT_REDIRECT');

export function createSubmission(parts: SubmitParts): Submission {
  const { root, store, context, getOptions, getHost, update } = parts;
  let running: Promise<boolean> | undefined;
  let sent: Sent | undefined;
  /** The host may send an event as it starts, and the app may answer that with a submit. */
  let isStarting = false;
  let isRejected = false;
  /** The form has been reset since it was sent, so an answer is no longer about it. */
  let isOutdated = false;
  let stopWaiting: (() => void) | undefined;

  const showErrors = (errors: unknown, about: Sent | undefined) => {
    isRejected = hasErrors(errors);
    context.batch(() => update({ hasFailed: isRejected, error: placeErrors(root, errors, about) }));
  };

  const setErrors = (errors: unknown) => showErrors(errors, undefined);

  const setAnswer = (errors: unknown) => {
    if (isOutdated) return;
    showErrors(errors, sent);
    // During a submit, focus waits for its end, when the controls are enabled again.
    if (isRejected && !running) getHost()?.focusFirstError();
  };

  /** Shows the errors in what a handler returned or threw, and says whether there were any. */
  const showErrorsIn = (answer: unknown) => {
    const errors = propertyOf(answer, 'errors');
    if (!hasErrors(errors)) return false;
    setAnswer(errors);
    return true;
  };

  /** Says whether the checks were seen through. An edit calls the submit off: it was not what was sent. */
  const waitForChecks = (
    outside: Promise<unknown> | undefined,
    isPending = () => store.getSnapshot().isPending,
  ) =>
    new Promise<boolean>((resolve) => {
      const { edits } = context;
      const end = ({ isDone }: { isDone: boolean }) => {
        stop();
        stopWaiting = undefined;
        resolve(isDone);
      };
      const look = () => {
        if (context.edits !== edits) end({ isDone: false });
        else if (!outside && !isPending()) end({ isDone: true });
      };
      const stop = store.subscribe(look);
      stopWaiting = () => end({ isDone: false });
      void outside?.then(() => {
        outside = undefined;
        look();
      });
    });

  function begin() {
    isStarting = true;
    getHost()?.start();
    isStarting = false;
    update({ isSubmitting: true });
  }

  async function send({ isUnchecked }: { isUnchecked: boolean }) {
    const { onSubmit, onSubmitError } = getOptions();
    const isHandled = !!onSubmit && !isUnchecked;
    sent = noteSent(root);
    const confirmations: (() => void)[] = [];
    visitAll(root, (node) => {
      if (node.noteSending) confirmations.push(node.noteSending());
    });
    begin();
    let answer: unknown;
    let edits = context.edits;
    try {
      // Without a handler to wait for, the action is sent within the submit event itself.
      if (isHandled) {
        const handled = onSubmit(root.verdict().value);
        // What the handler itself sets, such as a new id, is no edit of the person's.
        edits = context.edits;
        showErrorsIn(await handled);
      }
      if (!isRejected && !isOutdated) {
        answer = await getHost()?.send({ isHandled });
        showErrorsIn(answer);
      }
    } catch (error) {
      // It may lead to a sign-in page, so the draft stays.
      if (isRedirect(error)) return true;
      const isShown = propertyOf(error, 'name') === 'FormError' && showErrorsIn(error);
      if (!isShown) {
        isRejected = true;
        update({ hasFailed: true, error: UNWORDED });
        (onSubmitError ?? console.error)(error);
      }
    }
    if (isRejected || isUnchecked || answer === UNKNOWN) return !isRejected;
    confirmations.forEach((confirm) => confirm());
    if (context.edits === edits) parts.onSuccess();
    return true;
  }

  function isLookingUp() {
    let isFound = false;
    visitAll(root, (node) => {
      isFound ||= node.isActive() && node.engine?.state.lookup === 'pending';
    });
    return isFound;
  }

  async function run() {
    if (getHost()?.isUnchecked()) {
      setErrors({});
      // A lookup is no check: until it answers, its field has no value to send.
      if (isLookingUp()) {
        const waiting = waitForChecks(undefined, isLookingUp);
        begin();
        if (!(await waiting)) return false;
      }
      return send({ isUnchecked: true });
    }

    const outside = context.batch(() => {
      const checks = getHost()?.prepare();
      setErrors({});
      visitAll(root, (node) => node.reveal());
      return checks;
    });
    const { invalid, pending } = root.tally();
    if (!invalid && (pending || outside)) {
      const waiting = waitForChecks(outside);
      context.isWaiting = true;
      begin();
      if (!(await waiting)) return false;
    }
    if (!store.getSnapshot().isValid || getHost()?.isBlocked()) {
      update({ hasFailed: true, isSubmitting: false });
      getOptions().onInvalid?.(parts.getErrors());
      getHost()?.focusFirstError();
      return false;
    }
    return !getHost()?.dismiss() && send({ isUnchecked: false });
  }

  function finish(hasSucceeded: boolean) {
    getHost()?.end({ hasSucceeded });
    running = undefined;
    isOutdated = false;
    context.isWaiting = false;
    update({ isSubmitting: false });
    parts.onEnd();
    if (isRejected) getHost()?.focusFirstError();
  }

  async function runToEnd() {
    let hasSucceeded = false;
    try {
      hasSucceeded = await run();
      return hasSucceeded;
    } finally {
      finish(hasSucceeded);
    }
  }

  return {
    submit() {
      if (isStarting) return Promise.resolve().then(() => running ?? false);
      running ??= runToEnd();
      return running;
    },
    setErrors,
    setAnswer,
    cancel: () => stopWaiting?.(),
    reset() {
      stopWaiting?.();
      isOutdated = !!running;
      sent = undefined;
      setErrors({});
    },
  };
}

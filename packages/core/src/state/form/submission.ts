import type { Branch } from './branch.ts';
import type { FormDeclaration, FormOptions } from './form-store.ts';
import { visitAll, type FormContext, type FormNode } from './node.ts';
import { noteSent, placeErrors, toMessages, type Sent } from './outer-errors.ts';

/** What a `<form>` on a page adds to a submit. */
export interface FormHost {
  /** Reads text that came with no event. Returns a promise if controls outside the declaration are being checked. */
  prepare(): Promise<unknown> | undefined;
  /** A control outside the declaration is invalid. */
  isBlocked(): boolean;
  /** The submit comes from a button that asks for no validation. */
  isUnchecked(): boolean;
  /** Runs the form's action. `isHandled` says that `onSubmit` has had the value. It gives `UNKNOWN` if it can't tell how that ended. */
  send(options: { isHandled: boolean }): unknown;
  showErrors(): void;
  reset(): void;
}

export const UNKNOWN: object = {};

export interface SubmitState {
  readonly isSubmitting: boolean;
  readonly hasFailed: boolean;
  /** The form's own message, or `true` for a handler that threw. */
  readonly error: string | true | undefined;
}

export interface SubmitParts {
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

export interface Submission {
  readonly submit: () => Promise<boolean>;
  /** Shows errors from outside. `isAnswer` says that they are about the last submit. */
  readonly setErrors: (errors: unknown, isAnswer?: boolean) => void;
  /** Calls off a submit that is waiting for checks. With `isReset`, one that is under way shows no answer either. */
  readonly cancel: (isReset?: boolean) => void;
}

const errorsIn = (answer: unknown) => (answer as { errors?: unknown } | null | undefined)?.errors;

/** A Next.js server action that redirects rejects its caller's promise, and goes on to the page. */
const isRedirect = (error: unknown) =>
  String((error as { digest?: string } | undefined)?.digest).startsWith('NEXT_REDIRECT');

export function createSubmission(parts: SubmitParts): Submission {
  const { root, store, context, getOptions, getHost, update } = parts;
  let running: Promise<boolean> | undefined;
  let sent: Sent | undefined;
  let isRejected = false;
  /** The form has been reset since it was sent, so an answer is no longer about it. */
  let isOutdated = false;
  let stopWaiting: (() => void) | undefined;

  const setErrors = (errors: unknown, isAnswer?: boolean) => {
    if (isAnswer && isOutdated) return;
    isRejected = toMessages(errors).length > 0;
    context.batch(() =>
      update({
        hasFailed: isRejected,
        error: placeErrors(root, errors, isAnswer ? sent : undefined),
      }),
    );
    // During a submit, focus waits for its end, when the controls are enabled again.
    if (isAnswer && isRejected && !running) getHost()?.showErrors();
  };

  /** Tells whether the checks were seen through. An edit calls the submit off: it was not what was sent. */
  const waitForChecks = (outside: Promise<unknown> | undefined) =>
    new Promise<boolean>((resolve) => {
      const { edits } = context;
      const end = (isDone: boolean) => {
        stop();
        stopWaiting = undefined;
        resolve(isDone);
      };
      const look = () => {
        if (context.edits !== edits) end(false);
        else if (!outside && !store.getSnapshot().isPending) end(true);
      };
      const stop = store.subscribe(look);
      stopWaiting = () => end(false);
      void outside?.then(() => {
        outside = undefined;
        look();
      });
    });

  async function send(isUnchecked: boolean) {
    const { onSubmit, onSubmitError } = getOptions();
    const show = (answer: unknown) => {
      const hasErrors = toMessages(errorsIn(answer)).length > 0;
      if (hasErrors) setErrors(errorsIn(answer), true);
      return hasErrors;
    };
    sent = noteSent(root);
    const confirmations: (() => void)[] = [];
    visitAll(root, (node) => node.noteSending && confirmations.push(node.noteSending()));
    update({ isSubmitting: true });
    let answer: unknown;
    let edits = context.edits;
    try {
      // Without a handler to wait for, the action is sent within the submit event itself.
      if (onSubmit && !isUnchecked) {
        const handled = onSubmit(root.verdict().value);
        // What the handler itself sets, such as a new id, is no edit of the person's.
        edits = context.edits;
        show(await handled);
      }
      if (!isRejected && !isOutdated)
        show((answer = await getHost()?.send({ isHandled: !!onSubmit && !isUnchecked })));
    } catch (error) {
      // It may lead to a sign-in page, so the draft stays.
      if (isRedirect(error)) return true;
      if ((error as Error | undefined)?.name !== 'FormError' || !show(error)) {
        isRejected = true;
        update({ hasFailed: true, error: true });
        (onSubmitError ?? console.error)(error);
      }
    }
    if (isRejected || isUnchecked || answer === UNKNOWN) return !isRejected;
    confirmations.forEach((confirm) => confirm());
    if (context.edits === edits) parts.onSuccess();
    return true;
  }

  async function run() {
    if (getHost()?.isUnchecked()) {
      setErrors({});
      return send(true);
    }

    const outside = context.batch(() => {
      const checks = getHost()?.prepare();
      setErrors({});
      visitAll(root, (node) => node.reveal());
      return checks;
    });
    const [invalid, pending] = root.tally();
    if (!invalid && (pending || outside)) {
      const waiting = waitForChecks(outside);
      context.isWaiting = true;
      update({ isSubmitting: true });
      if (!(await waiting)) return false;
    }
    if (!store.getSnapshot().isValid || getHost()?.isBlocked()) {
      update({ hasFailed: true, isSubmitting: false });
      getOptions().onInvalid?.(parts.getErrors());
      getHost()?.showErrors();
      return false;
    }
    return send(false);
  }

  return {
    submit: () =>
      (running ??= run().finally(() => {
        running = undefined;
        isOutdated = context.isWaiting = false;
        update({ isSubmitting: false });
        parts.onEnd();
        if (isRejected) getHost()?.showErrors();
      })),
    setErrors,
    cancel(isReset) {
      stopWaiting?.();
      if (!isReset) return;
      isOutdated = !!running;
      sent = undefined;
      setErrors({});
    },
  };
}

import { isSame } from '../../support/is-same.ts';
import { propertyOf } from '../../support/values.ts';
import type { Answers, SubmitState } from './answers.ts';
import type { Autosave } from './autosave.ts';
import type { Branch } from './branch.ts';
import { read } from './capture.ts';
import { UNKNOWN, type FormHost, type Press } from './form-host.ts';
import type { FormDeclaration, FormOptions } from './form-store.ts';
import { someNode, visitAll, type FormContext, type FormNode } from './node.ts';
import type { EditedRecord, Save } from './record.ts';
import type { SaveQueue } from './save-queue.ts';
import { waitForChecks, type Wait } from './wait-for-checks.ts';

type Options = FormOptions<FormDeclaration>;

interface SubmitParts {
  readonly root: FormNode;
  readonly store: Branch['store'];
  readonly context: FormContext;
  readonly record: EditedRecord;
  readonly queue: SaveQueue;
  readonly answers: Answers;
  readonly getOptions: () => Options;
  readonly getHost: () => FormHost | undefined;
  readonly getErrors: () => Record<string, string>;
  readonly update: (patch: Partial<SubmitState>) => void;
  readonly autosave: Pick<Autosave, 'saveNow' | 'failure'>;
  /** A submit has gone through, and nothing has been edited since. */
  readonly onSuccess: () => void;
}

interface Submission {
  readonly submit: () => Promise<boolean>;
  /** Calls off the submits that are waiting for checks. */
  readonly cancel: () => void;
  /** Like `cancel`. Those that wait for their turn keep the handlers that they have now, and no new one joins them. */
  readonly detach: () => void;
}

/** One submit, from its press to its end. */
interface Attempt {
  readonly press: Press;
  readonly done: Promise<boolean>;
  /** The form's values, as they were at the press and as the handler has left them. */
  readonly values: unknown[];
  /** At the press, the page had an action or an address for it. */
  readonly hadAction: boolean;
  wait?: Wait;
  save?: Save;
  hasBegun?: boolean;
  isRejected?: boolean;
  /** Those of its own record, once the form has left that. */
  options?: Options;
}

/** What a submit that has passed its checks sends. */
interface Sending {
  readonly save: Save;
  readonly isUnchecked: boolean;
  /** Its success means that the values have been saved. */
  readonly isSaving: boolean;
  /** Their count when the values were captured. */
  readonly edits: number;
}

/** A Next.js server action that redirects rejects its caller's promise, and goes on to the page. */
const isRedirect = (error: unknown) =>
  String(propertyOf(error, 'digest')).startsWith('NEXT_REDIRECT');

export function createSubmission(parts: SubmitParts): Submission {
  const { root, store, context, record, queue, answers, getOptions, getHost, update } = parts;
  let attempts: readonly Attempt[] = [];
  /** The host may send an event as it starts, and the app may answer that with a submit. */
  let starting: Attempt | undefined;

  const isAnyBegun = (besides: Attempt) =>
    attempts.some((each) => each !== besides && each.hasBegun);

  function begin(attempt: Attempt) {
    starting = attempt;
    getHost()?.start(attempt.press);
    starting = undefined;
    attempt.hasBegun = true;
    update({ isSubmitting: true });
  }

  async function deliver(attempt: Attempt, { save, isUnchecked, isSaving, edits }: Sending) {
    const { onSubmit, onSubmitError, afterSubmit = 'keep' } = attempt.options ?? getOptions();
    const { press } = attempt;
    const isHandled = !!onSubmit && !isUnchecked;
    const { capture, changes } = save.start();
    const delivery = answers.expect(capture, save.isOutdated);
    const wasOutdated = save.isOutdated();
    let isSaved = isSaving;
    let handled: unknown;
    let answer: unknown;
    try {
      if (!isHandled && attempt.hadAction && !getHost()?.hasAction(press))
        throw new Error(
          'A submit was not sent, since its <Form> or its action went while it waited.',
        );
      // Without a handler to wait for, the action is sent within the submit event itself.
      if (isHandled) {
        const before = context.edits;
        const handling = onSubmit(read(capture, 'output'), { changes, submitter: press.submitter });
        // What the handler itself sets, such as a new id, is no edit of the person's.
        if (before === edits) attempt.values.push(root.values());
        edits += context.edits - before;
        handled = await handling;
        answers.showErrorsIn(handled);
      }
      if (!delivery.isRejected && save.isOutdated() === wasOutdated) {
        answer = await getHost()?.send(press, {
          isHandled,
          isOutdated: wasOutdated,
          filled: save.filled(),
        });
        answers.showErrorsIn(answer);
      }
    } catch (error) {
      isSaved = false;
      // A redirect may lead to a sign-in page, so the draft stays.
      const isKnown =
        isRedirect(error) ||
        (propertyOf(error, 'name') === 'FormError' && answers.showErrorsIn(error));
      if (!isKnown) {
        answers.fail();
        (onSubmitError ?? console.error)(error);
      }
    } finally {
      delivery.isUnderWay = false;
      attempt.isRejected = !!delivery.isRejected && !save.isOutdated();
      isSaved &&= !delivery.isRejected && answer !== UNKNOWN;
      const isCurrent = context.edits === edits;
      const success = {
        answer: propertyOf(answer, 'values') ? answer : handled,
        after: afterSubmit,
        isCurrent,
      };
      if (isSaved && isCurrent && !save.isOutdated()) parts.onSuccess();
      save.end(isSaved ? success : undefined);
    }
    return !delivery.isRejected;
  }

  function refuse(attempt: Attempt, save: Save, error: unknown) {
    const delivery = answers.expect(save.start().capture, save.isOutdated);
    if (!answers.showErrorsIn(error)) answers.fail();
    delivery.isUnderWay = false;
    attempt.isRejected = true;
    save.end();
    return Promise.resolve(false);
  }

  async function send(attempt: Attempt, { isUnchecked }: { isUnchecked: boolean }) {
    const { autosave, afterSubmit = 'keep', onSubmit } = getOptions();
    const hasTarget = !!onSubmit || !!getHost()?.hasAction(attempt.press);
    // Beside an autosave, a submit that keeps the baseline may do something else than save, such as publish.
    const isAutosaved = !!autosave && (afterSubmit === 'keep' || !hasTarget);
    const autosaved = isAutosaved ? parts.autosave.saveNow() : undefined;
    const save = record.open(root.capture());
    attempt.save = save;
    const sending = {
      save,
      isUnchecked,
      isSaving: !isUnchecked && !isAutosaved,
      edits: context.edits,
    };
    const isQueued = queue.isBusy();
    if (isQueued) context.isWaiting = true;
    begin(attempt);
    if (isQueued) getHost()?.hold(attempt.press);
    const hasSucceeded = await queue.run(() => {
      if (isQueued && !save.isOutdated()) answers.clear();
      // What it publishes would lack the changes.
      const failure = isAutosaved && !isUnchecked && !save.isOutdated() && parts.autosave.failure();
      if (failure) return refuse(attempt, save, failure.error);
      return save.pipeAgain()?.then(() => deliver(attempt, sending)) ?? deliver(attempt, sending);
    });
    return hasSucceeded && (hasTarget || ((await autosaved) ?? true));
  }

  const isLookingUp = () =>
    someNode(root, (node) => node.isActive() && node.engine?.state.lookup === 'pending');

  function wait(attempt: Attempt, isPending: () => boolean, outside?: Promise<unknown>) {
    attempt.wait = waitForChecks(store, context, isPending, outside);
    begin(attempt);
    return attempt.wait.done;
  }

  const recompute = () => context.batch(() => visitAll(root, (node) => node.recompute?.()));

  async function run(attempt: Attempt) {
    recompute();
    if (getHost()?.isUnchecked(attempt.press)) {
      answers.clear();
      // A lookup is no check: until it answers, its field has no value to send.
      if (isLookingUp() && !(await wait(attempt, isLookingUp))) return false;
      return send(attempt, { isUnchecked: true });
    }

    // An earlier submit may have locked the form, which excuses no field.
    context.isWaiting ||= isAnyBegun(attempt);
    const outside = context.batch(() => {
      const checks = getHost()?.prepare();
      answers.clear();
      visitAll(root, (node) => node.reveal());
      return checks;
    });
    attempt.values.push(root.values());
    const { invalid, pending } = root.tally();
    if (!invalid && (pending || outside)) {
      context.isWaiting = true;
      if (!(await wait(attempt, () => store.getSnapshot().isPending, outside))) return false;
      // A load may have come meanwhile.
      recompute();
      attempt.values.push(root.values());
    }
    if (!store.getSnapshot().isValid || getHost()?.isBlocked()) {
      update({ hasFailed: true, isSubmitting: isAnyBegun(attempt) });
      getOptions().onInvalid?.(parts.getErrors());
      getHost()?.focusFirstError();
      return false;
    }
    return !getHost()?.dismiss(attempt.press) && send(attempt, { isUnchecked: false });
  }

  function finish(attempt: Attempt, hasSucceeded: boolean) {
    attempts = attempts.filter((each) => each !== attempt);
    getHost()?.end(attempt.press, { hasSucceeded });
    const isSubmitting = isAnyBegun(attempt);
    context.isWaiting &&= isSubmitting;
    update({ isSubmitting });
    if (attempt.isRejected && !isSubmitting) getHost()?.focusFirstError();
  }

  async function runToEnd(attempt: Attempt) {
    let hasSucceeded = false;
    try {
      hasSucceeded = await run(attempt);
      return hasSucceeded;
    } finally {
      finish(attempt, hasSucceeded);
    }
  }

  /** The submit before, if this one would only send the same again. */
  function findTwin({ intent }: Press) {
    const last = attempts.at(-1);
    if (!last || last.options || last.wait?.isCalledOff()) return undefined;
    if (intent !== undefined && intent !== last.press.intent) return undefined;
    getHost()?.reread();
    const now = root.values();
    const renewed = last.save?.renewed();
    return (renewed ? [renewed] : last.values).some((values) => isSame(values, now))
      ? last
      : undefined;
  }

  const cancel = () => attempts.forEach((attempt) => attempt.wait?.callOff());

  return {
    submit() {
      const press = getHost()?.takePress() ?? {};
      const twin = starting ?? findTwin(press);
      if (twin) return twin.done;
      let start: ((done: Promise<boolean>) => void) | undefined;
      const done = new Promise<boolean>((resolve) => {
        start = resolve;
      });
      // It is listed before it runs, since its own handler may ask for a submit.
      const hadAction = !!getHost()?.hasAction(press);
      const attempt = { press, done, hadAction, values: [root.values()] };
      attempts = [...attempts, attempt];
      start?.(runToEnd(attempt));
      return done;
    },
    cancel,
    detach() {
      cancel();
      for (const attempt of attempts) attempt.options ??= getOptions();
    },
  };
}

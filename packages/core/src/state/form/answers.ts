// The errors that come back from a submit, or that a program sets.
import { propertyOf } from '../../support/values.ts';
import { visitCapture } from './capture.ts';
import type { Capture, FormContext, FormNode } from './node.ts';
import { hasErrors, placeErrors, UNWORDED, type FormMessage, type Sent } from './outer-errors.ts';
import type { Save } from './record.ts';

export interface SubmitState {
  readonly isSubmitting: boolean;
  readonly hasFailed: boolean;
  /** The form's own message. That of a handler that threw is `UNWORDED`. */
  readonly error: FormMessage | undefined;
}

/** A submit that has been sent. */
interface Delivery {
  readonly sent: Sent;
  /** The form has been reset since, so an answer is no longer about it. */
  readonly isOutdated: () => boolean;
  isUnderWay: boolean;
  isRejected?: boolean;
  isAnswered?: boolean;
}

export interface Answers {
  /** Notes what is being sent, which later answers are about. */
  readonly expect: (capture: Capture, isOutdated: () => boolean) => Delivery;
  /** Runs a callback in which `setErrors` is about this save, and not about the form as it is now. */
  readonly about: (save: Save, callback: () => void) => void;
  /** Something has been sent that no `state` has answered yet. */
  readonly isExpecting: () => boolean;
  /** Shows errors from outside, on the fields that have their names now. */
  readonly setErrors: (errors: unknown) => void;
  /** Shows errors that are about the last submit. */
  readonly setAnswer: (errors: unknown) => void;
  /** Shows the errors in what a handler returned or threw, and says whether there were any. */
  readonly showErrorsIn: (answer: unknown) => boolean;
  /** The last submit has failed, with no words to say why. */
  readonly fail: () => void;
  readonly clear: () => void;
  readonly reset: () => void;
}

interface AnswerParts {
  readonly root: FormNode;
  readonly context: FormContext;
  readonly update: (patch: Partial<SubmitState>) => void;
  /** Errors have come after their submit had ended. */
  readonly onLateErrors: () => void;
}

function sentIn(capture: Capture): Sent {
  const sent = new Map<string, { node: FormNode; input: unknown }>();
  visitCapture(capture, (part, name) =>
    sent.set(name, { node: part.node, input: part.kind === 'field' ? part.input : undefined }),
  );
  return sent;
}

export function createAnswers({ root, context, update, onLateErrors }: AnswerParts): Answers {
  let last: Delivery | undefined;
  let subject: Save | undefined;

  const show = (errors: unknown, sent?: Sent) =>
    context.batch(() =>
      update({ hasFailed: hasErrors(errors), error: placeErrors(root, errors, sent) }),
    );

  function setAnswer(errors: unknown) {
    const isRejected = hasErrors(errors);
    if (last) Object.assign(last, { isRejected, isAnswered: true });
    if (last?.isUnderWay && last.isOutdated()) return;
    show(errors, last?.isOutdated() ? undefined : last?.sent);
    // During a submit, focus waits for its end, when the controls are enabled again.
    if (isRejected && !last?.isUnderWay) onLateErrors();
  }

  return {
    expect(capture, isOutdated) {
      last = { sent: sentIn(capture), isOutdated, isUnderWay: true };
      return last;
    },
    about(save, callback) {
      subject = save;
      try {
        callback();
      } finally {
        subject = undefined;
      }
    },
    isExpecting: () => !!last && !last.isAnswered,
    setErrors(errors) {
      if (subject?.isOutdated()) return;
      if (last) last.isRejected = hasErrors(errors);
      show(errors, subject && sentIn(subject.start().capture));
    },
    setAnswer,
    showErrorsIn(answer) {
      const errors = propertyOf(answer, 'errors');
      if (!hasErrors(errors)) return false;
      setAnswer(errors);
      return true;
    },
    fail() {
      if (last) last.isRejected = true;
      if (!last?.isOutdated()) update({ hasFailed: true, error: UNWORDED });
    },
    clear: () => show({}),
    reset() {
      if (!last?.isUnderWay) last = undefined;
      show({});
    },
  };
}

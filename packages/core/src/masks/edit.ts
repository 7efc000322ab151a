import type { Cause, RefusalReason } from '../support/message-params.ts';

/** A text and its selection, in UTF-16 offsets. The caret is a selection with no length. */
export interface TextState {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The state that an edit would lead to. */
export interface Proposal extends TextState {
  /** That of its `input` event, if it is known. */
  readonly inputType?: string;
}

/** Why an edit was not taken as it came, and whether part of it was kept. */
export interface Refusal {
  readonly reason: RefusalReason | 'limit';
  readonly isPartial: boolean;
  /** What was left out, where the reason alone would not tell. */
  readonly cause?: Cause;
}

/** What became of an edit. Give it to the next edit as its `before`. */
export interface EditOutcome extends TextState {
  readonly refusal?: Refusal | undefined;
}

/** Decides what becomes of a state that an edit proposes. */
export type Shape = (proposed: TextState) => EditOutcome;

export interface EditSteps {
  /** Cleans the insertion, and lays the text out. */
  readonly mask?: (before: TextState, proposed: TextState, inputType: string) => EditOutcome;
  /** It measures what `shape` gives, so that junk in a paste doesn't use up the limit. */
  readonly limit?: (before: TextState, proposed: TextState, shape: Shape) => EditOutcome;
}

/** Takes an edit through the first mask and every limit, whatever the participants' order. */
export function applyEdit(
  before: TextState,
  proposed: TextState,
  participants: readonly EditSteps[],
  inputType: string,
): EditOutcome {
  const masking = participants.find((steps) => steps.mask);
  let shape: Shape = (state) => masking?.mask?.(before, state, inputType) ?? state;
  for (const steps of participants) {
    const inner = shape;
    shape = (state) => steps.limit?.(before, state, inner) ?? inner(state);
  }
  return shape(proposed);
}

export const withCaret = (text: string, caret = text.length): TextState => ({
  text,
  start: caret,
  end: caret,
});

/** Leaves the text and its selection as they were. */
export const refuse = (before: TextState, reason: Refusal['reason']): EditOutcome => ({
  ...before,
  refusal: { reason, isPartial: false },
});

import type { Result } from '../validation/result.ts';
import type { Engine } from './engine.ts';
import type { Validate } from './error-focus.ts';
import type { Snapshot } from './field-state.ts';

/** The store of one field. Its methods need no `this`, so they can be passed around. */
export interface Validated<T = string, Output = T> {
  readonly getSnapshot: () => Snapshot<T, Output>;
  readonly setValue: (value: T) => void;
  /** Sets the text as if a person had entered it and left: a mask reads it by the locale, and lays it out. */
  readonly setText: (text: string) => void;
  /** Marks the field as left. A bound input does this on blur; call it from a control of your own. */
  readonly touch: () => void;
  /** Goes back to the initial value, with no error showing. */
  readonly reset: () => void;
  /** Shows the error as a submit does. It runs a due or failed async check at once, and waits for it. `{ focus: true }` focuses the field if it fails. */
  readonly validate: Validate<Result<Output>>;
  /** Calls back on each new snapshot. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (snapshot: Snapshot<T, Output>) => void) => () => void;
  /** Calls back when the value or its issues change. Returns the function that unsubscribes. */
  readonly onResult: (listener: (result: Result<Output>) => void) => () => void;
  /** Calls back with each new valid value. Returns the function that unsubscribes. */
  readonly onValidValue: (listener: (value: Output) => void) => () => void;
  /** Private to Fieldwright's packages. */
  readonly '~engine': unknown;
}

/** Tells the compiler that a store whose value is no string can be bound to an input. No store has the member. */
export interface HoldsText {
  readonly '~holdsText': true;
}

export function engineOf(store: Pick<Validated, '~engine'>): Engine {
  const engine = store?.['~engine'];
  if (!engine)
    throw new TypeError('This is no store: pass what createValidated or useValidated returns.');
  // The public type says `unknown`, to keep the engine out of the API.
  return engine as Engine;
}

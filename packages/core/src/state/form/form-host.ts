import type { Submitter } from './submit-handler.ts';

/** One submit, as a page knows it. */
export interface Press {
  readonly submitter?: Submitter | undefined;
  /** Equal for two presses that ask the same of the page's own controls and buttons. */
  readonly intent?: string | undefined;
}

interface SendOptions {
  /** `onSubmit` has had the value. */
  readonly isHandled: boolean;
  /** The form has been reset since the press, or shows another record. */
  readonly isOutdated: boolean;
  /** The fields that an earlier save has filled in, each by its name at the press and its name now. */
  readonly filled: ReadonlyMap<string, string>;
}

/** What a `<form>` on a page adds to a submit. */
export interface FormHost {
  /** What has asked for the submit that is beginning. */
  takePress(): Press;
  /** Reads text that came with no event. */
  reread(): void;
  /** Returns a promise if controls outside the declaration are being checked. */
  prepare(): Promise<unknown> | undefined;
  /** A control outside the declaration is invalid. */
  isBlocked(): boolean;
  /** The submit comes from a button that asks for no validation. */
  isUnchecked(press: Press): boolean;
  /** There is an action or an address for it to go to. */
  hasAction(press: Press): boolean;
  /** Nothing has stopped the submit at once. It is called before `isSubmitting` is set, and maybe twice. */
  start(press: Press): void;
  /** Closes the form's dialog if the submit comes from its Cancel, which saves nothing. Says whether it did. */
  dismiss(press: Press): boolean;
  /** The submit has to wait for its turn, so the page notes now what it will post. */
  hold(press: Press): void;
  /** Runs the form's action. It gives `UNKNOWN` if it can't tell how that ended. */
  send(press: Press, options: SendOptions): unknown;
  end(press: Press, outcome: { hasSucceeded: boolean }): void;
  focusFirstError(): void;
  reset(): void;
  /** The listeners on the form are hearing of a reset. */
  isResetting(): boolean;
}

/** A registered symbol, since the host may come from another copy of core. */
export const UNKNOWN: symbol = /* @__PURE__ */ Symbol.for('fieldwright/unknown');

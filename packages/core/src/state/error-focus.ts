// `validate({ focus: true })`. Core has no page, so it asks whatever has put fields on one.
import { acrossCopies } from '../support/across-copies.ts';
import { propertyOf } from '../support/values.ts';
import type { Engine } from './engine.ts';

/** The options of a store's `validate`. */
export interface ValidateOptions {
  /** Sends focus to the first error on the page, as a submit does. */
  focus?: boolean | undefined;
}

/** Its second signature lets it be passed as any callback, such as `onClick`. */
export interface Validate<Outcome> {
  (options?: ValidateOptions): Promise<Outcome>;
  (): Promise<Outcome>;
}

/** A field has an engine. The message of a group or a list has its store's key as its id. */
export interface ErrorHolder {
  readonly engine?: Engine | undefined;
  readonly store?: { readonly key: string };
}

/** Called before errors are revealed. What it returns is called if there are any. */
type PrepareFocus = (listHolders: () => readonly ErrorHolder[]) => () => void;

/** There is one for each copy of the React package, which knows only its own elements. */
const pages = /* @__PURE__ */ acrossCopies('error-focus', new Set<PrepareFocus>());

export function offerErrorFocus(prepare: PrepareFocus): void {
  pages.add(prepare);
}

/** What is being validated. */
interface Checked {
  readonly listHolders: () => readonly ErrorHolder[];
  /** An error is known, whatever the checks that are running will say. */
  readonly isInvalid: () => boolean;
  /** Something that is another after each edit. */
  readonly revision: () => unknown;
}

/** Runs `validate`, and then focuses the first error if the options ask for that. */
export function withErrorFocus<Outcome>(
  options: unknown,
  { listHolders, isInvalid, revision }: Checked,
  validate: () => Promise<Outcome>,
): Promise<Outcome> {
  // It may be an event, or an element, whose `focus` is a method.
  if (propertyOf(options, 'focus') !== true) return validate();
  const prepared = Array.from(pages, (prepare) => prepare(listHolders));
  const focus = () => prepared.forEach((each) => each());
  const outcome = validate();
  // At once, since a phone opens its keyboard only within the tap.
  if (isInvalid()) {
    focus();
    return outcome;
  }
  const before = revision();
  return outcome.finally(() => {
    // Someone who has gone on typing is left to it.
    if (Object.is(revision(), before) && isInvalid()) focus();
  });
}

import { readGiven, readQuietly } from '../fields/given-value.ts';
import { isSame } from '../support/is-same.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { evaluate, type Evaluation } from '../validation/evaluate.ts';
import { prepare, type PreparedSpec } from '../validation/prepare.ts';
import { createChecker, type Checker, type Timing } from './checker.ts';
import {
  isOverruled,
  takeSnapshot,
  textOf,
  type ChangeCause,
  type FieldState,
  type Snapshot,
  type StoreSpec,
} from './field-state.ts';
import type { ChangeCount, LeftOffer } from './offer-state.ts';
import { keepNormalized } from './raw-baseline.ts';

interface EnterOptions {
  /** `'edit'` by default. */
  readonly cause?: Exclude<ChangeCause, 'reset'> | undefined;
  /** What the input was read from, which then stays as it is. */
  readonly text?: string | undefined;
  readonly isComposing?: boolean | undefined;
  /** It answers a lookup, so a submit that has waited for it goes on. */
  readonly lookup?: 'found' | undefined;
}

/** A snapshot, and all that it follows from. */
interface Preview {
  readonly state: FieldState;
  readonly spec: StoreSpec;
  readonly language: LocaleOptions | undefined;
  readonly snapshot: Snapshot<unknown>;
}

/** No input is this, so the rules run again. */
const UNCHECKED = {};

/** Each decoding makes a new object. The one before stays while it is the same, or every check would be a change. */
const keepTyped = (last: Evaluation | undefined, next: Evaluation): Evaluation =>
  last && last.value === next.value && next.spec['~codec']?.isSame?.(last.typed, next.typed)
    ? { ...next, typed: last.typed }
    : next;

function startOf(spec: StoreSpec): FieldState {
  const { initialValue = '' } = spec;
  const initial = (spec.isControlled ? readQuietly : readGiven)(initialValue, spec);
  return { initial, input: initial };
}

/**
 * The part of a store that adapters use: a field's state and spec, and the snapshot that follows
 * from the two. Like all that a form has one of for each field, it is a class, whose methods take no memory.
 */
export class Engine {
  /** The first spec's `initialValue`. A later one waits for a reset. */
  readonly initialValue: unknown;
  spec: StoreSpec;
  state: FieldState;
  language: LocaleOptions | undefined;
  /** Its place in a form, which hears of a change before any listener. */
  owner: { onChange(): void; isResetting(): boolean; changes(): ChangeCount } | undefined;
  /** It has been bound to a password input, whatever its spec says. */
  isSecret: boolean | undefined;
  /** Set by a control that holds text back from the store. It hands that over before a submit looks. */
  beforeReveal: (() => void) | undefined;
  /** The key that its own draft last had. Few fields have one, so it takes no room in the others. */
  declare draftKey: string | undefined;
  /** A choice's, from each of its controls that has left the page. */
  declare leftOffers: LeftOffer[] | undefined;

  /** Replaced on each change, so that a round of calls goes through the list that it began with. */
  #listeners: readonly (() => void)[] = [];
  #snapshot: Snapshot<unknown>;
  #checker: Checker | undefined;
  // Rules run when the input or the spec changes, and not for each change of state.
  #check: Evaluation | undefined;
  #checkedInput: unknown = UNCHECKED;
  #prepared: PreparedSpec | undefined;
  // React previews a spec while it renders and commits it after: the rules run once for both.
  #previewed: Preview | undefined;

  constructor(spec: StoreSpec, language?: LocaleOptions, given?: FieldState) {
    this.spec = spec;
    this.language = language;
    this.state = given ?? startOf(spec);
    this.initialValue = this.state.input;
    this.#snapshot = takeSnapshot(this.state, spec, this.check());
  }

  /** What the field's own rules make of its input. */
  check(): Evaluation {
    return this.#evaluate(this.state.input, this.spec, this.language);
  }

  #evaluate(input: unknown, spec: StoreSpec, options: LocaleOptions | undefined) {
    if (
      !this.#check ||
      !Object.is(this.#checkedInput, input) ||
      this.#check.spec !== spec ||
      this.#check.options !== options
    ) {
      if (this.#prepared?.spec !== spec) this.#prepared = prepare(spec);
      this.#check = keepTyped(this.#check, evaluate(input, this.#prepared, options));
      this.#checkedInput = input;
    }
    return this.#check;
  }

  #derive(state: FieldState, spec: StoreSpec, options: LocaleOptions | undefined) {
    const next = takeSnapshot(state, spec, this.#evaluate(state.input, spec, options));
    const last = this.#snapshot;
    // The usual changes are found without going through the issues.
    return next.text === last.text && next.error === last.error && isSame(next, last) ? last : next;
  }

  #syncChecker(timing: Timing) {
    if (this.#snapshot.isPending) this.#checker ??= createChecker(this);
    this.#checker?.sync(timing);
  }

  #notify(timing: Timing) {
    this.owner?.onChange();
    // Checks wait for a listener or an edit, so that a server's render makes no request.
    if (timing === 'now' || this.#listeners.length || this.state.isEdited)
      this.#syncChecker(timing);
    else this.stop();
    const listeners = this.#listeners;
    for (const listener of listeners)
      if (listeners === this.#listeners || this.#listeners.includes(listener)) listener();
  }

  /** The snapshot as it would be under another spec or language. It changes nothing. */
  preview(
    spec: StoreSpec = this.spec,
    options: LocaleOptions | undefined = this.language,
  ): Snapshot<unknown> {
    if (spec === this.spec && options === this.language) return this.#snapshot;
    const { state } = this;
    const last = this.#previewed;
    if (last?.state === state && last.spec === spec && last.language === options)
      return last.snapshot;
    const snapshot = this.#derive(state, spec, options);
    this.#previewed = { state, spec, language: options, snapshot };
    return snapshot;
  }

  /** Takes on a spec or language, and keeps all that the person has done. */
  configure(spec: StoreSpec = this.spec, options: LocaleOptions | undefined = this.language): void {
    if (spec === this.spec && options === this.language) return;
    this.#snapshot = this.preview(spec, options);
    this.spec = spec;
    this.language = options;
    this.#notify('debounced');
  }

  #apply(patch: Partial<FieldState>, timing: Timing) {
    const state = { ...this.state, ...patch };
    this.#snapshot = this.#derive(state, this.spec, this.language);
    this.state = state;
    this.#notify(timing);
  }

  update(patch: Partial<FieldState>): void {
    this.#apply(keepNormalized(this.state, patch), 'debounced');
  }

  /** Like `update`, but the rules run again, and the async rules at once if they are due. */
  updateAndCheck(patch: Partial<FieldState>): void {
    // A rule may read the time, or anything else that has changed since.
    this.#checkedInput = UNCHECKED;
    this.#apply(patch, 'now');
  }

  /** The value of a text, before formatters. */
  read(text: string): string {
    return this.spec.mask?.toValue(text, this.language?.locale) ?? text;
  }

  /** The input for a value that a program gives. */
  readGiven(value: unknown): unknown {
    return readGiven(value, this.spec, this.state.name);
  }

  /** Changes the input. Only a load moves the baseline with it. */
  enter(input: unknown, options: EnterOptions = {}): void {
    const { cause = 'edit', text, isComposing = false, lookup } = options;
    if (this.owner?.isResetting()) return;
    const { state, language } = this;
    const snapshot = this.#snapshot;
    const isAsBefore = Object.is(input, state.input) && (text ?? snapshot.text) === snapshot.text;
    // A draft counts even if it changes nothing, so that values which come late don't replace it.
    if (isAsBefore && !isOverruled(state) && cause !== 'draft') return;
    const isLoad = cause === 'load';
    this.update({
      ...(isLoad && { initial: input }),
      input,
      cause,
      typed: text === undefined ? undefined : { text, locale: language?.locale },
      isComposing,
      // Neither takes back a name that the person has entered.
      lookup: isLoad || cause === 'draft' ? state.lookup : lookup,
      refusal: undefined,
      advice: undefined,
      outerError: undefined,
      isEdited: !isLoad && cause !== 'derive',
      // An error that was fixed doesn't come back in mid-word: it waits for the field to be left again.
      isRevealed: !!state.isRevealed && !snapshot.isValid,
    });
  }

  /** Shows the same input as other text. That is no edit, so errors and notices stay. */
  tidy(text: string): void {
    const input = this.read(text);
    const isAsBefore =
      input === this.state.input || text === textOf(this.state.input, this.spec, this.language);
    if (isAsBefore) this.update({ typed: { text, locale: this.language?.locale } });
    else this.normalize(input, text);
  }

  /** Takes what a control has made of the input by itself. That is no edit, so a clean field stays clean. */
  normalize(input: unknown, text?: string): void {
    const { initial, raw } = this.state;
    const typed = text === undefined ? undefined : { text, locale: this.language?.locale };
    const baseline = this.#snapshot.isDirty
      ? undefined
      : { initial: input, raw: { initial, ...raw } };
    this.#apply({ input, typed, ...baseline }, 'debounced');
  }

  /** Starts afresh from `initial`, with nothing edited, shown or answered. */
  restart(initial: unknown, input: unknown = initial): void {
    const isChanged = this.state.isEdited || !isSame(input, this.state.input);
    this.update({
      initial,
      input,
      ...(isChanged && { cause: 'reset' }),
      typed: undefined,
      lookup: undefined,
      leftText: undefined,
      refusal: undefined,
      advice: undefined,
      outerError: undefined,
      isEdited: false,
      isTouched: false,
      isRevealed: false,
      answer: undefined,
    });
  }

  /** Shows the error as a submit does, and runs a due or failed async check at once. */
  reveal(): void {
    this.beforeReveal?.();
    const hasFailed = this.#snapshot.result.issues.some(({ code }) => code === 'checkFailed');
    this.updateAndCheck({
      isTouched: true,
      isRevealed: true,
      ...(hasFailed && { answer: undefined }),
    });
  }

  /** Ends a running check. */
  stop(): void {
    this.#checker?.stop();
  }

  /** Like `subscribe`, but it also reports changes that leave the snapshot as it was. It needs no `this`. */
  readonly watch = (listener: () => void): (() => void) => {
    this.#listeners = this.#listeners.concat(listener);
    this.#syncChecker('debounced');
    return () => this.unwatch(listener);
  };

  unwatch(listener: () => void): void {
    if (!this.#listeners.includes(listener)) return;
    this.#listeners = this.#listeners.filter((each) => each !== listener);
    // A form still wants the answer for a field that has left the page.
    if (!this.#listeners.length && !this.owner) this.stop();
  }
}

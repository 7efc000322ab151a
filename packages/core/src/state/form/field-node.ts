import { readQuietly, toInput } from '../../fields/given-value.ts';
import type { FieldPlan, Plan } from '../../forms/plan.ts';
import type { Verdict } from '../../forms/relations.ts';
import { withoutChecks } from '../../masks/mask.ts';
import { isSame } from '../../support/is-same.ts';
import { isAbsent, isText } from '../../support/values.ts';
import type { Check, Findings } from '../../validation/check.ts';
import { toResult } from '../../validation/evaluate.ts';
import { createStore } from '../create-validated.ts';
import { Engine } from '../engine.ts';
import {
  isComputed,
  isSameInput,
  isUncomputed,
  type FieldState,
  type StoreSpec,
} from '../field-state.ts';
import type { ChangeCount } from '../offer-state.ts';
import {
  type Capture,
  type FormContext,
  type FormNode,
  type LoadOptions,
  type Position,
  type Report,
  type SaveScope,
  type Seed,
  type SetMode,
  type Tally,
} from './node.ts';

/** It still shows its text, and no rule sees it. */
const unchecked = (spec: StoreSpec): StoreSpec => ({
  ...spec,
  strategy: 'optional',
  rules: [],
  asyncRules: [],
  mask: spec.mask && withoutChecks(spec.mask),
});

const NO_CHILDREN: readonly FormNode[] = [];

/** A field in a live form. */
export class FieldNode implements FormNode {
  readonly store: { readonly key: string; name: string };
  readonly engine: Engine;
  revision = 0;
  /** A person, a `set` or a draft has given it a value since its last reset, so it is no longer derived. */
  isGiven: boolean;

  readonly #context: FormContext;
  readonly #report: Report;
  #plan: FieldPlan;
  #isActive: boolean;
  #initial: unknown;
  #wasLocked = false;
  #saved: { input: unknown } | undefined;
  #isLoaded: boolean;
  /** A draft or a new row has brought its input, which is then a change even if it equals the baseline. */
  #isPinned: boolean;
  // As they were at the last change.
  #state: FieldState;
  #check: Check;
  #error: string | undefined;

  constructor(
    plan: FieldPlan,
    { name, isActive, initial: given, shown, isAdded, report }: Seed,
    context: FormContext,
  ) {
    this.#context = context;
    this.#report = report;
    this.#plan = plan;
    this.#isActive = isActive;
    this.#isLoaded = given !== undefined && !isAdded;
    this.#isPinned = given !== undefined && !!isAdded;
    const initial = toInput(given, plan, name);
    this.#initial = initial;
    // What was posted for a sensitive field does not come back, and the initial value is not what was posted.
    const input = shown ?? (shown === null && plan.sensitive ? '' : initial);
    const key = context.createKey();
    const isEdited = !isSameInput(input, initial, plan, context.language);
    this.isGiven = isAdded ? given != null : isEdited || !isAbsent(shown);
    this.#state = {
      initial,
      input,
      cause: isEdited ? 'edit' : 'load',
      isEdited,
      isInactive: !isActive,
      name,
      id: key,
    };
    const engine = new Engine(this.#spec(), context.language, this.#state);
    this.engine = engine;
    engine.owner = this;
    context.chains.noteInput(engine);
    this.store = Object.assign(createStore(engine), { key, name });
    this.#check = engine.check();
    this.#error = this.error();
  }

  #toInput(value: unknown): unknown {
    return toInput(value, this.#plan, this.store.name);
  }

  #isSame(a: unknown, b: unknown): boolean {
    return isSameInput(a, b, this.engine.spec, this.engine.language);
  }

  #spec(): StoreSpec {
    const plan = this.#plan;
    const spec = {
      ...plan,
      initialValue: this.#initial,
      showErrors: plan.showErrors ?? this.#context.showErrors,
    };
    return this.#isActive ? spec : unchecked(spec);
  }

  /** For a name that is looked up, the edit is giving it or taking it back, and not its answer. */
  #countChange(before: FieldState, after: FieldState) {
    const wasPending = before.lookup === 'pending';
    const isEdit =
      wasPending || after.lookup === 'pending'
        ? !wasPending || !after.lookup
        : after.cause !== 'load' &&
          (after.isEdited || before.isEdited) &&
          !isSame(after.input, before.input);
    if (isEdit) this.#context.edits++;
    else if (wasPending && after.lookup === 'found') this.#context.lookups++;
  }

  onChange(): void {
    const { state } = this.engine;
    const check = this.engine.check();
    const error = this.error();
    if (error !== this.#error) this.#context.errors = undefined;
    this.#countChange(this.#state, state);
    const { cause } = state;
    const isNewInput = !isSame(state.input, this.#state.input);
    if (isNewInput) this.#context.chains.noteInput(this.engine, this.#state);
    if (isNewInput && cause !== 'load') {
      this.revision++;
      this.#isPinned = false;
      this.isGiven ||= cause !== 'derive' && cause !== 'reset';
    }
    const isAsBefore =
      isUncomputed(state) === isUncomputed(this.#state) &&
      !check.issues.length === !this.#check.issues.length &&
      isSame(check.value, this.#check.value);
    this.#state = state;
    this.#check = check;
    this.#error = error;
    this.#report(this, isAsBefore ? 'state' : 'value', isNewInput ? cause : undefined);
  }

  changes(): ChangeCount {
    return this.#context.chains.changes;
  }

  isResetting(): boolean {
    return !!this.#context.isResetting?.();
  }

  children(): readonly FormNode[] {
    return NO_CHILDREN;
  }

  tally(): Tally {
    const { state } = this.engine;
    const { isValid, isPending, isDirty } = this.engine.preview();
    // Nobody could mend a locked field, so it stops nothing, unless it is the submit that has locked it.
    const isLocked = this.#context.isWaiting ? this.#wasLocked : state.isLocked;
    const counts =
      this.#isActive && (!isLocked || isComputed(state) || !!state.imposed?.issues.length);
    return {
      invalid: counts && !isValid && !isPending ? 1 : 0,
      pending: counts && isPending ? 1 : 0,
      dirty: this.#isActive && isDirty ? 1 : 0,
    };
  }

  verdict(): Verdict {
    const check = this.engine.check();
    const result = toResult(check);
    const isValid = result.isValid && !isUncomputed(this.engine.state);
    return isValid ? result : { isValid: false, value: check.value };
  }

  values(): unknown {
    return this.engine.preview().value;
  }

  isActive(): boolean {
    return this.#isActive;
  }

  error(): string | undefined {
    return this.engine.preview().error;
  }

  place({ name, isActive }: Position): void {
    const { engine, store } = this;
    if (name !== store.name) {
      store.name = name;
      engine.update({ name });
    }
    if (isActive === this.#isActive) return;
    this.#isActive = isActive;
    // It comes back as a field that has yet to be left.
    engine.update({ isInactive: !isActive, isRevealed: false, outerError: undefined });
    engine.configure(this.#spec());
  }

  configure(plan: Plan): void {
    if (plan['~kind'] !== 'field') return;
    this.#plan = plan;
    this.engine.configure(this.#spec(), this.#context.language);
  }

  impose(imposed: Findings | undefined): void {
    if (!isSame(imposed, this.engine.state.imposed)) this.engine.update({ imposed });
  }

  setOuterError(outerError: string | undefined): void {
    if (outerError !== this.engine.state.outerError) this.engine.update({ outerError });
  }

  reveal(): void {
    if (!this.#context.isWaiting) this.#wasLocked = !!this.engine.state.isLocked;
    if (this.#isActive) this.engine.reveal();
  }

  set(value: unknown, mode: SetMode): void {
    if (mode === 'restore') return this.#restore(value);
    if (value === undefined && mode !== 'replace') return;
    this.engine.enter(this.#toInput(value), { cause: 'set' });
    this.isGiven = value != null;
  }

  #restore(value: unknown) {
    const { engine } = this;
    const plan = this.#plan;
    const isTyped = this.isEdited() && engine.state.cause !== 'derive';
    if (value === undefined || isTyped || plan.sensitive || !plan.accepts?.(value)) return;
    engine.enter(readQuietly(value ?? plan.initialValue, plan), { cause: 'draft' });
    this.#isPinned = true;
    this.isGiven = true;
  }

  load(value: unknown, options: LoadOptions): void {
    const { isPartial, mayBeStale, isSaveKept } = options;
    if (value === undefined && isPartial) return;
    const loaded = this.#toInput(value);
    const { initial } = this.engine.state;
    const saved = this.#saved;
    const isSaveSafe = () =>
      this.#isSame(loaded, initial) || (isSaveKept && !this.#isSame(saved?.input, initial));
    if (saved && mayBeStale && isSaveSafe()) return;
    this.#takeBaseline(this.#isTidiedInput(loaded) ? this.engine.state.input : loaded);
    this.#isLoaded = value !== undefined && !options.isComputed;
  }

  /** An autosave's answer must not take the space that has just been typed before the next word. */
  #isTidiedInput(loaded: unknown) {
    const { input, cause } = this.engine.state;
    if (!this.#context.isAutosaved || cause !== 'edit' || this.isEdited()) return false;
    return isSame(loaded, this.engine.check().value) || (isText(input) && loaded === input.trim());
  }

  #takeBaseline(initial: unknown) {
    const { engine } = this;
    const { state } = engine;
    const agrees = this.#isSame(state.input, initial);
    const follows = !agrees && !this.isEdited();
    this.#saved = undefined;
    if (!isSame(initial, state.initial)) {
      if (agrees) this.#isPinned = false;
      this.#initial = initial;
      engine.configure(this.#spec());
    } else if (!follows) return;
    const shown = {
      input: initial,
      cause: 'load',
      isEdited: false,
      outerError: undefined,
    } as const;
    engine.update(follows ? { initial, ...shown } : { initial });
  }

  reset(value: unknown): void {
    const initial = this.#toInput(value);
    this.#saved = undefined;
    this.#isLoaded = value !== undefined;
    this.#isPinned = false;
    this.isGiven = false;
    if (!isSame(initial, this.#initial)) {
      this.#initial = initial;
      this.engine.configure(this.#spec());
    }
    this.engine.restart(initial);
  }

  capture(): Capture {
    const { input } = this.engine.state;
    return {
      kind: 'field',
      node: this,
      revision: this.revision,
      input,
      value: this.values(),
      output: this.verdict().value,
      equals: (other) => this.#isSame(input, other),
    };
  }

  confirm(capture: Capture): void {
    if (capture.kind !== 'field') return;
    const { input } = capture;
    const { state } = this.engine;
    this.#saved = { input };
    this.#isPinned = false;
    // A save that waited for its turn has overwritten what was loaded meanwhile.
    if (state.cause === 'load' && !this.#isSame(state.input, input)) this.engine.update({ input });
  }

  rebase(): void {
    if (!this.#saved) return;
    this.#takeBaseline(this.#saved.input);
    this.#isLoaded = true;
  }

  baseline(): unknown {
    return this.engine.state.initial;
  }

  known(): unknown {
    return this.#saved ? this.#saved.input : this.baseline();
  }

  isLoaded(): boolean {
    return this.#isLoaded;
  }

  isEdited(): boolean {
    const { input, cause, isEdited } = this.engine.state;
    if (this.#isPinned) return true;
    // Until something is loaded, an edit that was taken back can't be told from one that is meant.
    if (isEdited && !this.#context.hasRecord && !this.#saved) return true;
    return cause !== 'load' && !this.#isSame(input, this.known());
  }

  save(scope: SaveScope): unknown {
    const { state, isSecret } = this.engine;
    if (this.#plan.sensitive || isSecret) return undefined;
    if (scope === 'known') return this.known();
    const isKept = state.cause !== 'derive' && (scope === 'all' || this.isEdited());
    return isKept ? state.input : undefined;
  }
}

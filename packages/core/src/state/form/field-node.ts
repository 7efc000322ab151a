import { orDefault, readQuietly, toInput } from '../../fields/given-value.ts';
import type { FieldPlan, Plan } from '../../forms/plan.ts';
import type { Verdict } from '../../forms/verdict.ts';
import { isSame } from '../../support/is-same.ts';
import { seal, unseal } from '../../validation/codec.ts';
import { toResult, type Evaluation } from '../../validation/evaluate.ts';
import { createStore } from '../create-validated.ts';
import { Engine } from '../engine.ts';
import {
  isComputed,
  isUncomputed,
  type FieldState,
  type Imposed,
  type StoreSpec,
} from '../field-state.ts';
import type { ChangeCount } from '../offer-state.ts';
import { FieldRecord } from './field-record.ts';
import { startField, unchecked } from './field-start.ts';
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
  readonly #record: FieldRecord;
  #plan: FieldPlan;
  #isActive: boolean;
  #wasLocked = false;
  // As they were at the last change.
  #state: FieldState;
  #check: Evaluation;
  #error: string | undefined;

  constructor(plan: FieldPlan, seed: Seed, context: FormContext) {
    const { name, isActive, initial: given, isAdded, report } = seed;
    this.#context = context;
    this.#report = report;
    this.#plan = plan;
    this.#isActive = isActive;
    const key = context.createKey();
    const { state, isGiven } = startField(plan, seed, context.language);
    this.isGiven = isGiven;
    this.#state = { ...state, id: key };
    const engine = new Engine(this.#spec(state.initial), context.language, this.#state);
    this.engine = engine;
    this.#record = new FieldRecord(engine, context);
    this.#record.isLoaded = given !== undefined && !isAdded;
    this.#record.isPinned = given !== undefined && !!isAdded;
    engine.owner = this;
    context.chains.noteInput(engine);
    this.store = Object.assign(createStore(engine), { key, name });
    this.#check = engine.check();
    this.#error = this.error();
  }

  #toInput(value: unknown): unknown {
    return toInput(value, this.#plan, this.store.name);
  }

  #spec(initialValue = this.engine.spec.initialValue): StoreSpec {
    const plan = this.#plan;
    const spec = {
      ...plan,
      initialValue: seal(unseal(initialValue), plan),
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
      this.#record.isPinned = false;
      this.isGiven ||= cause !== 'derive' && cause !== 'reset';
    }
    const isAsBefore =
      isUncomputed(state) === isUncomputed(this.#state) &&
      !check.issues.length === !this.#check.issues.length &&
      isSame(check.value, this.#check.value) &&
      isSame(check.typed, this.#check.typed);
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
    return isValid ? result : { isValid: false, value: check.typed };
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

  impose(imposed: Imposed | undefined): void {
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

  #restore(saved: unknown) {
    const { engine } = this;
    const plan = this.#plan;
    const transience = plan['~field']?.transience;
    const value =
      transience && saved !== undefined ? transience.restore(saved, this.known()) : saved;
    const isTyped = this.isEdited() && engine.state.cause !== 'derive';
    if (value === undefined || isTyped || plan.sensitive || !plan.accepts?.(value)) return;
    engine.enter(readQuietly(orDefault(seal(value, plan), plan), plan), { cause: 'draft' });
    this.#record.isPinned = true;
    this.isGiven = true;
  }

  load(value: unknown, options: LoadOptions): void {
    if (value === undefined && options.isPartial) return;
    const isGiven = value !== undefined && !options.isComputed;
    this.#record.load(this.#toInput(value), { ...options, isGiven });
  }

  reset(value: unknown): void {
    this.isGiven = false;
    this.#record.isLoaded = value !== undefined;
    this.#record.reset(this.#toInput(value));
  }

  capture(): Capture {
    const { input } = this.engine.state;
    return {
      kind: 'field',
      node: this,
      revision: this.revision,
      input,
      formatted: this.engine.check().value,
      value: this.values(),
      output: this.verdict().value,
      equals: (other) => this.#record.isSame(input, unseal(other)),
    };
  }

  confirm(capture: Capture): void {
    if (capture.kind === 'field') this.#record.confirm(capture.input);
  }

  rebase(): void {
    this.#record.rebase();
  }

  baseline(): unknown {
    return seal(this.engine.state.initial, this.#plan);
  }

  known(): unknown {
    return seal(this.#record.known(), this.#plan);
  }

  isLoaded(): boolean {
    return this.#record.isLoaded;
  }

  isEdited(): boolean {
    return this.#record.isEdited();
  }

  save(scope: SaveScope): unknown {
    const { state, isSecret } = this.engine;
    if (this.#plan.sensitive || isSecret) return undefined;
    const isKept = state.cause !== 'derive' && (scope === 'all' || this.isEdited());
    if (scope !== 'known' && !isKept) return undefined;
    const input = scope === 'known' ? this.#record.known() : state.input;
    const transience = this.#plan['~field']?.transience;
    return transience
      ? transience.save(input, this.known(), {
          isWhole: scope !== 'edited' || this.#record.isPinned,
        })
      : input;
  }
}

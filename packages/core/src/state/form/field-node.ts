import type { FieldPlan, Plan } from '../../forms/plan.ts';
import type { Verdict } from '../../forms/relations.ts';
import { withoutChecks } from '../../masks/mask.ts';
import { isSame } from '../../support/is-same.ts';
import type { Check, Findings } from '../../validation/check.ts';
import { toResult } from '../../validation/evaluate.ts';
import { createStore } from '../create-validated.ts';
import { Engine } from '../engine.ts';
import type { FieldState, StoreSpec } from '../field-state.ts';
import {
  checkSameShape,
  type FormContext,
  type FormNode,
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

  readonly #context: FormContext;
  readonly #report: Report;
  #plan: FieldPlan;
  #isActive: boolean;
  #initial: unknown;
  #wasLocked = false;
  #saved: { input: unknown } | undefined;
  // As they were at the last change.
  #state: FieldState;
  #check: Check;
  #error: string | undefined;

  constructor(
    plan: FieldPlan,
    { name, isActive, initial: given, shown, report }: Seed,
    context: FormContext,
  ) {
    this.#context = context;
    this.#report = report;
    this.#plan = plan;
    this.#isActive = isActive;
    const initial = this.#orDefault(given);
    this.#initial = initial;
    // What was posted for a sensitive field does not come back, and the initial value is not what was posted.
    const input = shown ?? (shown === null && plan.sensitive ? '' : initial);
    const key = context.createKey();
    this.#state = {
      initial,
      input,
      isEdited: !isSame(input, initial),
      isInactive: !isActive,
      name,
      id: key,
    };
    const engine = new Engine(this.#spec(), context.language, this.#state);
    this.engine = engine;
    engine.owner = this;
    this.store = Object.assign(createStore(engine), { key, name });
    this.#check = engine.check();
    this.#error = this.error();
  }

  #orDefault(value: unknown): unknown {
    return value ?? this.#plan.initialValue ?? '';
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
        : (after.isEdited || before.isEdited) && !isSame(after.input, before.input);
    if (isEdit) this.#context.edits++;
    else if (wasPending && after.lookup === 'found') this.#context.lookups++;
  }

  onChange(): void {
    const { state } = this.engine;
    const check = this.engine.check();
    const error = this.error();
    if (error !== this.#error) this.#context.errors = undefined;
    this.#countChange(this.#state, state);
    const isAsBefore =
      !check.issues.length === !this.#check.issues.length && isSame(check.value, this.#check.value);
    this.#state = state;
    this.#check = check;
    this.#error = error;
    this.#report(this, isAsBefore ? 'state' : 'value');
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
    const counts = this.#isActive && (!isLocked || !!state.imposed?.issues.length);
    return {
      invalid: counts && !isValid && !isPending ? 1 : 0,
      pending: counts && isPending ? 1 : 0,
      dirty: isDirty ? 1 : 0,
    };
  }

  verdict(): Verdict {
    const check = this.engine.check();
    const result = toResult(check);
    return result.isValid ? result : { isValid: false, value: check.value };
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
    checkSameShape(plan['~kind'] === 'field');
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
    this.#wasLocked = !!this.engine.state.isLocked;
    if (this.#isActive) this.engine.reveal();
  }

  set(value: unknown, mode: SetMode): void {
    const plan = this.#plan;
    const isKept =
      mode === 'restore' && (this.isEdited() || plan.sensitive || !plan.accepts?.(value));
    if ((value !== undefined || mode === 'replace') && !isKept)
      this.engine.enter(this.#orDefault(value));
  }

  noteSending(): () => void {
    const sent = { input: this.engine.state.input };
    return () => {
      this.#saved = sent;
    };
  }

  load(value: unknown): void {
    const { engine } = this;
    const initial = this.#orDefault(value);
    if (isSame(initial, this.#initial)) return;
    this.#initial = initial;
    engine.configure(this.#spec());
    const isKept =
      this.isEdited() && !(this.#saved && isSame(this.#saved.input, engine.state.input));
    engine.update(isKept ? { initial } : { initial, input: initial, isEdited: false });
  }

  reset(value: unknown): void {
    this.load(value);
    this.engine.restart(this.#initial);
  }

  isEdited(): boolean {
    return !!this.engine.state.isEdited;
  }

  save(scope: SaveScope): unknown {
    const isKept =
      (scope === 'all' || this.isEdited()) && !this.#plan.sensitive && !this.engine.isSecret;
    return isKept ? this.engine.state.input : undefined;
  }
}

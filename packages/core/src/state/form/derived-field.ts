import { relateMembers } from '../../forms/inspect.ts';
import type { Derivation, GroupPlan } from '../../forms/plan.ts';
import { sourcesOf, toDerivedInput, type VerdictOf } from '../../forms/relations.ts';
import { isSame } from '../../support/is-same.ts';
import { failureToCheck } from '../../validation/async-rules.ts';
import { createIssue } from '../../validation/check.ts';
import { unseal } from '../../validation/codec.ts';
import { evaluate, toResult } from '../../validation/evaluate.ts';
import { prepare } from '../../validation/prepare.ts';
import { isSameInput, type Computation } from '../field-state.ts';
import type { FieldNode } from './field-node.ts';
import type { FieldCapture } from './node.ts';

type Sources = ReturnType<typeof sourcesOf>;

/** What `compute` made of some sources. */
interface Computed {
  readonly input: unknown;
  readonly computation: Computation;
}

/**
 * A field that its group derives. It goes by how its sources stand, and not by which events have
 * come, so a load that is merged with edits, or a restored draft, needs no rule of its own.
 */
export class DerivedField {
  readonly node: FieldNode;
  derivation: Derivation;
  /** Its sources have been changed since the last load, so it no longer shows what was loaded. */
  isLive: boolean;
  /** It is always computed and no value was loaded for it, so its baseline is computed too. */
  lacksValue = false;

  #sources: Sources;
  #entered: unknown;
  #last: (Computed & { sources: Sources; derivation: Derivation }) | undefined;

  constructor(node: FieldNode, derivation: Derivation, { isAdded }: { isAdded: boolean }) {
    this.node = node;
    this.derivation = derivation;
    this.isLive = isAdded;
  }

  #compute(sources: Sources): Computed {
    const { derivation, node } = this;
    const last = this.#last;
    if (last?.derivation === derivation && isSame(last.sources, sources)) return last;
    const toInput = (result: unknown) => toDerivedInput(result, derivation.field, node.store.name);
    let computed: Computed;
    try {
      computed = sources
        ? { input: toInput(derivation.compute(sources)), computation: 'done' }
        : { input: toInput(undefined), computation: 'blocked' };
    } catch (error) {
      // The edit that led here must still be taken, so the error becomes the field's own.
      console.error(error);
      const subject = { value: undefined, spec: derivation.field, options: node.engine.language };
      const issue = createIssue(subject, failureToCheck(error, undefined).rule);
      computed = { input: toInput(undefined), computation: issue };
    }
    this.#last = { ...computed, sources, derivation };
    return computed;
  }

  /** What a server would compute, if the group's members had these inputs. */
  inputFor(group: GroupPlan, inputs: unknown): unknown {
    const inspection = { options: undefined, mostIssues: 0, wantsWarnings: false };
    let sources: Sources;
    try {
      sources = sourcesOf(this.derivation, relateMembers(group, inputs, [], inspection).ownOf);
    } catch {
      // Another derivation has thrown, which reports that itself.
    }
    return this.#compute(sources).input;
  }

  /** Its capture, if the group's members had these inputs. */
  captureFor(group: GroupPlan, inputs: unknown, capture: FieldCapture): FieldCapture {
    const { spec, language } = this.node.engine;
    const input = this.inputFor(group, inputs);
    const check = evaluate(input, prepare(spec), language);
    return {
      ...capture,
      input,
      formatted: check.value,
      value: check.typed,
      output: toResult(check).value,
      equals: (other) => isSameInput(input, unseal(other), spec, language),
    };
  }

  #show(input: unknown, computation?: Computation) {
    const { engine } = this.node;
    const { isRevealed, cause } = engine.state;
    const isOverwritten = this.node.isGiven;
    this.node.isGiven = false;
    // Its control may have normalized the input, and would do so for ever if that were put back.
    const current = cause === 'derive' ? this.#entered : engine.state.input;
    this.#entered = input;
    if (!isSame(input, current)) {
      engine.enter(input, { cause: 'derive' });
      // Nobody leaves this field, which is what would reveal its error again.
      if (isRevealed) engine.update({ isRevealed });
    } else if (isOverwritten && cause !== 'load')
      engine.update({ cause: 'derive', isEdited: false });
    if (computation !== engine.state.computation) engine.update({ computation });
  }

  /** `hasMoved` says that its sources differ from their baseline. */
  update(verdictOf: VerdictOf, hasMoved: boolean): void {
    const { node, derivation } = this;
    if (derivation.until && node.isGiven) return;
    const sources = sourcesOf(derivation, verdictOf);
    this.isLive ||= hasMoved || node.isGiven;

    if (!derivation.until) {
      if (!this.isLive)
        return this.#show(node.engine.state.initial, sources ? undefined : 'blocked');
      const { input, computation } = this.#compute(sources);
      return this.#show(input, computation);
    }

    const before = this.#sources;
    this.#sources = sources;
    if (hasMoved || (this.isLive && sources && !node.isLoaded()))
      this.#show(this.#compute(sources).input);
    // If a save or a load has only moved their baseline, what was derived has yet to be saved.
    else if (!isSame(sources, before)) this.#show(node.engine.state.initial);
  }
}

// A group's `derive` in a live form.
import { memberOf, type GroupPlan } from '../../forms/plan.ts';
import { findComputed, type VerdictOf } from '../../forms/relations.ts';
import { seal } from '../../validation/codec.ts';
import { read } from './capture.ts';
import { DerivedField } from './derived-field.ts';
import { FieldNode } from './field-node.ts';
import type { FormContext, FormNode, GroupCapture, LoadOptions } from './node.ts';

interface DerivingGroup {
  readonly nodeOf: (key: string) => FormNode;
  readonly verdictOf: VerdictOf;
  /** How many groups and lists it is in. */
  readonly depth: number;
  readonly context: FormContext;
}

/** The members that bear on a derived one: those that it names, and what activates or computes those. */
function findInputs(plan: GroupPlan, named: readonly string[]): Set<string> {
  const inputs = new Set(named);
  for (const key of inputs)
    for (const relation of [...(plan.conditions.get(key) ?? []), findComputed(plan, key)])
      relation?.on.forEach((each) => inputs.add(each));
  return inputs;
}

export class Derivations {
  readonly #group: DerivingGroup;
  #plan: GroupPlan;
  #fields = new Map<string, DerivedField>();
  #inputs = new Map<DerivedField, readonly FormNode[]>();
  /** For each member, the derived fields that a change of it bears on, itself included. */
  #dependents = new Map<FormNode, DerivedField[]>();
  readonly #due = new Set<DerivedField>();

  constructor(plan: GroupPlan, group: DerivingGroup) {
    this.#plan = plan;
    this.#group = group;
  }

  /** Takes on a declaration. `given` is what the group was last loaded with. */
  configure(plan: GroupPlan, given: unknown, { isAdded = false } = {}): void {
    const { nodeOf } = this.#group;
    const before = this.#fields;
    this.#plan = plan;
    this.#fields = new Map();
    this.#inputs = new Map();
    this.#dependents = new Map();
    this.#due.clear();
    for (const [key, derivation] of plan.derivations) {
      const node = nodeOf(key);
      if (!(node instanceof FieldNode)) continue;
      let field = before.get(key);
      if (field?.node === node && field.derivation.until === derivation.until) before.delete(key);
      else {
        field = new DerivedField(node, derivation, { isAdded });
        field.lacksValue = !derivation.until && memberOf(plan, given, key) == null;
      }
      field.derivation = derivation;
      const inputs = [...findInputs(plan, derivation.on)].map(nodeOf);
      this.#fields.set(key, field);
      this.#inputs.set(field, inputs);
      for (const member of [node, ...inputs])
        this.#dependents.set(member, [...(this.#dependents.get(member) ?? []), field]);
      if (field.lacksValue && (isAdded || !field.isLive)) this.#computeBaseline(field, {});
    }
    for (const { node } of before.values()) node.engine.update({ computation: undefined });
    this.review();
  }

  #computeBaseline(field: DerivedField, options: LoadOptions) {
    const { keys } = this.#plan;
    const inputs = Object.fromEntries(keys.map((key) => [key, this.#group.nodeOf(key).known()]));
    const computed = seal(field.inputFor(this.#plan, inputs), field.derivation.field);
    field.node.load(computed, { ...options, isComputed: true });
  }

  #schedule(fields: Iterable<DerivedField>) {
    for (const field of fields) this.#due.add(field);
    if (this.#due.size) this.#group.context.defer(this.#updateDue, this.#group.depth);
  }

  readonly #updateDue = () => this.#due.forEach((field) => this.#update(field));

  #update(field: DerivedField) {
    if (!this.#due.delete(field)) return;
    for (const key of field.derivation.on) {
      const earlier = this.#fields.get(key);
      if (earlier) this.#update(earlier);
    }
    if (field.node.isActive()) field.update(this.#group.verdictOf, this.#hasMoved(field));
  }

  #hasMoved(field: DerivedField): boolean {
    return !!this.#inputs.get(field)?.some((member) => member.tally().dirty);
  }

  /** Some members have new values. */
  respond(changed: readonly FormNode[]): void {
    this.#schedule(changed.flatMap((member) => this.#dependents.get(member) ?? []));
  }

  /** Looks at each field again, whatever has changed. */
  review(): void {
    this.#schedule(this.#fields.values());
  }

  /** The group's members have been loaded or reset, but for those that are always computed and have no value. */
  takeLoad(values: unknown, options: LoadOptions): void {
    for (const [key, field] of this.#fields) {
      // What such a load holds may have been computed without the values that have just been saved.
      field.isLive &&= !!options.mayBeStale;
      field.lacksValue = !field.derivation.until && memberOf(this.#plan, values, key) == null;
      if (field.lacksValue) this.#computeBaseline(field, options);
    }
    this.review();
  }

  /** Computes those that still show a loaded value, as a server will. */
  recompute(): void {
    const loaded = [...this.#fields.values()].filter(
      ({ derivation, isLive }) => !derivation.until && !isLive,
    );
    for (const field of loaded) field.isLive = true;
    this.#schedule(loaded);
  }

  /** Brings the computed members of a capture in line with its others. */
  recapture(capture: GroupCapture): GroupCapture {
    const inputs = read(capture, 'input');
    const members = capture.members.map(([key, member]) => {
      const field = this.#fields.get(key);
      const isComputed = field && !field.derivation.until && member.kind === 'field';
      return [key, isComputed ? field.captureFor(this.#plan, inputs, member) : member] as const;
    });
    return { ...capture, members };
  }

  /** Whether a member no longer follows, although its sources have changed. A draft must say so, even if it is clean. */
  isOverridden(key: string): boolean {
    const field = this.#fields.get(key);
    return !!field?.node.isGiven && this.#hasMoved(field);
  }

  /** Adds the members that can't be saved without one that is held back, or that `isUnsettled`. */
  holdBack(held: Set<string>, isUnsettled: (key: string) => boolean): void {
    const isHeld = (key: string) => held.has(key) || isUnsettled(key);
    let size;
    do {
      ({ size } = held);
      for (const [key, { derivation, node }] of this.#fields) {
        if (!node.isGiven && derivation.on.some(isHeld)) held.add(key);
        // A server would compute it from them, and refuse them all.
        if (!derivation.until && node.engine.state.computation === 'done' && isUnsettled(key))
          derivation.on.forEach((each) => held.add(each));
      }
    } while (held.size > size);
  }
}

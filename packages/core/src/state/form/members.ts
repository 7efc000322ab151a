// The members of a group, which a later declaration may add to, reorder or leave out.
import { findChoices, findPosting } from '../../fields/field-internals.ts';
import type { FieldPlan, GroupPlan, Plan } from '../../forms/plan.ts';
import { isSameOrder } from './merge-order.ts';
import type { FormNode } from './node.ts';

const kindOf = (plan: FieldPlan) =>
  findChoices(plan)?.kind ?? (findPosting(plan) ? typeof plan.initialValue : 'text');

/** Whether what has been entered under one declaration means anything under the other. */
function isSameKind(a: Plan, b: Plan): boolean {
  if (a['~kind'] === 'field') return b['~kind'] === 'field' && kindOf(a) === kindOf(b);
  if (a['~kind'] === 'list') return b['~kind'] === 'list' && isSameKind(a.row, b.row);
  return b['~kind'] === 'group' && a.valueKey === b.valueKey;
}

interface Member {
  readonly node: FormNode;
  /** The declaration that it was made from. */
  readonly plan: Plan;
}

/** One that is left out keeps its state, for when it is declared again. */
export class Members {
  /** With no prototype it is a hash table from the start, which takes a thousand names faster. */
  readonly fields = Object.create(null) as Record<string, object>;
  /** The declared ones, in order. */
  declared: ReadonlyMap<string, FormNode> = new Map();

  readonly #create: (key: string, plan: Plan, group: GroupPlan) => FormNode;
  readonly #all = new Map<string, Member>();
  /** Those of another kind than the member whose name they are about to take. */
  #replacements: Map<string, Member> | undefined;
  /** What `fields` lists. */
  #staged: readonly FormNode[] = [];

  constructor(create: (key: string, plan: Plan, group: GroupPlan) => FormNode) {
    this.#create = create;
  }

  #find(key: string, plan: Plan, group: GroupPlan): Member {
    const own = this.#all.get(key);
    const found = [own, this.#replacements?.get(key)].find(
      (member) => member && isSameKind(member.plan, plan),
    );
    if (found) return found;
    const member = { node: this.#create(key, plan, group), plan };
    (own ? (this.#replacements ??= new Map()) : this.#all).set(key, member);
    return member;
  }

  /**
   * Makes `fields` list a declaration's members. React may yet discard the render that asks, so one
   * that is left out can still be read.
   */
  stage(group: GroupPlan): (readonly [key: string, member: Member])[] {
    const members = Object.entries(group.fields).map(
      ([key, plan]) => [key, this.#find(key, plan, group)] as const,
    );
    const nodes = members.map(([, { node }]) => node);
    if (isSameOrder(nodes, this.#staged)) return members;
    this.#staged = nodes;
    const { fields } = this;
    for (const key of Object.keys(fields))
      Object.defineProperty(fields, key, { enumerable: false });
    for (const [key, { node }] of members) {
      if (key in fields) delete fields[key];
      fields[key] = node.store;
    }
    return members;
  }

  /** Takes on a declaration's members. */
  commit(group: GroupPlan): void {
    const members = this.stage(group);
    for (const [key, member] of members) {
      this.#all.set(key, member);
      if (this.#replacements?.get(key) === member) this.#replacements.delete(key);
    }
    const declared = new Map(members.map(([key, { node }]) => [key, node]));
    for (const key of this.declared.keys()) if (!declared.has(key)) delete this.fields[key];
    this.declared = declared;
  }

  /** Declared or not. */
  all(): [key: string, node: FormNode][] {
    return Array.from(this.#all, ([key, { node }]) => [key, node]);
  }
}

// The members of a group, which a later declaration may add to, reorder or leave out.
import { findChoices, findPosting } from '../../fields/field-internals.ts';
import { memberIn, type FieldPlan, type GroupPlan, type Plan } from '../../forms/plan.ts';
import { isSameOrder } from './merge-order.ts';
import type { FormNode } from './node.ts';

const kindOf = (plan: FieldPlan) =>
  findChoices(plan)?.kind ?? (findPosting(plan) ? typeof plan.initialValue : 'text');

/** Whether what has been entered under one declaration means anything under the other. */
export function isSameKind(a: Plan, b: Plan): boolean {
  if (a['~kind'] === 'field') return b['~kind'] === 'field' && kindOf(a) === kindOf(b);
  if (a['~kind'] === 'list') return b['~kind'] === 'list' && isSameKind(a.row, b.row);
  if (a['~kind'] === 'variant') return b['~kind'] === 'variant' && a.tagKey === b.tagKey;
  return b['~kind'] === 'group' && a.valueKey === b.valueKey;
}

interface Member {
  readonly key: string;
  readonly node: FormNode;
  /** The declaration that it was made from, and the group that it was made for. */
  readonly plan: Plan;
  readonly group: GroupPlan;
}

/** What tells it from the others. The cases of a variant may each have their own under one name. */
const idOf = (key: string, { holders }: GroupPlan) =>
  holders?.has(key) ? `${key}.${holders.get(key)}` : key;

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
    const id = idOf(key, group);
    const own = this.#all.get(id);
    const found = [own, this.#replacements?.get(id)].find(
      (member) => member && isSameKind(member.plan, plan),
    );
    if (found) return found;
    const member = { key, node: this.#create(key, plan, group), plan, group };
    (own ? (this.#replacements ??= new Map()) : this.#all).set(id, member);
    return member;
  }

  /** A member of any declaration, which is made if it is new. */
  find(key: string, group: GroupPlan): FormNode {
    return this.#find(key, memberIn(group, key).plan, group).node;
  }

  of(group: GroupPlan): [key: string, node: FormNode][] {
    return group.keys.map((key) => [key, this.find(key, group)]);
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
      const id = idOf(key, group);
      this.#all.set(id, member);
      if (this.#replacements?.get(id) === member) this.#replacements.delete(id);
    }
    const declared = new Map(members.map(([key, { node }]) => [key, node]));
    for (const key of this.declared.keys()) if (!declared.has(key)) delete this.fields[key];
    this.declared = declared;
  }

  /** Declared or not. */
  all(): Member[] {
    return [...this.#all.values()];
  }
}

// A group's `when` and `across` in a live form.
import type { GroupPlan } from '../../forms/plan.ts';
import { checkAcross, isActiveIn, type VerdictOf } from '../../forms/relations.ts';
import { isSame } from '../../support/is-same.ts';
import type { Findings } from '../../validation/check.ts';
import type { Branch } from './branch.ts';
import { byNode, type Source } from './impositions.ts';
import type { FormContext, FormNode } from './node.ts';

interface RelatedGroup {
  readonly nodeOf: (key: string) => FormNode;
  readonly verdictOf: VerdictOf;
  readonly branch: Branch;
  readonly context: FormContext;
}

/** What the rules that one member holds have found. */
interface Found extends Source {
  findings?: Findings | undefined;
}

export class GroupRelations {
  readonly #group: RelatedGroup;
  #plan: GroupPlan;
  /** For each member, those whose `when` or `across` names it. */
  #dependents = new Map<FormNode, Set<string>>();
  readonly #found = new Map<string, Found>();
  /** Members whose `when` and `across` must be asked again, whatever has changed. */
  #stale: readonly string[] = [];

  constructor(plan: GroupPlan, group: RelatedGroup) {
    this.#plan = plan;
    this.#group = group;
  }

  /** Takes on a declaration, and asks everything again. */
  configure(plan: GroupPlan): void {
    const { conditions, crossRules } = plan;
    const related = [this.#plan, plan].flatMap((each) => [
      ...each.conditions.keys(),
      ...each.crossRules.keys(),
    ]);
    this.#plan = plan;
    const isDeclared = (key: string) => Object.hasOwn(plan.fields, key);
    this.#stale = [...this.#stale, ...related].filter(isDeclared);
    this.#stale = [...new Set(this.#stale)];
    this.forget((key) => !isDeclared(key));
    const dependents = new Map<FormNode, Set<string>>();
    for (const { name, on } of [...conditions.values(), ...crossRules.values()].flat())
      for (const member of on.map(this.#group.nodeOf))
        dependents.set(member, (dependents.get(member) ?? new Set<string>()).add(name));
    this.#dependents = dependents;
  }

  /** Takes back what the rules of some members have found. By default, of all. */
  forget(isGone: (key: string) => boolean = () => true): void {
    this.#found.forEach((found, key) => {
      if (!isGone(key)) return;
      this.#found.delete(key);
      this.#group.context.impositions.set(found);
    });
  }

  respond(changed: readonly FormNode[]): void {
    const { nodeOf, verdictOf, branch } = this.#group;
    const due = new Set([
      ...this.#stale,
      ...changed.flatMap((member) => [...(this.#dependents.get(member) ?? [])]),
    ]);
    this.#stale = [];
    for (const key of due) {
      const member = nodeOf(key);
      const isActive = isActiveIn(this.#plan, key, verdictOf);
      if (isActive !== member.isActive()) {
        member.place({ name: member.store.name, isActive });
        branch.report(member, 'value');
      }
      this.#checkAcross(key);
    }
  }

  #checkAcross(key: string) {
    const { nodeOf, verdictOf, branch, context } = this.#group;
    const findings = checkAcross(this.#plan, key, verdictOf, context.language);
    const found = this.#found.get(key) ?? { kind: 'rule' };
    if (!findings && !found.findings) return;
    // The same findings may be about other rows by now.
    context.impositions.set(found, byNode(found, { childAt: nodeOf, impose() {} }, findings));
    // The group's own verdict has changed, though no member's value has.
    if (!isSame(findings, found.findings)) branch.update({}, 'value');
    found.findings = findings;
    this.#found.set(key, found);
  }

  /** Whether a rule that this member holds has failed. */
  isRefused(key: string): boolean {
    return !!this.#found.get(key)?.findings?.issues.length;
  }

  /** The members that can't be saved by themselves, as a rule across them has yet to pass. */
  heldBack(): Set<string> {
    const isUnsettled = (key: string) => {
      const { invalid, dirty } = this.#group.nodeOf(key).tally();
      return dirty && invalid;
    };
    const rules = [...this.#plan.crossRules.values()].flat();
    const open = rules.filter(({ name, on }) => this.isRefused(name) || on.some(isUnsettled));
    return new Set(open.flatMap(({ on }) => on));
  }
}

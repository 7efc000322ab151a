import { memberOf, nameIn, type GroupPlan } from '../../forms/plan.ts';
import { checkAcross, isActiveIn, type VerdictOf } from '../../forms/relations.ts';
import { isSame } from '../../support/is-same.ts';
import type { Findings } from '../../validation/check.ts';
import { createBranch, type Branch } from './branch.ts';
import { checkSameShape, type FormContext, type FormNode, type Seed } from './node.ts';

interface GroupNode extends FormNode {
  readonly store: Branch['store'] & { readonly fields: Readonly<Record<string, object>> };
}

/** For each member, those whose `when` or `across` names it. */
function findDependents({ conditions, crossRules }: GroupPlan, nodeOf: (key: string) => FormNode) {
  const dependents = new Map<FormNode, Set<string>>();
  for (const { name, on } of [...conditions.values(), ...crossRules.values()].flat())
    for (const member of on.map(nodeOf))
      dependents.set(member, (dependents.get(member) ?? new Set<string>()).add(name));
  return dependents;
}

export function createGroupNode(
  firstPlan: GroupPlan,
  seed: Seed,
  context: FormContext,
  extras: () => object = () => ({}),
): GroupNode {
  let plan = firstPlan;
  const members = new Map<string, FormNode>();
  let dependents: Map<FormNode, Set<string>>;
  const found = new Map<string, Findings | undefined>();
  /** Members whose `when` and `across` must be asked again, whatever has changed. */
  let stale: readonly string[] = [];

  const nodeOf = (key: string) => {
    const member = members.get(key);
    if (!member) throw new RangeError(`The group has no member "${key}".`);
    return member;
  };
  const verdictOf: VerdictOf = (key) => {
    const member = nodeOf(key);
    return member.isActive() ? member.verdict() : undefined;
  };
  const gather = (pick: (member: FormNode) => unknown) => {
    const active = [...members].filter(([, member]) => member.isActive());
    return Object.fromEntries(active.map(([key, member]) => [key, pick(member)]));
  };

  function respond(changed: readonly FormNode[]) {
    const due = new Set([
      ...stale,
      ...changed.flatMap((member) => [...(dependents.get(member) ?? [])]),
    ]);
    stale = [];
    for (const key of due) {
      const member = nodeOf(key);
      const isActive = isActiveIn(plan, key, verdictOf);
      if (isActive !== member.isActive()) {
        member.place({ name: member.store.name, isActive });
        branch.report(member, 'value');
      }
      const findings = checkAcross(plan, key, verdictOf, context.language);
      if (isSame(findings, found.get(key))) continue;
      found.set(key, findings);
      member.impose(findings);
      // The group's own verdict has changed, though no member's value has.
      branch.update({}, 'value');
    }
  }

  const branch = createBranch(
    {
      node: () => node,
      respond,
      own: () => ({}),
      verdict() {
        const value = gather((member) => member.verdict().value);
        const isValid = plan.keys.every(
          (key) => (verdictOf(key)?.isValid ?? true) && !found.get(key)?.issues.length,
        );
        return { isValid, value: plan.valueKey ? value[plan.valueKey] : value };
      },
      values: () => gather((member) => member.values()),
      extras,
    },
    seed,
    context,
  );

  const askAgain = () => {
    dependents = findDependents(plan, nodeOf);
    stale = [...plan.conditions.keys(), ...plan.crossRules.keys()];
    branch.update({});
  };

  // With no prototype it is a hash table from the start, which takes a thousand names faster.
  const fields = Object.create(null) as Record<string, object>;
  for (const [key, memberPlan] of Object.entries(plan.fields)) {
    const member = context.createNode(memberPlan, {
      name: nameIn(seed.name, key),
      // A conditional member starts out, so that its rules never run unless it is wanted.
      isActive: seed.isActive && !plan.conditions.has(key),
      initial: memberOf(plan, seed.initial, key),
      shown: seed.shown === undefined ? undefined : (memberOf(plan, seed.shown, key) ?? null),
      report: branch.report,
    });
    members.set(key, member);
    fields[key] = member.store;
    branch.report(member, 'state');
  }
  askAgain();

  const children = [...members.values()];
  const each = (values: unknown, visit: (member: FormNode, value: unknown) => void) =>
    members.forEach((member, key) => visit(member, memberOf(plan, values, key)));

  const node: GroupNode = {
    ...branch.shared,
    store: Object.assign(branch.store, { fields }),
    valueMember: members.get(plan.valueKey ?? ''),
    children: () => children,
    place({ name, isActive }) {
      const isToggled = isActive !== node.isActive();
      branch.place({ name, isActive });
      members.forEach((member, key) =>
        member.place({
          name: nameIn(name, key),
          isActive: isActive && (!plan.conditions.has(key) || member.isActive()),
        }),
      );
      if (!isToggled) return;
      found.forEach((_findings, key) => nodeOf(key).impose(undefined));
      found.clear();
      askAgain();
    },
    configure(next) {
      checkSameShape(next['~kind'] === 'group' && isSame(next.keys, plan.keys));
      const related = [...plan.conditions.keys(), ...plan.crossRules.keys()];
      plan = next;
      for (const [key, memberPlan] of Object.entries(plan.fields))
        nodeOf(key).configure(memberPlan);
      askAgain();
      stale = [...related, ...stale];
    },
    set: (values, mode) =>
      each(values, (member, value) =>
        member.set(values === null && mode === 'merge' ? null : value, mode),
      ),
    load: (values) => each(values, (member, value) => member.load(value)),
    reset(values) {
      branch.update({ isRevealed: false, outerError: undefined });
      each(values, (member, value) => member.reset(value));
    },
    isEdited: () => children.some((member) => member.isEdited()),
    save(scope) {
      const saved = [...members]
        .map(([key, member]) => [key, member.save(scope)] as const)
        .filter(([, value]) => value !== undefined);
      return saved.length ? Object.fromEntries(saved) : undefined;
    },
  };
  return node;
}

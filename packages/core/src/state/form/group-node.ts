import { memberOf, nameIn, type GroupPlan } from '../../forms/plan.ts';
import { checkAcross, isActiveIn, type VerdictOf } from '../../forms/relations.ts';
import { isSame } from '../../support/is-same.ts';
import type { Findings } from '../../validation/check.ts';
import { createBranch } from './branch.ts';
import { checkSameShape, type FormContext, type FormNode, type Seed } from './node.ts';

/** For each member, those whose `when` or `across` names it. */
function findDependents(
  { conditions, crossRules }: GroupPlan,
  members: ReadonlyMap<string, FormNode>,
) {
  const dependents = new Map<FormNode, Set<string>>();
  for (const { name, on } of [...conditions.values(), ...crossRules.values()].flat())
    for (const member of on.map((key) => members.get(key)!))
      dependents.set(member, (dependents.get(member) ?? new Set<string>()).add(name));
  return dependents;
}

export function createGroupNode(
  firstPlan: GroupPlan,
  seed: Seed,
  context: FormContext,
  extras: () => object = () => ({}),
): FormNode {
  let plan = firstPlan;
  const members = new Map<string, FormNode>();
  let dependents: Map<FormNode, Set<string>>;
  const found = new Map<string, Findings | undefined>();
  /** Members whose `when` and `across` must be asked again, whatever has changed. */
  let stale: readonly string[] = [];

  const verdictOf: VerdictOf = (key) => {
    const member = members.get(key)!;
    return member.isActive() ? member.verdict() : undefined;
  };
  const gather = (pick: (member: FormNode) => unknown) =>
    Object.fromEntries(
      [...members].flatMap(([key, member]) => (member.isActive() ? [[key, pick(member)]] : [])),
    ) as Record<string, unknown>;

  function respond(changed: readonly FormNode[]) {
    const due = new Set([
      ...stale,
      ...changed.flatMap((member) => [...(dependents.get(member) ?? [])]),
    ]);
    stale = [];
    for (const key of due) {
      const member = members.get(key)!;
      const isActive = isActiveIn(plan, key, verdictOf);
      if (isActive !== member.isActive()) {
        member.place(member.store.name, isActive);
        branch.report(member, true);
      }
      const findings = checkAcross(plan, key, verdictOf, context.language);
      if (isSame(findings, found.get(key))) continue;
      found.set(key, findings);
      member.impose(findings);
      // The group's own verdict has changed, though no member's value has.
      branch.update({}, true);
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
    dependents = findDependents(plan, members);
    stale = [...plan.conditions.keys(), ...plan.crossRules.keys()];
    branch.update({});
  };

  // With no prototype it is a hash table from the start, which takes a thousand names faster.
  const fields = Object.create(null) as Record<string, object>;
  for (const key of plan.keys) {
    const member = context.createNode(plan.fields[key]!, {
      name: nameIn(seed.name, key),
      // A conditional member starts out, so that its rules never run unless it is wanted.
      isActive: seed.isActive && !plan.conditions.has(key),
      initial: memberOf(plan, seed.initial, key),
      shown: seed.shown === undefined ? undefined : (memberOf(plan, seed.shown, key) ?? null),
      report: branch.report,
    });
    members.set(key, member);
    fields[key] = member.store;
    branch.report(member, false);
  }
  askAgain();

  const children = [...members.values()];
  const each = (values: unknown, visit: (member: FormNode, value: unknown) => void) =>
    members.forEach((member, key) => visit(member, memberOf(plan, values, key)));

  const node: FormNode = {
    ...branch.shared,
    store: Object.assign(branch.store, {
      fields,
    }),
    speaker: members.get(plan.valueKey ?? ''),
    children: () => children,
    place(name, isActive) {
      const isToggled = isActive !== node.isActive();
      branch.update({ name, isActive, ...(isToggled && { isRevealed: false }) }, isToggled);
      members.forEach((member, key) =>
        member.place(
          nameIn(name, key),
          isActive && (!plan.conditions.has(key) || member.isActive()),
        ),
      );
      if (!isToggled) return;
      found.forEach((_findings, key) => members.get(key)!.impose(undefined));
      found.clear();
      askAgain();
    },
    configure(next) {
      checkSameShape(next['~kind'] === 'group' && isSame(next.keys, plan.keys));
      const related = [...plan.conditions.keys(), ...plan.crossRules.keys()];
      plan = next as GroupPlan;
      members.forEach((member, key) => member.configure(plan.fields[key]!));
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
    save(isWhole) {
      const saved = [...members]
        .map(([key, member]) => [key, member.save(isWhole)] as const)
        .filter(([, value]) => value !== undefined);
      return saved.length ? Object.fromEntries(saved) : undefined;
    },
  };
  return node;
}

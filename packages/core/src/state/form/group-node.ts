import { memberOf, nameIn, type GroupPlan } from '../../forms/plan.ts';
import { checkAcross, findComputed, isActiveIn, type VerdictOf } from '../../forms/relations.ts';
import { isSame } from '../../support/is-same.ts';
import { isObject } from '../../support/values.ts';
import type { Findings } from '../../validation/check.ts';
import { createBranch, type Branch } from './branch.ts';
import { Derivations } from './derivations.ts';
import { Members } from './members.ts';
import { isSameOrder } from './merge-order.ts';
import type { FormContext, FormNode, Seed } from './node.ts';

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
  let children: readonly FormNode[] = [];
  let attached: ReadonlySet<FormNode> = new Set();
  /** What was last loaded, and what a draft held, for members that have yet to be declared. */
  let given = seed.initial;
  let drafted: Readonly<Record<string, unknown>> | undefined;
  let dependents: Map<FormNode, Set<string>>;
  const found = new Map<string, Findings | undefined>();
  /** Members whose `when` and `across` must be asked again, whatever has changed. */
  let stale: readonly string[] = [];
  /** Few groups have any. */
  let derivations: Derivations | undefined;

  const nodeOf = (key: string) => {
    const member = members.declared.get(key);
    if (!member) throw new RangeError(`The group has no member "${key}".`);
    return member;
  };
  const verdictOf: VerdictOf = (key) => {
    const member = nodeOf(key);
    return member.isActive() ? member.verdict() : undefined;
  };
  const active = () => [...members.declared].filter(([, member]) => member.isActive());
  const gather = (pick: (member: FormNode) => unknown, from = active()) =>
    Object.fromEntries(from.map(([key, member]) => [key, pick(member)]));

  function respond(changed: readonly FormNode[]) {
    const due = new Set([
      ...stale,
      ...changed.flatMap((member) => [...(dependents.get(member) ?? [])]),
    ]);
    stale = [];
    derivations?.respond(changed);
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
    derivations?.review();
    branch.update({});
  };
  const deriveAnew = () => {
    const depth = seed.name ? seed.name.split('.').length : 0;
    if (plan.derivations.size)
      derivations ??= new Derivations(plan, { nodeOf, verdictOf, depth, context });
    derivations?.configure(plan, given, { isAdded });
  };

  const report: Seed['report'] = (member, change, cause) => {
    if (attached.has(member)) branch.report(member, change, cause);
  };
  // A conditional member starts out, so that its rules never run unless it is wanted.
  const positionOf = (key: string, group: GroupPlan) => ({
    name: nameIn(branch.store.name, key),
    isActive: branch.shared.isActive() && !group.conditions.has(key),
  });
  let { shown, isAdded } = seed;
  const members = new Members((key, memberPlan, group) =>
    context.createNode(memberPlan, {
      ...positionOf(key, group),
      initial: memberOf(group, given, key),
      shown: shown === undefined ? undefined : (memberOf(group, shown, key) ?? null),
      isAdded,
      report,
    }),
  );

  /** Takes on the members of `plan`. */
  function attachMembers() {
    members.commit(plan);
    const next = [...members.declared.values()];
    if (isSameOrder(next, children)) return;
    const before = attached;
    children = next;
    attached = new Set(next);
    for (const member of before) {
      if (attached.has(member)) continue;
      branch.forget(member);
      member.impose(undefined);
      member.place({ name: member.store.name, isActive: false });
    }
    for (const key of found.keys()) {
      const member = members.declared.get(key);
      if (!member || !before.has(member)) found.delete(key);
    }
    members.declared.forEach((member, key) => {
      if (before.has(member)) return;
      const position = positionOf(key, plan);
      if (position.name !== member.store.name || position.isActive !== member.isActive())
        member.place(position);
      branch.report(member, 'state');
      if (drafted && Object.hasOwn(drafted, key)) member.set(drafted[key], 'restore');
    });
    drafted &&= undeclared(drafted);
    context.errors = undefined;
    branch.update({}, 'value');
  }
  const undeclared = (values: Readonly<Record<string, unknown>>) =>
    Object.fromEntries(Object.entries(values).filter(([key]) => !members.declared.has(key)));

  attachMembers();
  deriveAnew();
  shown = undefined;
  isAdded = false;
  askAgain();

  const each = (values: unknown, visit: (member: FormNode, value: unknown) => void) => {
    for (const [key, member] of members.all()) visit(member, memberOf(plan, values, key));
  };

  const node: GroupNode = {
    ...branch.shared,
    store: Object.assign(branch.store, { fields: members.fields }),
    valueMember: members.declared.get(plan.valueKey ?? ''),
    children: () => children,
    place({ name, isActive }) {
      const isToggled = isActive !== node.isActive();
      branch.place({ name, isActive });
      members.declared.forEach((member, key) =>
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
    stage(next) {
      if (next['~kind'] !== 'group') return;
      for (const [key, member] of members.stage(next))
        member.node.stage?.(next.fields[key] ?? member.plan);
    },
    configure(next) {
      if (next['~kind'] !== 'group') return;
      const related = [...plan.conditions.keys(), ...plan.crossRules.keys()];
      plan = next;
      attachMembers();
      for (const [key, memberPlan] of Object.entries(plan.fields))
        nodeOf(key).configure(memberPlan);
      deriveAnew();
      askAgain();
      stale = [...related.filter((key) => members.declared.has(key)), ...stale];
    },
    set(values, mode) {
      if (mode === 'restore' && isObject(values) && !Array.isArray(values))
        drafted = undeclared(values);
      each(values, (member, value) =>
        member.set(values === null && mode === 'merge' ? null : value, mode),
      );
    },
    load(values, options) {
      if (!options.isPartial) given = values;
      for (const [key, member] of members.all()) {
        const value = values === null ? null : memberOf(plan, values, key);
        if (value != null || !findComputed(plan, key)) member.load(value, options);
      }
      derivations?.takeLoad(values, options);
    },
    reset(values) {
      given = values;
      drafted = undefined;
      branch.update({ isRevealed: false, outerError: undefined }, 'state', 'reset');
      each(values, (member, value) => member.reset(value));
      derivations?.takeLoad(values, {});
    },
    capture: () => ({
      kind: 'group',
      node,
      members: active().map(([key, member]) => [key, member.capture()]),
      valueKey: plan.valueKey,
    }),
    recompute: () => derivations?.recompute(),
    recapture: (capture) => derivations?.recapture(capture),
    heldBack({ waitsForChecks }) {
      const isUnsettled = (key: string) => {
        const { invalid, dirty } = nodeOf(key).tally();
        return dirty && invalid;
      };
      const rules = [...plan.crossRules.values()].flat();
      const open = rules.filter(
        ({ name, on }) => found.get(name)?.issues.length || on.some(isUnsettled),
      );
      const held = new Set(open.flatMap(({ on }) => on));
      derivations?.holdBack(held, (key) => {
        const { invalid, pending, dirty } = nodeOf(key).tally();
        return dirty > 0 && (invalid > 0 || (waitsForChecks && pending > 0));
      });
      return held;
    },
    confirm(capture) {
      if (capture.kind !== 'group') return;
      drafted = undefined;
      for (const [, member] of capture.members) member.node.confirm(member);
    },
    rebase: () => each(undefined, (member) => member.rebase()),
    baseline: () => ({
      ...(isObject(given) && given),
      ...gather((member) => member.baseline(), members.all()),
    }),
    known: () => gather((member) => member.known(), members.all()),
    isLoaded: () => children.some((member) => member.isLoaded()),
    // What a `when` has taken out is never saved, and must not keep its row from being loaded.
    isEdited: () =>
      children.some((member) => member.isActive() === node.isActive() && member.isEdited()),
    save(scope) {
      const scopeOf = (key: string) =>
        scope === 'edited' && derivations?.isOverridden(key) ? 'all' : scope;
      const saved = Object.entries({
        ...(scope !== 'known' && drafted),
        ...Object.fromEntries(
          members.all().map(([key, member]) => [key, member.save(scopeOf(key))]),
        ),
      }).filter(([, value]) => value !== undefined);
      return saved.length ? Object.fromEntries(saved) : undefined;
    },
  };
  return node;
}

import { memberOf, nameIn, type GroupPlan } from '../../forms/plan.ts';
import { findComputed, type VerdictOf } from '../../forms/relations.ts';
import { isObject } from '../../support/values.ts';
import { createBranch, type Branch } from './branch.ts';
import { Derivations } from './derivations.ts';
import { GroupRelations } from './group-relations.ts';
import { Members } from './members.ts';
import { isSameOrder } from './merge-order.ts';
import type { FormContext, FormNode, Seed } from './node.ts';
import { PipeCheck } from './pipe-check.ts';

export interface GroupNode extends FormNode {
  readonly store: Branch['store'] & { readonly fields: Readonly<Record<string, object>> };
}

/** What a variant does otherwise than a group. */
interface VariantHooks {
  /** A member's part of some values. */
  readonly pick: typeof memberOf;
  /** Their members are made at once, from the same first values. */
  readonly cases: () => readonly GroupPlan[];
  /** A member has changed, which may be the tag. */
  readonly onRespond: () => void;
}

interface LiveGroup {
  readonly node: GroupNode;
  readonly members: Members;
  /** `isAnother` is for a variant's next case, which is not the same group declared anew. */
  readonly configure: (plan: GroupPlan, options: { isAnother: boolean }) => void;
}

export function createGroupNode(
  firstPlan: GroupPlan,
  seed: Seed,
  context: FormContext,
  variant?: VariantHooks,
): LiveGroup {
  const pick = variant?.pick ?? memberOf;
  const depth = seed.name ? seed.name.split('.').length : 0;
  let plan = firstPlan;
  let children: readonly FormNode[] = [];
  let attached: ReadonlySet<FormNode> = new Set();
  /** What was last loaded, and what a draft held, for members that have yet to be declared. */
  let given = seed.initial;
  let drafted: Readonly<Record<string, unknown>> | undefined;
  /** Few groups have any of these. */
  let relations: GroupRelations | undefined;
  let derivations: Derivations | undefined;
  let pipeCheck: PipeCheck | undefined;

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
  const gather = (valueOf: (member: FormNode) => unknown, from = active()) =>
    Object.fromEntries(from.map(([key, member]) => [key, valueOf(member)]));
  /** With those that a declaration has left out, but not those of a variant's other cases. */
  const kept = (): [string, FormNode][] =>
    variant ? [...members.declared] : members.all().map(({ key, node }) => [key, node]);

  function verdictOfMembers() {
    const verdicts = new Map(active().map(([key, member]) => [key, member.verdict()]));
    const value = gather((member) => member.verdict().value);
    const isValid = [...verdicts].every(
      ([key, each]) => each.isValid && !relations?.isRefused(key),
    );
    return {
      isValid,
      value: plan.valueKey ? value[plan.valueKey] : value,
      parts: { plan, verdicts },
    };
  }

  const branch = createBranch(
    {
      node: () => node,
      respond(changed) {
        if (changed.length) variant?.onRespond();
        derivations?.respond(changed);
        relations?.respond(changed);
        if (changed.length) pipeCheck?.review();
      },
      // A locked field stops no submit, but a schema that has failed without it gives no value to send.
      issue: ({ isBlockedWithin }) => (isBlockedWithin ? undefined : pipeCheck?.findings?.dropped),
      isPending: () => !!pipeCheck?.isPending,
      verdict() {
        const own = verdictOfMembers();
        const passed = pipeCheck?.findings?.passed;
        return plan.schema
          ? { ...own, isValid: own.isValid && !!passed, ...(passed && { value: passed.value }) }
          : own;
      },
      values: () => gather((member) => member.values()),
    },
    seed,
    context,
  );

  const askAgain = () => {
    if (plan.conditions.size || plan.crossRules.size)
      relations ??= new GroupRelations(plan, { nodeOf, verdictOf, branch, context });
    relations?.configure(plan);
    derivations?.review();
    pipeCheck?.review();
    branch.update({});
  };
  /** Takes on what `plan` says of its members together. */
  function relate({ isAnother }: { isAnother: boolean }) {
    if (plan.derivations.size)
      derivations ??= new Derivations(plan, { nodeOf, verdictOf, depth, context });
    derivations?.configure(plan, given, { isAdded });
    if (plan.schema)
      pipeCheck ??= new PipeCheck({
        node: () => node,
        members: verdictOfMembers,
        onChange: (change) => branch.update({}, change),
        depth,
        context,
      });
    pipeCheck?.configure(plan.schema, { isAnother });
    askAgain();
  }

  const report: Seed['report'] = (member, change, cause) => {
    if (attached.has(member)) branch.report(member, change, cause);
  };
  // A conditional member starts out, so that its rules never run unless it is wanted.
  const positionOf = (key: string, group: GroupPlan) => ({
    name: nameIn(branch.store.name, key),
    isActive:
      branch.shared.isActive() && !group.conditions.has(key) && (!variant || group === plan),
  });
  let { shown, isAdded } = seed;
  const members = new Members((key, memberPlan, group) =>
    context.createNode(memberPlan, {
      ...positionOf(key, group),
      initial: pick(group, given, key),
      shown: shown === undefined ? undefined : (pick(group, shown, key) ?? null),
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
      member.place({ name: member.store.name, isActive: false });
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
  for (const each of variant?.cases() ?? []) members.of(each);
  relate({ isAnother: false });
  shown = undefined;
  isAdded = false;

  const configure: LiveGroup['configure'] = (next, options) => {
    plan = next;
    attachMembers();
    for (const [key, memberPlan] of Object.entries(plan.fields)) nodeOf(key).configure(memberPlan);
    relate(options);
  };

  const each = (values: unknown, visit: (member: FormNode, value: unknown) => void) => {
    for (const { key, node, group } of members.all()) visit(node, pick(group, values, key));
  };

  const node: GroupNode = {
    ...branch.shared,
    store: Object.assign(branch.store, { fields: members.fields }),
    valueMember: members.declared.get(plan.valueKey ?? ''),
    children: () => children,
    childAt: (key) => members.declared.get(key),
    pipeCheck: () => pipeCheck,
    reveal() {
      branch.shared.reveal();
      pipeCheck?.hurry();
    },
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
      relations?.forget();
      askAgain();
    },
    stage(next) {
      if (next['~kind'] !== 'group') return;
      for (const [key, member] of members.stage(next))
        member.node.stage?.(next.fields[key] ?? member.plan);
    },
    configure(next) {
      if (next['~kind'] === 'group') configure(next, { isAnother: false });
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
      for (const { key, node: member, group } of members.all()) {
        const value = values === null ? null : pick(group, values, key);
        const isComputed = members.declared.get(key) === member && findComputed(plan, key);
        if (value != null || !isComputed) member.load(value, options);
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
      isWhole: !!(plan.valueKey ?? variant),
      piped: pipeCheck?.capture(plan),
    }),
    recompute: () => derivations?.recompute(),
    recapture: (capture) => derivations?.recapture(capture),
    heldBack({ waitsForChecks }) {
      const held = relations?.heldBack() ?? new Set<string>();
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
      ...gather((member) => member.baseline(), kept()),
    }),
    known: () => gather((member) => member.known(), kept()),
    isLoaded: () => children.some((member) => member.isLoaded()),
    // What a `when` has taken out is never saved, and must not keep its row from being loaded.
    isEdited: () =>
      children.some((member) => member.isActive() === node.isActive() && member.isEdited()),
    save(scope) {
      const scopeOf = (key: string) =>
        scope === 'edited' && derivations?.isOverridden(key) ? 'all' : scope;
      const saved = Object.entries({
        ...(scope !== 'known' && drafted),
        ...Object.fromEntries(kept().map(([key, member]) => [key, member.save(scopeOf(key))])),
      }).filter(([, value]) => value !== undefined);
      return saved.length ? Object.fromEntries(saved) : undefined;
    },
  };
  return { node, members, configure };
}

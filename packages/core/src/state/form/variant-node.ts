// A variant in a live form is one group, whose members are those of the chosen case. The others are kept, out of the form.
import {
  caseFor,
  groupFor,
  memberOf,
  nameIn,
  type GroupPlan,
  type VariantPlan,
} from '../../forms/plan.ts';
import { isList, isObject, propertyOf } from '../../support/values.ts';
import { createCaseStore, type CaseStore } from './case-store.ts';
import { createGroupNode } from './group-node.ts';
import type { FormContext, FormNode, SaveScope, Seed } from './node.ts';

/** In a draft, what has been entered in the cases that were left, by their names. */
const LEFT_CASES = '~cases';
/** In a draft, all of the chosen case, for a record that has gone over to another meanwhile. */
const WHOLE_CASE = '~whole';

const isRecord = (values: unknown): values is Readonly<Record<string, unknown>> =>
  isObject(values) && !isList(values);

/** Whether two cases have one and the same member under a name. */
const share = (a: GroupPlan, b: GroupPlan, key: string) =>
  a.holders?.get(key) === b.holders?.get(key);

const orNothing = (entries: readonly (readonly [string, unknown])[]) => {
  const kept = entries.filter(([, value]) => value !== undefined);
  return kept.length ? Object.fromEntries(kept) : undefined;
};

export function createVariantNode(
  firstPlan: VariantPlan,
  seed: Seed,
  context: FormContext,
): FormNode {
  let plan = firstPlan;
  /** During a load of another case than the one that the person stays in. */
  let spared: GroupPlan | undefined;
  /** A draft's whole case, until a load shows whether it is needed. */
  let whole: { readonly owner: GroupPlan; readonly values: unknown } | undefined;

  /** Values that don't name their case are of the given one. */
  const tagged = (values: unknown, tag: unknown) =>
    isRecord(values) && memberOf(plan.untagged, values, plan.tagKey) == null
      ? { ...values, [plan.tagKey]: tag }
      : values;

  /** Two cases may each have a member under one name, and only that of the named case gets the value. */
  function pick(owner: GroupPlan, values: unknown, key: string) {
    const named = groupFor(plan, tagged(values, plan.tag.initialValue));
    if (named === plan.untagged || share(named, owner, key)) return memberOf(owner, values, key);
    return spared && share(spared, owner, key) ? members.find(key, owner).known() : undefined;
  }

  const shownTag =
    pick(plan.untagged, seed.shown, plan.tagKey) ?? pick(plan.untagged, seed.initial, plan.tagKey);
  let chosen = caseFor(plan, shownTag ?? plan.tag.initialValue);
  const {
    node: group,
    members,
    configure,
  } = createGroupNode(chosen, seed, context, {
    pick,
    cases: () => [...plan.casePlans.values()],
    onRespond: () => choose(),
  });

  const tagOf = () => members.find(plan.tagKey, chosen);
  const membersOf = (owner: GroupPlan) => members.of(owner).filter(([key]) => key !== plan.tagKey);
  const gather = (owner: GroupPlan, valueOf: (member: FormNode) => unknown) =>
    Object.fromEntries(members.of(owner).map(([key, member]) => [key, valueOf(member)]));
  const leftMembersOf = (owner: GroupPlan) =>
    membersOf(owner).filter(([key, member]) => members.declared.get(key) !== member);

  /** A left member may still be on the page, and must not post under the name of a chosen one. */
  function nameLeftMembers() {
    for (const owner of plan.casePlans.values())
      for (const [key, member] of leftMembersOf(owner)) {
        const own = members.declared.has(key) ? `~${owner.holders?.get(key)}.${key}` : key;
        const name = nameIn(group.store.name, own);
        if (name !== member.store.name) member.place({ name, isActive: false });
      }
  }

  function choose({ isRedeclared = false } = {}) {
    const next = caseFor(plan, tagOf().values());
    if (next === chosen && !isRedeclared) return;
    const isAnother = !isRedeclared;
    chosen = next;
    configure(next, { isAnother });
    nameLeftMembers();
  }

  const fields: Record<string, object> = {};
  const cases: Record<string, CaseStore> = {};
  /** Lets a render see a declaration's stores. */
  function stage({ tagKey, untagged, casePlans }: VariantPlan) {
    fields[tagKey] = members.find(tagKey, untagged).store;
    for (const [name, owner] of casePlans) {
      const current = () => plan.casePlans.get(name) ?? owner;
      const store = Object.hasOwn(cases, name) ? cases[name] : undefined;
      const own =
        store ??
        createCaseStore({
          key: context.createKey(),
          variant: group.store,
          isChosen: () => chosen === current(),
          values: () => gather(current(), (member) => member.values()),
        });
      cases[name] = own;
      for (const [key, member] of members.of(owner)) {
        if (key !== tagKey) own.fields[key] = member.store;
        const memberPlan = owner.fields[key];
        if (memberPlan) member.stage?.(memberPlan);
      }
    }
  }
  stage(plan);
  nameLeftMembers();

  /** A record in another case has nothing for the members that the person had left as they were. */
  function completeDraft() {
    if (!whole) return;
    const { owner, values } = whole;
    whole = undefined;
    const known = caseFor(plan, tagOf().known());
    for (const [key, member] of membersOf(owner))
      if (!share(known, owner, key)) member.set(memberOf(owner, values, key), 'restore');
  }

  /** Another case must not hide what the person is entering in this one. */
  const wouldHideEdit = (next: GroupPlan) =>
    membersOf(chosen).some(([key, member]) => !share(next, chosen, key) && member.isEdited());

  function restore(values: unknown) {
    const tag = tagOf();
    const drafted = tagged(values, tag.values());
    if (!wouldHideEdit(groupFor(plan, drafted)))
      tag.set(pick(chosen, values, plan.tagKey), 'restore');
    for (const [name, owner] of [...plan.casePlans, ['', plan.untagged] as const]) {
      const own =
        groupFor(plan, drafted) === owner
          ? values
          : propertyOf(propertyOf(values, LEFT_CASES), name);
      for (const [key, member] of membersOf(owner))
        member.set(memberOf(owner, own, key), 'restore');
    }
    whole = { owner: groupFor(plan, drafted), values: propertyOf(values, WHOLE_CASE) };
    if (context.hasRecord) completeDraft();
  }

  function save(scope: SaveScope) {
    if (scope === 'known')
      return gather(caseFor(plan, tagOf().known()), (each) => each.save(scope));
    const left = Array.from(plan.casePlans, ([name, owner]) => {
      const edits = leftMembersOf(owner).map(
        ([key, member]) => [key, member.save('edited')] as const,
      );
      return [name, orNothing(edits)] as const;
    });
    const chosenPart = own.save(scope);
    const saved = orNothing([...Object.entries(chosenPart ?? {}), [LEFT_CASES, orNothing(left)]]);
    if (!saved) return undefined;
    const loaded = membersOf(chosen).filter(
      ([, member]) => scope === 'edited' && member.isLoaded(),
    );
    const all = orNothing(loaded.map(([key, member]) => [key, member.save('all')]));
    // The edits must come back in the case that they were made in.
    return { [plan.tagKey]: tagOf().save('all'), ...saved, ...(all && { [WHOLE_CASE]: all }) };
  }

  // The group reports as itself, so the variant must be the same object.
  const own = { ...group };
  const variant: Partial<FormNode> = {
    place(position) {
      own.place(position);
      choose();
      nameLeftMembers();
    },
    stage(next) {
      if (next['~kind'] === 'variant') stage(next);
    },
    configure(next) {
      if (next['~kind'] !== 'variant') return;
      plan = next;
      stage(next);
      tagOf().configure(next.tag);
      choose({ isRedeclared: true });
      for (const owner of next.casePlans.values())
        for (const [key, member] of leftMembersOf(owner))
          member.configure(owner.fields[key] ?? next.tag);
    },
    set(values, mode) {
      if (mode === 'restore') restore(values);
      else own.set(mode === 'merge' ? tagged(values, tagOf().values()) : values, mode);
      choose();
    },
    load(values, options) {
      const tag = tagOf();
      const before = tag.values();
      const loaded = options.isPartial ? tagged(values, tag.known()) : values;
      const next = groupFor(plan, tagged(loaded, plan.tag.initialValue));
      const wouldHide = wouldHideEdit(next);
      spared = wouldHide || tag.isEdited() ? chosen : undefined;
      own.load(loaded, options);
      spared = undefined;
      if (wouldHide && next !== plan.untagged) tag.set(before, 'restore');
      completeDraft();
      choose();
    },
    reset(values) {
      whole = undefined;
      own.reset(values);
      choose();
    },
    baseline: () => gather(caseFor(plan, tagOf().baseline()), (member) => member.baseline()),
    known: () => gather(caseFor(plan, tagOf().known()), (member) => member.known()),
    save,
  };
  Object.assign(group.store, { fields, cases });
  return Object.assign(group, variant);
}

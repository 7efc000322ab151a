// What is worked out once for a declaration, so that no check of an input has to.
import { findPosting } from '../fields/field-internals.ts';
import { isText } from '../support/values.ts';
import { hasAsyncRules } from '../validation/async-rules.ts';
import { prepare } from '../validation/prepare.ts';
import type { FieldPlan, GroupPlan, Member, PreparedField, PreparedGroup } from './plan.ts';

export function prepareField(plan: FieldPlan): PreparedField {
  const whole = prepare(plan);
  // On any value but a text, even a warning rule may find that the type is wrong, which blocks.
  if (plan.accepts !== isText) return { whole, blocking: whole };
  return {
    whole,
    blocking: { ...whole, rules: whole.rules.filter(({ rule }) => !rule.isWarning) },
  };
}

/** Only a codec of the user's, which has no name, can make a long text of what is none. */
const isOneText = (plan: FieldPlan) =>
  !findPosting(plan)?.sizeOf && (!plan['~codec'] || !!plan['~codec'].name);

export function prepareGroup(group: Omit<GroupPlan, 'prepared'>): PreparedGroup {
  const computed = [...group.derivations.values()].filter(({ until }) => !until);
  const relations = [...group.conditions.values(), ...group.crossRules.values(), computed].flat();
  const related = new Set(relations.flatMap(({ name, on }) => [name, ...on]));
  const crossHolders = new Map<string, Set<string>>();
  for (const { name, on } of [...group.crossRules.values()].flat())
    for (const key of on)
      crossHolders.set(key, (crossHolders.get(key) ?? new Set<string>()).add(name));
  const members = Object.entries(group.fields).map(([key, plan]): Member => ({
    plan,
    prepared: undefined,
    key,
    crossHolders: [...(crossHolders.get(key) ?? [])],
    loneField:
      plan['~kind'] === 'field' && !related.has(key) && !hasAsyncRules(plan) ? plan : undefined,
    isPlain: plan['~kind'] === 'field' && isOneText(plan) && !(key in Object.prototype),
  }));
  const alwaysPresent = group.conditions.size || computed.length ? [] : group.keys;
  return {
    members,
    membersByKey: new Map(members.map((member) => [member.key, member])),
    hasOnlyPlainMembers: members.every(({ isPlain }) => isPlain),
    blank: Object.fromEntries(alwaysPresent.map((key) => [key, undefined])),
  };
}

// `evaluate` works out on each call what a spec means, which suits one that is written inline. A
// form's fields never change, so that is done once here. A property test holds the two to one result.
import type { Formatter } from '../formatters/format.ts';
import { isPresenceRule, notEmpty } from '../rules/presence.ts';
import type { RuleTraits } from '../rules/rule.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isBoolean, isEmpty, isText, toList } from '../support/values.ts';
import { runRules, type CompositeRule } from '../validation/evaluate.ts';
import { report } from '../validation/check.ts';
import type { Issue } from '../validation/result.ts';
import { hasAsyncRules } from '../validation/async-rules.ts';
import type { FieldPlan, GroupPlan, PreparedGroup, QuickCheck } from './plan.ts';

/** It gives nothing for a field with anything unusual about it, a fault in its spec included. */
function prepare(plan: FieldPlan): QuickCheck | undefined {
  const { accepts, strategy = 'required', collect = 'first', maxTextSize = 1e6 } = plan;
  const rules = toList(plan.rules) as readonly CompositeRule[];
  const formatters = toList(plan.formatters) as readonly Formatter<unknown>[];
  const type = accepts === isText ? 'string' : accepts === isBoolean ? 'boolean' : undefined;
  // A step with no `accepts` tells that it can't take a value by throwing, which only text is spared.
  const isPlain = (step: CompositeRule | Formatter<unknown>) =>
    typeof step === 'function' && !('~report' in step) && (step.accepts ?? isText) === accepts;
  const isUsual =
    (strategy === 'required' || strategy === 'optional') &&
    collect === 'first' &&
    !hasAsyncRules(plan) &&
    rules.every(isPlain) &&
    formatters.every(isPlain);
  if (!type || !isUsual) return undefined;
  // A form's result holds no warnings.
  const blocking = rules.filter((rule) => !rule.isWarning);
  return {
    plan,
    type,
    maxTextSize,
    mask: plan.mask?.['~add'],
    formatters: [...formatters],
    rules: blocking,
    presence: rules.some(isPresenceRule) ? undefined : notEmpty,
  };
}

/** A member that a `when` or an `across` names is checked with those, and one named like `constructor` is read with care. */
export function prepareGroup(group: Omit<GroupPlan, 'prepared'>): PreparedGroup {
  const relations = [...group.conditions.values(), ...group.crossRules.values()].flat();
  const related = new Set(relations.flatMap(({ name, on }) => [name, ...on]));
  const members = group.keys.map((key) => {
    const plan = group.fields[key]!;
    const isAlone = plan['~kind'] === 'field' && !related.has(key) && !(key in Object.prototype);
    return { key, quick: isAlone ? prepare(plan) : undefined };
  });
  const always = group.conditions.size ? [] : group.keys;
  return { members, blank: Object.fromEntries(always.map((key) => [key, undefined])) };
}

export const canCheck = ({ type, maxTextSize }: QuickCheck, input: unknown): boolean =>
  isText(input)
    ? type === 'string' && input.length <= maxTextSize
    : typeof input === 'boolean' && type === 'boolean';

// Most text starts with a visible ASCII character, and is then spared the pattern.
const isBlank = (value: unknown) =>
  !(isText(value) && value !== '' && value.charCodeAt(0) > 32 && value.charCodeAt(0) < 127) &&
  isEmpty(value);

/** Gives the value, or else adds the field's issue to `issues`. */
export function runQuickly(
  { plan, mask, formatters, rules, presence }: QuickCheck,
  input: unknown,
  issues: Issue[],
  options: LocaleOptions | undefined,
): unknown {
  let value = mask ? mask.normalize(input as string) : input;
  const unfit = mask?.findFailure(value as string) as CompositeRule | undefined;
  if (unfit) {
    runRules({ value, spec: plan, options, issues, warnings: [] }, [unfit]);
    return value;
  }
  for (let index = 0; index < formatters.length; index++) value = formatters[index]!(value);
  let failed: RuleTraits | undefined;
  let verdict: unknown = false;
  if (isBlank(value)) {
    if (plan.strategy === 'optional') return plan.emptyValue;
    failed = presence;
  }
  for (let index = 0; !failed && index < rules.length; index++)
    if ((verdict = rules[index]!(value)) !== true) failed = rules[index];
  if (failed) report({ value, spec: plan, options, issues, warnings: [] }, failed, verdict);
  return value;
}

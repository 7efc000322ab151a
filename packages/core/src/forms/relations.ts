// `when`, `across` and `derive`, in one place for the server and the store, which must agree.
import { findPosting } from '../fields/field-internals.ts';
import { toInput } from '../fields/given-value.ts';
import type { LocaleOptions } from '../support/messages.ts';
import type { Findings } from '../validation/check.ts';
import { runRules } from '../validation/evaluate.ts';
import { toRuleStep } from '../validation/prepare.ts';
import type { AnySpec } from '../validation/spec.ts';
import { holdsSecret, memberIn, type Derivation, type FieldPlan, type GroupPlan } from './plan.ts';

/** What a member's own rules make of it. Async rules have no say, since they may never answer. */
export interface Verdict {
  readonly isValid: boolean;
  readonly value: unknown;
}

/** Gives nothing for a member that is inactive. */
export type VerdictOf = (key: string) => Verdict | undefined;

const valuesOf = (keys: readonly string[], verdictOf: VerdictOf) =>
  Object.fromEntries(keys.map((key) => [key, verdictOf(key)?.value]));

export const isActiveIn = (group: GroupPlan, key: string, verdictOf: VerdictOf): boolean =>
  group.conditions
    .get(key)
    ?.every(
      ({ on, test }) =>
        on.every((each) => verdictOf(each)?.isValid) && test(valuesOf(on, verdictOf)),
    ) ?? true;

/** What the rules that show on a member find, if there are any. */
export function checkAcross(
  group: GroupPlan,
  key: string,
  verdictOf: VerdictOf,
  options: LocaleOptions | undefined,
): Findings | undefined {
  const crossRules = group.crossRules.get(key);
  if (!crossRules) return undefined;
  const member = memberIn(group, key).plan;
  const spec: AnySpec = member['~kind'] === 'field' ? member : {};
  const findings: Findings = { issues: [], warnings: [] };
  for (const { on, rule } of crossRules) {
    if (findings.issues.length || !on.every((each) => verdictOf(each)?.isValid)) continue;
    // The rule sees every member that it names, not only the one that it shows on.
    const sensitive = on.some((each) => holdsSecret(memberIn(group, each).plan));
    const value = valuesOf(on, verdictOf);
    const ruleSpec = sensitive ? { ...spec, sensitive } : spec;
    runRules([toRuleStep(rule)], value, ruleSpec, { ...findings, options });
  }
  return findings;
}

/** The derivation of a member that is always computed, whatever it is given. */
export function findComputed({ derivations }: GroupPlan, key: string): Derivation | undefined {
  const derivation = derivations.get(key);
  return derivation?.until ? undefined : derivation;
}

/** What a derivation computes from. It gives nothing while one of those that it names is invalid. */
export const sourcesOf = (
  { on }: Derivation,
  verdictOf: VerdictOf,
): Record<string, unknown> | undefined =>
  on.every((each) => verdictOf(each)?.isValid ?? true) ? valuesOf(on, verdictOf) : undefined;

/** The input for what `compute` has returned. Nothing is an empty field, and not the field's default. */
export const toDerivedInput = (result: unknown, field: FieldPlan, name: string): unknown =>
  result == null ? (findPosting(field)?.read([]) ?? '') : toInput(result, field, name);

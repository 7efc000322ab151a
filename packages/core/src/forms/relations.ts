// `when` and `across`, in one place for the server and the store, which must agree.
import type { LocaleOptions } from '../support/messages.ts';
import type { Findings } from '../validation/check.ts';
import { runRules } from '../validation/evaluate.ts';
import { toRuleStep } from '../validation/prepare.ts';
import type { AnySpec } from '../validation/spec.ts';
import { holdsSecret, memberIn, type GroupPlan } from './plan.ts';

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

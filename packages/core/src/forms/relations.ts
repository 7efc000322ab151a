// `when`, `across` and `derive`, in one place for the server and the store, which must agree.
import { findPosting } from '../fields/field-internals.ts';
import { toInput } from '../fields/given-value.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { createCollector, type Findings } from '../validation/check.ts';
import { runRules } from '../validation/evaluate.ts';
import { toRuleStep } from '../validation/prepare.ts';
import type { Issue } from '../validation/result.ts';
import type { AnySpec } from '../validation/spec.ts';
import {
  holdsSecret,
  memberIn,
  type CrossRule,
  type Derivation,
  type FieldPlan,
  type GroupPlan,
} from './plan.ts';
import { findPlace, type Verdict } from './verdict.ts';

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

/** Gives each issue the member that its path names, or else the one that holds the rule. A place takes a schema's first. */
function place(issues: readonly Issue[], rule: CrossRule, group: GroupPlan, verdictOf: VerdictOf) {
  const taken = new Set<Verdict>();
  return issues.flatMap((issue) => {
    const [first, ...within] = issue.path;
    const isNamed = rule.on.includes(String(first));
    const key = isNamed ? String(first) : rule.name;
    const member = verdictOf(key);
    if (!member) return [];
    const { verdict, path, plan = group.fields[key] } = findPlace(member, isNamed ? within : []);
    const takesAll = !isSchema(rule) || (plan?.['~kind'] === 'field' && plan.collect === 'all');
    if (taken.has(verdict) && !takesAll) return [];
    taken.add(verdict);
    return [{ ...issue, path: [key, ...path] }];
  });
}

const isSchema = ({ rule }: CrossRule) => rule.code === 'schema';

/** What the rules that a member holds find, if it has any. The paths start at the group. */
export function checkAcross(
  group: GroupPlan,
  key: string,
  verdictOf: VerdictOf,
  options: LocaleOptions | undefined,
): Findings | undefined {
  const crossRules = group.crossRules.get(key);
  if (!crossRules) return undefined;
  const member = memberIn(group, key).plan;
  const findings: Findings = { issues: [], warnings: [] };
  for (const crossRule of crossRules) {
    const { on, rule } = crossRule;
    if (findings.issues.length || !on.every((each) => verdictOf(each)?.isValid)) continue;
    const spec: AnySpec = {
      ...(member['~kind'] === 'field' && member),
      // The rule sees every member that it names, not only the one that holds it.
      sensitive: on.some((each) => holdsSecret(memberIn(group, each).plan)),
      // A schema may have an issue for each of them.
      ...(isSchema(crossRule) && { collect: 'all' }),
    };
    const found = createCollector(options);
    runRules([toRuleStep(rule)], valuesOf(on, verdictOf), spec, found);
    for (const kind of ['issues', 'warnings'] as const)
      for (const issue of place(found[kind], crossRule, group, verdictOf))
        findings[kind].push(issue);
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

import type { AsyncRule, RuleTraits } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import { toList } from '../support/values.ts';
import { report, type Check } from './check.ts';
import type { Evaluation } from './evaluate.ts';
import type { AnySpec } from './spec.ts';

/** A rule that did not pass, and what it returned. It is kept unworded, so that it can follow the locale. */
export interface Failure {
  readonly rule: RuleTraits;
  readonly verdict: unknown;
}

export function reportFailures(check: Check, failures: readonly Failure[]): void {
  for (const { rule, verdict } of failures) report(check, rule, verdict, check);
}

/** Advice that could not be had blocks nothing, just as the advice itself would not. */
export const failureToCheck = (error: unknown, rule: RuleTraits | undefined): Failure => ({
  rule: {
    code: 'checkFailed',
    message: 'This could not be checked',
    params: { error },
    isWarning: !!rule?.isWarning,
  },
  verdict: false,
});

export const hasAsyncRules = (spec: AnySpec): boolean => toList(spec.asyncRules).length > 0;

/** Async rules run once the others pass, and not on an optional value that was left empty. */
export const awaitsAsyncRules = (check: Evaluation): boolean =>
  hasAsyncRules(check.spec) && !check.issues.length && !check.isOmitted;

/** Runs a spec's async rules in order. It never rejects: a check that throws has failed. */
export async function runAsyncRules(
  value: unknown,
  spec: AnySpec,
  signal: AbortSignal,
): Promise<Failure[]> {
  const failures: Failure[] = [];
  for (const rule of toList(spec.asyncRules) as readonly AsyncRule<unknown>[]) {
    if (signal.aborted) break;
    try {
      const verdict = await rule(value, { signal });
      if (isPass(verdict)) continue;
      failures.push({ rule, verdict });
    } catch (error) {
      failures.push(failureToCheck(error, rule));
    }
    if (!rule?.isWarning && spec.collect !== 'all') break;
  }
  return failures;
}

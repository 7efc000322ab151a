import type { Rule, RuleInternals, RuleTraits } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import type { Params } from '../support/message-params.ts';
import { resolve, type LocaleOptions } from '../support/messages.ts';
import { isText } from '../support/values.ts';
import type { Issue } from './result.ts';
import type { AnySpec } from './spec.ts';

/** A value, with what its issues are worded by. */
export interface Subject {
  readonly value: unknown;
  readonly spec: AnySpec;
  readonly options: LocaleOptions | undefined;
}

export interface Findings {
  readonly issues: Issue[];
  readonly warnings: Issue[];
}

/** Where issues go, and in which language. */
export interface Collector extends Findings {
  readonly options: LocaleOptions | undefined;
}

export const createCollector = (options: LocaleOptions | undefined): Collector => ({
  options,
  issues: [],
  warnings: [],
});

/** A value, and what has been found in it. */
export interface Check extends Subject, Collector {}

export type Inspect = (subject: Subject) => Findings;

interface CompositeInternals extends RuleInternals {
  /** Takes the place of the rule's test, since one verdict can't hold the codes and paths of several rules. */
  readonly inspect?: Inspect;
}

/** A rule as the evaluator runs it. It may be made of others. */
export interface AnyRule extends Rule<unknown> {
  readonly '~rule'?: CompositeInternals;
}

/** Issues get logged. Numbers are bounds; anything else could be a secret. */
const numbersIn = (params: Params): Params =>
  Object.fromEntries(Object.entries(params).filter(([, param]) => typeof param === 'number'));

/** The issue of a rule that has failed. `returned` is the message that it gave as its verdict. */
export function createIssue(
  { value, spec, options }: Subject,
  rule: RuleTraits,
  returned?: string,
): Issue {
  const code = rule.code ?? 'custom';
  const params = resolve<never, Params>(rule.params ?? {}, value as never, options);
  const isWithheld = returned && spec.sensitive && rule['~rule']?.mayReveal?.(returned, value);
  const ownWords = isWithheld ? undefined : returned;
  // The rule's own words win over the field's, and those over the app's.
  const words =
    rule.customMessage ?? (ownWords || spec.messages?.[code] || options?.messages?.[code]);
  const message = words ?? rule.message ?? 'Enter a valid value';
  return {
    code,
    message: resolve<never>(message, params as never, options),
    params: spec.sensitive ? numbersIn(params) : params,
    path: [],
  };
}

/** Adds what a rule returned for a value, unless that was a pass. */
export function report(subject: Subject, rule: RuleTraits, verdict: unknown, into: Findings): void {
  if (isPass(verdict)) return;
  const issue = createIssue(subject, rule, isText(verdict) ? verdict : undefined);
  if (rule.isWarning) into.warnings.push(issue);
  else into.issues.push(issue);
}

import type { RuleTraits } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import type { Params } from '../support/message-params.ts';
import { resolve, type LocaleOptions, type Message } from '../support/messages.ts';
import type { Issue } from './result.ts';
import type { AnySpec } from './spec.ts';

/** A value being checked, and what has been found so far. */
export interface Check {
  readonly value: unknown;
  readonly spec: AnySpec;
  readonly options: LocaleOptions | undefined;
  readonly issues: Issue[];
  readonly warnings: Issue[];
}

/** Adds to a check what a rule returned, unless that was a pass. */
export function report(check: Check, rule: RuleTraits, verdict: unknown): void {
  if (isPass(verdict)) return;
  if (check.spec.sensitive) verdict = rule['~conceal']?.(verdict as string, check.value) ?? verdict;
  const code = rule.code ?? 'custom';
  const params = resolve<never, Params>(rule.params ?? {}, check.value as never, check.options);
  // The rule's own words win over the field's, and those over the app's.
  const words =
    rule.customMessage ??
    (verdict || check.spec.messages?.[code] || check.options?.messages?.[code]);
  (rule.isWarning ? check.warnings : check.issues).push({
    code,
    message: resolve(
      (words ?? rule.message ?? 'Enter a valid value') as Message,
      params,
      check.options,
    ),
    // Issues get logged. Numbers are bounds; anything else could be a secret.
    params: check.spec.sensitive
      ? Object.fromEntries(Object.entries(params).filter((entry) => typeof entry[1] === 'number'))
      : params,
    path: [],
  });
}

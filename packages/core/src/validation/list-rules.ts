import { isPresenceRule } from '../rules/presence.ts';
import type { Rule } from '../rules/rule.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isEmpty, toList } from '../support/values.ts';
import { evaluate } from './evaluate.ts';
import { report, type Check } from './check.ts';
import type { AnySpec } from './spec.ts';

export interface ListedRule {
  readonly code: string;
  readonly message: string;
  readonly isMet: boolean;
}

/** Each blocking rule of a spec but `notEmpty`, with its message, and whether a formatted value meets it. */
export function listRules(value: unknown, spec: AnySpec, options?: LocaleOptions): ListedRule[] {
  const issueOf = (rule: Rule<never>, subject: unknown) => {
    // A stand-in for `notEmpty` that passes, so that the rule itself answers for empty text.
    const rules = [Object.assign(() => true, { code: 'notEmpty' }), rule];
    return evaluate(
      subject,
      { ...spec, rules, mask: undefined, formatters: [], strategy: 'required' },
      options,
    ).issues[0];
  };
  const describe = (rule: Rule<never>) => {
    const check: Check = { value, spec, options, issues: [], warnings: [] };
    report(check, rule, false);
    return check.issues[0]!.message;
  };

  return toList(spec.rules)
    .filter((rule) => !isPresenceRule(rule) && !rule.isWarning)
    .map((rule) => {
      const issue = issueOf(rule, value);
      // A predicate gives its message only as it fails, which most do on empty text.
      const hasWords = rule.customMessage ?? rule.message;
      const found = hasWords ? undefined : (issue ?? issueOf(rule, ''));
      return {
        code: rule.code ?? 'custom',
        message: found?.message ?? describe(rule),
        isMet: !issue && !isEmpty(value),
      };
    });
}

import { isPresenceRule, mayBeEmpty } from '../rules/presence.ts';
import type { Rule } from '../rules/rule.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isEmpty, toList } from '../support/values.ts';
import { createIssue } from './check.ts';
import { evaluate } from './evaluate.ts';
import { prepare } from './prepare.ts';
import type { AnySpec } from './spec.ts';

interface ListedRule {
  readonly code: string;
  readonly message: string;
  readonly isMet: boolean;
}

/** Each blocking rule of a spec but `notEmpty`, with its message, and whether a formatted value meets it. */
export function listRules(value: unknown, spec: AnySpec, options?: LocaleOptions): ListedRule[] {
  const issueOf = (rule: Rule<never>, subject: unknown) => {
    // The rule itself answers for empty text.
    const rules = [mayBeEmpty, rule];
    const alone = prepare({
      ...spec,
      rules,
      mask: undefined,
      formatters: [],
      strategy: 'required',
    });
    return evaluate(subject, alone, options).issues[0];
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
        message: found?.message ?? createIssue({ value, spec, options }, rule).message,
        isMet: !issue && !isEmpty(value),
      };
    });
}

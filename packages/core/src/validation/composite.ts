import { defineRule, type Rule } from '../rules/rule.ts';
import { resolve } from '../support/messages.ts';
import type { CompositeRule } from './evaluate.ts';
import type { Check } from './check.ts';

type Findings = Pick<Check, 'issues' | 'warnings'>;

/** An empty check of the same value, for an inner rule to report to. */
export const branch = (check: Check): Check => ({ ...check, issues: [], warnings: [] });

/** A rule that reports what `inspect` finds. `warning` and `withMessage` work on it as on any other. */
export function composite<T>(
  code: string,
  test: (value: T) => boolean | string,
  inspect: (check: Check) => Findings,
  accepts?: Rule['accepts'],
): Rule<T> {
  const report: CompositeRule<T>['~report'] = (check, { isWarning, customMessage }) => {
    const { issues, warnings } = inspect(check);
    const [first] = issues;
    const worded =
      first && customMessage !== undefined
        ? [{ ...first, message: resolve(customMessage, first.params, check.options) }]
        : issues;
    for (const issue of warnings) check.warnings.push(issue);
    for (const issue of worded) (isWarning ? check.warnings : check.issues).push(issue);
    return true;
  };
  return Object.assign(defineRule(code, test, accepts && { accepts }), { '~report': report });
}

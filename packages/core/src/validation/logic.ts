import { defineRule, type Rule } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import {
  createCollector,
  createIssue,
  type Findings,
  type Subject,
  type AnyRule,
} from './check.ts';
import { composite } from './composite.ts';
import { runRules } from './evaluate.ts';
import { isRule, toRuleStep } from './prepare.ts';

function checkRules(owner: string, rules: readonly unknown[]): readonly AnyRule[] {
  if (rules.length && rules.every(isRule)) return rules;
  const example = owner === 'not' ? 'isEmail' : 'isEmail, isPhone';
  throw new TypeError(`Call ${owner} with rules, as in ${owner}(${example}).`);
}

const takes = (value: unknown) => (rule: Rule<never>) => rule.accepts?.(value) ?? true;

const allows = (value: unknown) => (rule: AnyRule) => isPass(rule(value)) || !!rule.isWarning;

function run({ value, spec, options }: Subject, rules: readonly AnyRule[]): Findings {
  const found = createCollector(options);
  runRules(rules.map(toRuleStep), value, spec, found);
  return found;
}

/**
 * Several rules as one, for `or`, `not` or `withMessage`. Its issues are those of the rules inside.
 *
 * @category Logic
 * @example
 * validate('abc', [and(containsLetter, containsDigit)]);
 * // Include a digit
 */
export function and<T = string>(...rules: Rule<T>[]): Rule<T> {
  const parts = checkRules('and', rules);
  return composite<T>('and', {
    test: (value) => parts.every(allows(value)),
    inspect: (subject) => run(subject, parts),
    accepts: (value) => parts.every(takes(value)),
  });
}

const lowerFirst = (text: string) =>
  text.replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase());

const joinAdvice = ({ messages }: { messages: string[] }) =>
  messages.map((text, index) => (index ? lowerFirst(text) : text)).join(', or ');

/**
 * Passes when any of its rules does. Its message offers each one's.
 *
 * @category Logic
 * @example
 * validate('kim', [or(isEmail, isPhone)]);
 * // Enter an email address like name@example.com, or enter a phone number of 7 to 15 digits
 */
export function or<T = string>(...rules: Rule<T>[]): Rule<T> {
  const parts = checkRules('or', rules);
  const inspect = (subject: Subject): Findings => {
    const messages: string[] = [];
    for (const rule of parts.filter(takes(subject.value))) {
      const findings = run(subject, [rule]);
      const [issue] = findings.issues;
      if (!issue) return findings;
      messages.push(issue.message);
    }
    const issue = createIssue(subject, { code: 'or', params: { messages }, message: joinAdvice });
    return { issues: [issue], warnings: [] };
  };
  return composite<T>('or', {
    test: (value) => parts.filter(takes(value)).some(allows(value)),
    inspect,
    accepts: (value) => parts.some(takes(value)),
  });
}

/**
 * Passes when its rule fails. It can't know what to advise, so word it with `withMessage`.
 *
 * @category Logic
 * @example
 * validate('12', [not(isInteger)]);
 * // Enter a different value
 */
export function not<T = string>(rule: Rule<T>): Rule<T> {
  checkRules('not', [rule]);
  return defineRule('not', (value: T) => !isPass(rule(value)), {
    message: 'Enter a different value',
    params: { rule: rule.code ?? 'custom' },
    accepts: (value) => takes(value)(rule),
  });
}

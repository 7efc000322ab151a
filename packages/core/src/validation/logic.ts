import { defineRule, type Rule } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import { branch, composite } from './composite.ts';
import { runRules } from './evaluate.ts';
import { report, type Check } from './issue.ts';

function checkRules(owner: string, rules: readonly unknown[]) {
  if (!rules.length || rules.some((rule) => typeof rule !== 'function')) {
    throw new TypeError(
      `Call ${owner} with rules, as in ${owner}(isEmail${owner === 'not' ? '' : ', isPhone'}).`,
    );
  }
}

const takes = (value: unknown) => (rule: Rule<never>) => rule.accepts?.(value) ?? true;

const allows =
  <T>(value: T) =>
  (rule: Rule<T>) =>
    isPass(rule(value)) || !!rule.isWarning;

function run(check: Check, rules: readonly Rule<never>[]): Check {
  const inner = branch(check);
  runRules(inner, rules as readonly Rule<unknown>[]);
  return inner;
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
  checkRules('and', rules);
  return composite(
    'and',
    (value) => rules.every(allows(value)),
    (check) => run(check, rules),
    (value) => rules.every(takes(value)),
  );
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
  checkRules('or', rules);
  const inspect = (check: Check) => {
    const messages: string[] = [];
    for (const rule of rules.filter(takes(check.value))) {
      const inner = run(check, [rule]);
      if (!inner.issues[0]) return inner;
      messages.push(inner.issues[0].message);
    }
    const failed = branch(check);
    report(failed, { code: 'or', params: { messages }, message: joinAdvice }, false);
    return failed;
  };
  return composite(
    'or',
    (value) => rules.filter(takes(value)).some(allows(value)),
    inspect,
    (value) => rules.some(takes(value)),
  );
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

// The schema says what is wrong. Where it has only its library's words for that, ours are shown, in the form's language.
import type { Wording } from '../forms/plan.ts';
import type { Rule } from '../rules/rule.ts';
import { once } from '../support/once.ts';
import { isList, propertyOf } from '../support/values.ts';
import { evaluate } from '../validation/evaluate.ts';
import { prepare } from '../validation/prepare.ts';
import { pathOf, type SchemaIssue } from '../validation/schema-issues.ts';
import { wordsOf, type Conversion } from './convert.ts';

/** The issue of the first of these rules that a value fails. An empty one fails `notEmpty`, unless they have a rule of presence. */
export function wordingBy(rules: readonly Rule<never>[]): Wording {
  const prepared = once(() => prepare({ rules }));
  return (value, options) => evaluate(value, prepared(), options).issues[0];
}

/** No person is told this, in any language. */
const FOR_PROGRAMMERS = /\b(undefined|null|NaN)\b/;

function isStock(issue: SchemaIssue, { library, messages }: Conversion) {
  const looksStock = FOR_PROGRAMMERS.test(issue.message) || !!library.isStock?.(issue);
  return looksStock && !messages.some((own) => wordsOf(own) === issue.message);
}

/** zod's plain `union` has one issue, which holds those of each case. Only the case that the tag names has a say. */
function unfold(issue: SchemaIssue, tags: ReadonlySet<unknown>): SchemaIssue[] {
  const cases = propertyOf(issue, 'errors');
  const isOfTag = (each: SchemaIssue) =>
    each.code === 'invalid_value' && each.path?.length === 1 && tags.has(each.path[0]);
  const [chosen, ...others] =
    issue.code === 'invalid_union' && isList<readonly SchemaIssue[]>(cases)
      ? cases.filter((issues) => !issues.some(isOfTag))
      : [];
  if (!chosen?.length || others.length) return [issue];
  return chosen
    .flatMap((each) => unfold(each, tags))
    .map((each) => ({ ...each, path: [...pathOf(issue), ...pathOf(each)] }));
}

/** Marks the issues that may be put in our words. `tags` are the keys of the form's variants. */
export const markStock = (
  issues: readonly SchemaIssue[],
  conversion: Conversion,
  tags: ReadonlySet<string>,
): SchemaIssue[] =>
  Array.from(issues)
    .flatMap((issue) => unfold(issue, tags))
    .map((issue) => ({
      message: issue.message,
      path: pathOf(issue),
      code: issue.code ?? issue.type,
      '~isStock': isStock(issue, conversion),
    }));

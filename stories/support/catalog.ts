import type { Formatter, Rule } from '@fieldwright/core';
import { FORMATTER_EXAMPLES, RULE_EXAMPLES, type RuleExample } from 'virtual:examples';

// Every built-in rule and formatter as its `@example` sets it up, for the playground, the reference
// page, the property tests and the benchmark. Each key is the source that makes its value.

const takesText = ({ input }: RuleExample) => typeof input === 'string';

const bySource = (examples: readonly RuleExample[]) =>
  Object.fromEntries(examples.map(({ source, rule }) => [source, rule]));

/** The examples under their `@category`, in alphabetical order. */
export function byCategory(examples: readonly RuleExample[]): [string, RuleExample[]][] {
  const categories = new Set(examples.map(({ category }) => category));
  return [...categories]
    .toSorted()
    .map((name) => [name, examples.filter(({ category }) => category === name)]);
}

export const TEXT_RULE_FAMILIES = byCategory(RULE_EXAMPLES.filter(takesText));

export const ALL_TEXT_RULES: Record<string, Rule> = bySource(
  TEXT_RULE_FAMILIES.flatMap(([, examples]) => examples),
);

export const OTHER_RULES: Record<string, Rule<never>> = bySource(
  RULE_EXAMPLES.filter((example) => !takesText(example)),
);

export const FORMATTERS: Record<string, Formatter> = Object.fromEntries(
  FORMATTER_EXAMPLES.map(({ source, formatter }) => [source, formatter]),
);

/** The export that a key of the catalog starts with. */
export const nameOf = (source: string): string => source.replace(/\(.*/, '');

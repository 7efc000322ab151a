import { defineRule, type Rule, type RuleInternals } from '../rules/rule.ts';
import type { Inspect } from './check.ts';

interface CompositeParts<T> extends RuleInternals {
  /** Its verdict, for when it is called as a function. */
  readonly test: (value: T) => boolean | string;
  /** What it reports, when it runs as a part of a spec. */
  readonly inspect: Inspect;
  readonly accepts?: Rule['accepts'];
}

/** A rule made of others, whose issues keep their own codes and paths. */
export function composite<T>(code: string, parts: CompositeParts<T>): Rule<T> {
  const { test, accepts, ...internals } = parts;
  return Object.assign(defineRule(code, test, accepts && { accepts }), { '~rule': internals });
}

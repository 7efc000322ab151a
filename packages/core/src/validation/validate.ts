import type { Rule } from '../rules/rule.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isList } from '../support/values.ts';
import { awaitsAsyncRules, hasAsyncRules, runAsyncRules } from './async-rules.ts';
import { evaluate, toResult } from './evaluate.ts';
import { report, type Check } from './check.ts';
import type { Result } from './result.ts';
import type { AnySpec, RequiredSpec, Rules, Spec } from './spec.ts';

/** An array is short for `{ rules }`. So is a lone rule, which would otherwise check nothing. */
export const toSpec = <S extends AnySpec>(spec: S | readonly Rule<never>[]): S =>
  typeof spec === 'function' || isList<Rule<never>>(spec) ? ({ rules: spec } as S) : spec;

type Outcome<T, IsAsync> = IsAsync extends true ? Promise<Result<T>> : Result<T>;

/** The forms that `validate` and `validateAsync` share. */
export interface Validator<IsAsync extends boolean, Options> {
  <T = string>(
    value: T | null | undefined,
    spec: RequiredSpec<Spec<T, unknown>> | Rules<T>,
    options?: Options,
  ): Outcome<NonNullable<T>, IsAsync>;
  /** With the optional strategy, an empty value is valid as `undefined`, or as `emptyValue`. */
  <T = string, Empty = undefined>(
    value: T | null | undefined,
    spec: Spec<T, Empty>,
    options?: Options,
  ): Outcome<NonNullable<T> | Empty, IsAsync>;
  /** Data of unknown type is checked against the spec's type, which is `string` by default. */
  <T = string>(
    value: unknown,
    spec: RequiredSpec<Spec<T, unknown>> | Rules<T>,
    options?: Options,
  ): Outcome<NonNullable<T>, IsAsync>;
  /** Data of unknown type, with the optional strategy. */
  <T = string, Empty = undefined>(
    value: unknown,
    spec: Spec<T, Empty>,
    options?: Options,
  ): Outcome<NonNullable<T> | Empty, IsAsync>;
}

/** `evaluate`, for callers that can't wait. They throw on async rules, since skipping one would pass it. */
export function evaluateNow(value: unknown, spec: AnySpec, options?: LocaleOptions): Check {
  if (hasAsyncRules(spec)) throw new TypeError('For asyncRules, use validateAsync.');
  return evaluate(value, spec, options);
}

/** Formats a value, then checks it. Bad data gives issues; only a wrong spec throws. */
export const validate = ((value: unknown, spec: AnySpec, options?: LocaleOptions) =>
  toResult(evaluateNow(value, toSpec(spec), options))) as Validator<false, LocaleOptions>;

/** The options of `validateAsync`. */
export interface AsyncOptions extends LocaleOptions {
  /** Passed to the rules. If it aborts, the promise rejects with its reason. */
  signal?: AbortSignal | undefined;
}

/** `validate`, and then the `asyncRules`, with no debounce. One that throws gives a `checkFailed` issue. */
export const validateAsync = (async (value: unknown, spec: AnySpec, options?: AsyncOptions) => {
  const check = evaluate(value, toSpec(spec), options);
  const signal = options?.signal ?? new AbortController().signal;
  const failures = awaitsAsyncRules(check)
    ? await runAsyncRules(check.value, check.spec, signal)
    : [];
  signal.throwIfAborted();
  for (const failure of failures) report(check, ...failure);
  return toResult(check);
}) as Validator<true, AsyncOptions>;

import type { LocaleOptions } from '../support/messages.ts';
import { awaitsAsyncRules, hasAsyncRules, reportFailures, runAsyncRules } from './async-rules.ts';
import { readValue } from './codec.ts';
import { evaluate, toResult, type Evaluation } from './evaluate.ts';
import { prepare } from './prepare.ts';
import type { Result } from './result.ts';
import {
  toSpec,
  type AnySpec,
  type RequiredSpec,
  type Rules,
  type Spec,
  type SpecOrRules,
  type TypedSpec,
} from './spec.ts';

type Outcome<T, IsAsync> = IsAsync extends true ? Promise<Result<T>> : Result<T>;

/** The forms that `validate` and `validateAsync` share. */
export interface Validator<IsAsync extends boolean, Options> {
  <T = string>(
    value: T | null | undefined,
    spec: RequiredSpec<Spec<T, unknown>> | Rules<T>,
    options?: Options,
  ): Outcome<NonNullable<T>, IsAsync>;
  /** A field with a typed value, such as `f.integer()`, gives that. */
  <Output>(
    value: unknown,
    spec: TypedSpec<unknown, Output>,
    options?: Options,
  ): Outcome<Output, IsAsync>;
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

// The spec is the caller's, who may change it before the next call, so what is prepared is not kept.
const evaluateValue = (value: unknown, spec: AnySpec, options: LocaleOptions | undefined) =>
  evaluate(readValue(value, spec), prepare(spec), options);

/** `evaluate`, for callers that can't wait. They throw on async rules, since skipping one would pass it. */
export function evaluateNow(value: unknown, spec: AnySpec, options?: LocaleOptions): Evaluation {
  if (hasAsyncRules(spec)) throw new TypeError('For asyncRules, use validateAsync.');
  return evaluateValue(value, spec, options);
}

/** `validate`, for any spec. The caller says what `T` is: the type that the spec's steps let through. */
export function validateAny<T>(
  value: unknown,
  spec: SpecOrRules,
  options?: LocaleOptions,
): Result<T>;
export function validateAny(
  value: unknown,
  spec: SpecOrRules,
  options?: LocaleOptions,
): Result<unknown> {
  return toResult(evaluateNow(value, toSpec(spec), options));
}

/** Formats a value, then checks it. Bad data gives issues; only a wrong spec throws. */
export const validate: Validator<false, LocaleOptions> = validateAny;

/** The options of `validateAsync`. */
export interface AsyncOptions extends LocaleOptions {
  /** Passed to the rules. If it aborts, the promise rejects with its reason. */
  signal?: AbortSignal | undefined;
}

/** `validateAsync`, for any spec. */
export function validateAnyAsync<T>(
  value: unknown,
  spec: SpecOrRules,
  options?: AsyncOptions,
): Promise<Result<T>>;
export async function validateAnyAsync(
  value: unknown,
  spec: SpecOrRules,
  options?: AsyncOptions,
): Promise<Result<unknown>> {
  const check = evaluateValue(value, toSpec(spec), options);
  const signal = options?.signal ?? new AbortController().signal;
  const failures = awaitsAsyncRules(check)
    ? await runAsyncRules(check.value, check.spec, signal)
    : [];
  signal.throwIfAborted();
  reportFailures(check, failures);
  return toResult(check);
}

/** `validate`, and then the `asyncRules`, with no debounce. One that throws gives a `checkFailed` issue. */
export const validateAsync: Validator<true, AsyncOptions> = validateAnyAsync;

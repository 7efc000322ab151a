import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { LocaleOptions } from '../support/messages.ts';
import { hasAsyncRules } from './async-rules.ts';
import type { InvalidResult } from './result.ts';
import {
  toSpec,
  type AnySpec,
  type RequiredSpec,
  type Rules,
  type Spec,
  type SpecOrRules,
  type TypedSpec,
} from './spec.ts';
import { validateAny, validateAnyAsync } from './validate.ts';

export const toStandard = <T>(
  result: { isValid: true; value: T } | Pick<InvalidResult, 'isValid' | 'issues'>,
): StandardSchemaV1.Result<T> =>
  result.isValid ? { value: result.value } : { issues: result.issues };

/** The caller says what `Output` is: the type that the spec's steps let through. */
export function standardProps<Input, Output = unknown>(
  spec: AnySpec,
  language?: LocaleOptions,
): StandardSchemaV1.Props<Input, Output> {
  return {
    version: 1,
    vendor: 'fieldwright',
    validate(value, options) {
      const all = { ...language, ...options?.libraryOptions };
      // Some consumers refuse a promise, so there is one only when it is needed.
      return hasAsyncRules(spec)
        ? validateAnyAsync<Output>(value, spec, all).then(toStandard)
        : toStandard(validateAny<Output>(value, spec, all));
    },
  };
}

/** Any spec as a Standard Schema, for other form libraries. What `field` returns is one already. */
export function standardSchema<T = string>(
  spec: RequiredSpec<Spec<T, unknown>> | Rules<T>,
  options?: LocaleOptions,
): StandardSchemaV1<T, NonNullable<T>>;
/** A field with a typed value, with its messages in another language. */
export function standardSchema<Value, Output>(
  spec: TypedSpec<Value, Output>,
  options?: LocaleOptions,
): StandardSchemaV1<Value, Output>;
/** With the optional strategy, an empty value is valid as `undefined`, or as `emptyValue`. */
export function standardSchema<T = string, Empty = undefined>(
  spec: Spec<T, Empty>,
  options?: LocaleOptions,
): StandardSchemaV1<T, NonNullable<T> | Empty>;
export function standardSchema(spec: SpecOrRules, options?: LocaleOptions): StandardSchemaV1 {
  return { '~standard': standardProps(toSpec(spec), options) };
}

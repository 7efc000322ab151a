'use client';
import { createValidated, type FieldSpec, type Snapshot, type Validated } from '@fieldwright/core';
import {
  engineOf,
  isText,
  toSpec,
  type HoldsText,
  type RequiredSpec,
  type Rules,
  type StoreSpec,
  type TypedSpec,
} from '@fieldwright/core/internal';
import { useState } from 'react';
import type { ErrorProps, InputOptions, InputProps } from './input-props.ts';
import { useField } from './use-field.ts';

/** A field's snapshot, its store's methods, and the props for its input and its error. */
export interface ValidatedField<T = string, Output = T>
  extends Snapshot<T, Output>, Validated<T, Output> {
  /** Only a field whose value is text has these. Set any other with `setValue`. */
  readonly inputProps: [NonNullable<T>] extends [string] ? InputProps : undefined;
  readonly errorProps: ErrorProps;
  readonly warningProps: ErrorProps;
  /** Says that the mask cut or refused the last edit, until the next. It is announced for you. */
  readonly notice: string | undefined;
}

/** What `useValidated` returns for a text field with a typed value, such as `f.integer()`. */
export interface TypedValidatedField<T, Output>
  extends Omit<ValidatedField<T, Output>, 'inputProps'>, HoldsText {
  readonly inputProps: InputProps;
}

type OwnSpec = StoreSpec & InputOptions;

type Source = Validated<unknown> | OwnSpec | Rules<unknown>;

const isStore = (source: Source): source is Validated<unknown> => '~engine' in source;

/**
 * A validated field, for a value of any type. The spec can be written inline: each render's rules
 * apply at once. In a plain `<form>` it stops an invalid submit and focuses the first error.
 */
export function useValidated<T = string>(
  spec?: RequiredSpec<FieldSpec<T, unknown> & InputOptions> | Rules<T>,
  options?: InputOptions,
): ValidatedField<T, NonNullable<T>>;
/** A text field with a typed value, such as `f.integer()`, or the store of one. */
export function useValidated<T, Output>(
  source: TypedSpec<T, Output> | (Validated<T, Output> & HoldsText),
  options?: InputOptions,
): TypedValidatedField<T, Output>;
/** Follows a store made by `createValidated`. */
export function useValidated<T, Output>(
  validated: Validated<T, Output>,
  options?: InputOptions,
): ValidatedField<T, Output>;
/** With the optional strategy, an empty field is valid as `undefined`, or as `emptyValue`. */
export function useValidated<T = string, Empty = undefined>(
  spec: FieldSpec<T, Empty> & InputOptions,
  options?: InputOptions,
): ValidatedField<T, NonNullable<T> | Empty>;
export function useValidated(source: Source = {}, options?: InputOptions): object {
  const given = isStore(source) ? source : undefined;
  const ownSpec = isStore(source) ? undefined : toSpec<OwnSpec>(source);
  const [own] = useState(() => createValidated((ownSpec ?? {}) as object));
  const store = given ?? own;
  const { slice: snapshot, binding } = useField(store, {
    ref: ownSpec?.ref,
    ...options,
    ownSpec,
    select: (whole) => whole,
  });
  const { spec, initialValue } = engineOf(store);
  const isBackedByText = !!spec['~codec'] || isText(initialValue ?? '');
  return {
    ...store,
    ...snapshot,
    ...binding,
    inputProps: isBackedByText ? binding.inputProps : undefined,
  };
}

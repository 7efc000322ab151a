'use client';
import type { Validated } from '@fieldwright/core';
import type { HoldsText } from '@fieldwright/core/internal';
import type { InputBinding, InputOptions } from './input-props.ts';
import { useField } from './use-field.ts';

/** The store of a field whose value is text. */
export type TextStore = Omit<Validated<string | null | undefined, unknown>, 'setValue'>;

/** The store of any field that is edited as text. Its value may have another type, as that of `f.integer()` has. */
export type AnyTextStore = TextStore | (Omit<Validated<unknown>, 'setValue'> & HoldsText);

/** The store of a `checkbox()`. */
export type CheckboxStore = Omit<Validated<boolean, unknown>, 'setValue'>;

const nothing = () => undefined;

/** Binds a field's store to an input or a checkbox. Typing renders nothing until the error or the warning changes. */
export function useInput(
  validated: AnyTextStore | CheckboxStore,
  options?: InputOptions,
): InputBinding {
  return useField(validated, { name: options?.name, ref: options?.ref, select: nothing }).binding;
}

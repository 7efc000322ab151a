import type { LocaleOptions, TraitProps } from '@fieldwright/core';
import { textOf, type StoreSpec } from '@fieldwright/core/internal';
import type { BindingProps, ControlRef } from '../editing/use-binding.ts';
import { describeConventions } from '../language/page-conventions.ts';

/** What a hook needs to know of the input, beyond the field. */
export interface InputOptions {
  /** The name that the input posts under. It wins over the spec's. */
  name?: string | undefined;
  /** Your own ref to the element. A ref object may hold a control that is no input, such as a button. */
  ref?: ControlRef | undefined;
}

/** Spread these on an `<input>` or a `<textarea>`. They hold no `value`: the element owns its text. */
export interface InputProps extends BindingProps, TraitProps {
  id?: string;
  name?: string;
  defaultChecked?: boolean;
  defaultValue?: string | readonly string[];
  required?: boolean;
  dir?: 'ltr';
  'data-conventions'?: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

/** Spread these on the element that shows a message. Keep it mounted, so that messages are announced. */
export interface ErrorProps {
  id: string;
  'aria-live': 'polite';
}

/** What `useInput` returns. */
export interface InputBinding {
  readonly inputProps: InputProps;
  readonly errorProps: ErrorProps;
  readonly warningProps: ErrorProps;
  /** The message to show now. */
  readonly error: string | undefined;
  /** The advice to show now, when there is no error. */
  readonly warning: string | undefined;
  /** Says that the mask cut or refused the last edit, until the next. It is announced for you. */
  readonly notice: string | undefined;
}

/** The props that a spec gives its input: its keyboard, and how its mask writes. */
export function traitPropsOf(
  { mask, traits }: StoreSpec,
  locale: string | undefined,
): Partial<InputProps> | undefined {
  const keyboard = traits ?? (mask?.inputMode && { inputMode: mask.inputMode });
  if (!mask?.dir) return keyboard;
  const conventions = describeConventions(mask, locale);
  return { ...keyboard, dir: mask.dir, ...(conventions && { 'data-conventions': conventions }) };
}

/** The `defaultValue` of an input. React writes it to an attribute, so a secret is written by the binding instead. */
export function defaultValueOf(
  initialValue: unknown,
  spec: StoreSpec,
  language: LocaleOptions | undefined,
  isServerSnapshot: boolean,
): InputProps['defaultValue'] {
  const text = spec.sensitive ? '' : textOf(initialValue, spec, language);
  const isHydrating = isServerSnapshot && typeof document !== 'undefined';
  // Hydrating a text area, React overwrites what has been typed into it if the default is
  // identical (`===`) to its markup. An array reads the same, and is not.
  return text && isHydrating ? [text] : text;
}

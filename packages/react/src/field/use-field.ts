'use client';
import type { LocaleOptions, Snapshot, TraitProps } from '@fieldwright/core';
import { engineOf, textOf, type StoreSpec } from '@fieldwright/core/internal';
import { useContext, useId, useMemo } from 'react';
import {
  BindingSlot,
  useSlot,
  type BindingProps,
  type TextElementRef,
} from '../editing/use-binding.ts';
import { LocaleContext, withMessages } from '../language/locale-context.ts';
import { describeConventions } from '../language/page-conventions.ts';
import { describeMaskRefusal } from '../mask/mask-texts.ts';
import type { TextElement } from '../support/element.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useSlice } from '../support/use-slice.ts';
import { bindField } from './bind-field.ts';
import type { AnyValidated } from './bound-fields.ts';

/** What a hook needs to know of the input, beyond the field. */
export interface InputOptions {
  /** The name that the input posts under. It wins over the spec's. */
  name?: string | undefined;
  /** Your own ref to the element. */
  ref?: TextElementRef | undefined;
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

const region = (id: string): ErrorProps => ({ id, 'aria-live': 'polite' });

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

type BindTo = (element: TextElement, store: AnyValidated) => () => void;

function createSlot(store: AnyValidated, firstLanguage: LocaleOptions | undefined, bindTo: BindTo) {
  return new BindingSlot((element) => {
    // A ref is attached before effects run, and text typed before hydration is read at once.
    engineOf(store).configure(undefined, firstLanguage);
    firstLanguage = undefined;
    return bindTo(element, store);
  });
}

/**
 * Binds a store to an input. `spec` is this render's, if the caller owns the store: the result is
 * derived from it now, and it is committed after. Renders only when a message, the input's props
 * or what `select` returns change. `bindTo` is read when the store changes.
 */
export function useField<Slice>(
  store: AnyValidated,
  spec: StoreSpec | undefined,
  options: InputOptions | undefined,
  select: (snapshot: Snapshot<unknown>, spec: StoreSpec) => Slice,
  bindTo: BindTo = bindField,
): [slice: Slice, InputBinding] {
  const engine = engineOf(store);
  const language = useContext(LocaleContext);
  const errorId = useId();
  const warningId = `${errorId}w`;

  const ref = options?.ref;
  const givenName = options?.name;

  const read = (isServerSnapshot: boolean) => {
    const snapshot = engine.preview(spec, language);
    const current = spec ?? engine.spec;
    const { refusal, name } = engine.state;
    const { mask, traits = mask?.inputMode && { inputMode: mask.inputMode } } = current;
    const words = language ?? engine.language;
    // React writes `defaultValue` to an attribute, so a secret is written by the binding instead.
    const text = current.sensitive ? '' : textOf(engine.initialValue, current, words);
    const conventions = describeConventions(mask, words?.locale);
    return [
      select(snapshot, current),
      snapshot.error,
      snapshot.warning,
      refusal && describeMaskRefusal(refusal, withMessages(words, current.messages)),
      givenName ?? name ?? current.name,
      mask?.dir
        ? { ...traits, dir: mask.dir, ...(conventions && { 'data-conventions': conventions }) }
        : traits,
      current.strategy !== 'optional',
      // Hydrating a text area, React overwrites what has been typed into it if the default is
      // identical (`===`) to its markup. An array reads the same, and is not.
      text && isServerSnapshot && typeof document !== 'undefined' ? [text] : text,
    ] as const;
  };
  const [slice, error, warning, notice, name, traits, isRequired, defaultValue] = useSlice(
    engine.watch,
    read,
    spec && (() => engine.state),
  );

  // What `useValidated` returns is a new object on each render, around the same engine.
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const slot = useMemo(() => createSlot(store, language, bindTo), [engine]);
  const inputProps: InputProps = Object.assign({}, traits, useSlot(slot, ref), {
    // Stated even when false: browsers otherwise report the error that is not shown yet.
    'aria-invalid': error !== undefined,
  });
  useCommitEffect(() => {
    engine.configure(spec, language);
    slot.commit(ref);
  });

  // What is unset is left out, so that spreading the props erases none of the caller's.
  if (name) inputProps.name = name;
  if (engine.state.id) inputProps.id = engine.state.id;
  if (engine.initialValue === true && !(spec ?? engine.spec).sensitive)
    inputProps.defaultChecked = true;
  if (defaultValue) inputProps.defaultValue = defaultValue;
  if (isRequired) inputProps.required = true;
  if (error || warning) inputProps['aria-describedby'] = error ? errorId : warningId;
  return [
    slice,
    {
      inputProps,
      errorProps: region(errorId),
      warningProps: region(warningId),
      error,
      warning,
      notice,
    },
  ];
}

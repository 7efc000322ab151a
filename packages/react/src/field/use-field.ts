'use client';
import type { LocaleOptions, Snapshot } from '@fieldwright/core';
import { engineOf, type StoreSpec } from '@fieldwright/core/internal';
import { useContext, useId, useMemo } from 'react';
import { BindingSlot, useSlot } from '../editing/use-binding.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { withMessages } from '../language/with-messages.ts';
import { describeMaskRefusal } from '../mask/mask-texts.ts';
import type { TextElement } from '../support/element.ts';
import type { Stop } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useSlice } from '../support/use-slice.ts';
import { bindControl, findControlBinding, type ControlSettings } from './bind-control.ts';
import { bindField } from './bind-field.ts';
import type { AnyValidated } from './bound-fields.ts';
import { checkControl } from './check-control.ts';
import {
  defaultValueOf,
  traitPropsOf,
  type ErrorProps,
  type InputBinding,
  type InputOptions,
  type InputProps,
} from './input-props.ts';

export interface FieldHookOptions<Slice> extends InputOptions {
  /** This render's spec, if the caller owns the store. The result is derived from it now, and it is committed after. */
  readonly ownSpec?: StoreSpec | undefined;
  /** What else the caller renders for. */
  readonly select: (snapshot: Snapshot<unknown>, spec: StoreSpec) => Slice;
  /** `bindField` by default. It is read when the store changes. */
  readonly bind?: BindStore | undefined;
  /** Makes any element a control whose own text is never read. */
  readonly control?: Omit<ControlSettings, 'name'> | undefined;
}

type BindStore = (element: TextElement, store: AnyValidated) => Stop;

const liveRegion = (id: string): ErrorProps => ({ id, 'aria-live': 'polite' });

function createSlot(
  store: AnyValidated,
  language: LocaleOptions | undefined,
  { bind = bindField, control }: FieldHookOptions<unknown>,
) {
  const engine = engineOf(store);
  let firstLanguage = language;
  let settings: ControlSettings = { name: undefined };
  const bindInput = (element: TextElement) => {
    // A ref is attached before effects run, and text typed before hydration is read at once.
    engine.configure(undefined, firstLanguage);
    firstLanguage = undefined;
    return bind(element, store);
  };
  const bindOther = (element: HTMLElement, hasProps = false) => {
    if (!control) checkControl(element, engine, hasProps);
    return bindControl(element, store, () => settings);
  };
  const slot = new BindingSlot(control ? bindOther : bindInput, bindOther);
  const commit = (ref: InputOptions['ref'], latest: ControlSettings) => {
    settings = latest;
    slot.commit(ref);
    findControlBinding(slot.element)?.reread();
  };
  return { slot, commit };
}

/** Binds a store to an input. It renders only when a message, the input's props or the slice change. */
export function useField<Slice>(
  store: AnyValidated,
  options: FieldHookOptions<Slice>,
): { slice: Slice; binding: InputBinding } {
  const { ownSpec, select, ref, name: givenName, control } = options;
  const engine = engineOf(store);
  const provided = useContext(LocaleContext);
  const errorId = useId();
  const warningId = `${errorId}w`;

  const read = (isServerSnapshot: boolean) => {
    const snapshot = engine.preview(ownSpec, provided);
    const spec = ownSpec ?? engine.spec;
    const language = provided ?? engine.language;
    const { refusal, name } = engine.state;
    return {
      slice: select(snapshot, spec),
      error: snapshot.error,
      warning: snapshot.warning,
      notice: refusal && describeMaskRefusal(refusal, withMessages(language, spec.messages)),
      name: givenName ?? name ?? spec.name,
      traits: traitPropsOf(spec, language?.locale),
      isRequired: spec.strategy !== 'optional',
      defaultValue: defaultValueOf(engine.initialValue, spec, language, isServerSnapshot),
    };
  };
  const { slice, error, warning, notice, name, traits, isRequired, defaultValue } = useSlice(
    engine.watch,
    read,
    ownSpec && (() => engine.state),
  );

  // What `useValidated` returns is a new object on each render, around the same engine.
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const { slot, commit } = useMemo(() => createSlot(store, provided, options), [engine]);
  const inputProps: InputProps = Object.assign({}, traits, useSlot(slot, ref), {
    // Stated even when false: browsers otherwise report the error that is not shown yet.
    'aria-invalid': error !== undefined,
  });
  useCommitEffect(() => {
    engine.configure(ownSpec, provided);
    commit(ref, { ...control, name });
  });

  // What is unset is left out, so that spreading the props erases none of the caller's.
  if (name) inputProps.name = name;
  if (engine.state.id) inputProps.id = engine.state.id;
  if (engine.initialValue === true && !(ownSpec ?? engine.spec).sensitive)
    inputProps.defaultChecked = true;
  if (defaultValue) inputProps.defaultValue = defaultValue;
  if (isRequired) inputProps.required = true;
  if (error || warning) inputProps['aria-describedby'] = error ? errorId : warningId;

  const errorProps = liveRegion(errorId);
  const warningProps = liveRegion(warningId);
  return { slice, binding: { inputProps, errorProps, warningProps, error, warning, notice } };
}

'use client';
import { createValidated } from '@fieldwright/core';
import { engineOf, type Engine, type StoreSpec } from '@fieldwright/core/internal';
import { useContext, useRef, useState } from 'react';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { InputProps } from '../field/input-props.ts';
import { useField, type FieldHookOptions } from '../field/use-field.ts';
import { useValueLink } from '../field/use-value-link.ts';
import type { ValueKind, ValueLink, ValueProps } from '../field/value-link.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { withMessages } from '../language/with-messages.ts';
import type { TextElement } from '../support/element.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { withDeclaredLook } from './declared-look.ts';
import { useFormLook } from './form-look-context.ts';
import type { BaseFrameModel } from './frame-model.ts';
import { statusOf } from './status.ts';
import { useMessages, type DescribedControlProps } from './use-messages.ts';
import { checkLook, type FieldLook, type FieldProps, type FormLook } from './view-model.ts';

/** The props that every field component handles alike, whatever its value. */
export interface SharedProps
  extends ValueProps, Pick<FieldProps, 'error' | 'onFocusStateChange' | 'className' | 'style'> {
  readonly field?: GivenStore | undefined;
  readonly id?: string | undefined;
  readonly name?: string | undefined;
  readonly disabled?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
}

/** What `useValidated` returns is a store too, and knows the name that it was given. */
type GivenStore = AnyValidated & { readonly inputProps?: Pick<InputProps, 'name'> | undefined };

type OwnProp = Exclude<keyof SharedProps, 'id' | 'name' | 'disabled' | 'readOnly'>;

/** The props that go to the native control. */
export type NativeProps<Props> = Omit<Props, OwnProp>;

export function nativePropsOf<Props extends SharedProps>(props: Props): NativeProps<Props> {
  const {
    field,
    value,
    defaultValue,
    onValueChange,
    onFocusStateChange,
    error,
    className,
    style,
    ...native
  } = props;
  return native;
}

export interface FieldStore {
  readonly store: AnyValidated;
  readonly engine: Engine;
  /** This render's spec, when the component owns the store. */
  readonly ownSpec: StoreSpec | undefined;
  /** This render's spec, whoever owns the store. */
  readonly spec: StoreSpec;
}

/** A component's store: its `field` prop, or else one of its own, for what its view model declares. */
export function useFieldStore(
  field: AnyValidated | undefined,
  declared: StoreSpec | undefined,
): FieldStore {
  const language = useContext(LocaleContext);
  const [own] = useState(() => createValidated((declared ?? {}) as object, language));
  const store = field ?? own;
  const engine = engineOf(store);
  const ownSpec = field ? undefined : declared;
  return { store, engine, ownSpec, spec: ownSpec ?? engine.spec };
}

/** What is particular to a kind of control. */
interface ControlOptions<Slice> extends Pick<FieldHookOptions<Slice>, 'select' | 'bind'> {
  readonly valueKind: ValueKind;
  /** Keeps the value out of drafts, even where only the view model says that it is sensitive. */
  readonly isSecret: boolean;
}

export interface ControlBinding<Slice = unknown> {
  readonly engine: Engine;
  readonly link: ValueLink;
  readonly slice: Slice;
  readonly frame: BaseFrameModel;
  readonly formLook: FormLook | undefined;
  /** Those of `useInput`. */
  readonly inputProps: InputProps;
  readonly controlProps: DescribedControlProps;
}

/** What every field component shares, text or not: its store's binding, its value props, its messages and their ARIA. */
export function useControlBinding<Slice>(
  { store, engine, ownSpec, spec }: FieldStore,
  given: FieldLook & Pick<StoreSpec, 'messages'>,
  props: SharedProps,
  { valueKind, isSecret, select, bind }: ControlOptions<Slice>,
): ControlBinding<Slice> {
  const viewModel = withDeclaredLook(given, props.field);
  checkLook(viewModel);
  const element = useRef<TextElement>(null);
  useCommitEffect(() => {
    if (isSecret) Object.assign(engine, { isSecret });
  });

  const { slice, binding } = useField(store, {
    ownSpec,
    bind,
    ref: element,
    name: props.name ?? props.field?.inputProps?.name,
    select: (snapshot, current) => ({
      status: statusOf(snapshot, current, engine.state.isLocked),
      selected: select(snapshot, current),
    }),
  });
  const { status, selected } = slice;
  const link = useValueLink(valueKind, engine, props, element);
  const formLook = useFormLook(element);
  const { messages, controlProps } = useMessages(viewModel, props, binding, status, formLook);

  const provided = useContext(LocaleContext) ?? engine.language;
  const ofStore = ownSpec ? provided : withMessages(provided, spec.messages);
  const language = withMessages(ofStore, viewModel.messages);
  const { className, style } = props;
  return {
    engine,
    link,
    slice: selected,
    frame: { ...messages, viewModel, className, style, store, language, element, status },
    formLook,
    inputProps: binding.inputProps,
    controlProps,
  };
}

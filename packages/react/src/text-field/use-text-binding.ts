'use client';
import type { AnyField, Engine, StoreSpec } from '@fieldwright/core/internal';
import { useState } from 'react';
import { useLimitBinding, type LimitBinding } from '../counter/use-counter.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import {
  useControlBinding,
  useFieldStore,
  type SharedProps,
} from '../frame/use-control-binding.ts';
import type { FieldProps, FieldViewModel, FormLook } from '../frame/view-model.ts';
import { mergeProps } from '../support/merge-props.ts';
import { TEXT_VALUE } from './text-value.ts';
import { useDefaultValue } from './use-default-value.ts';
import { useFieldType, type FieldTypeLook } from './use-field-type.ts';
import { useTextFocus } from './use-text-focus.ts';

export interface TextBindingProps
  extends FieldProps, Pick<SharedProps, 'id' | 'name' | 'disabled' | 'readOnly'> {
  type?: string | undefined;
}

export interface TextBindingViewModel extends FieldViewModel {
  clearsOnFocus?: boolean | undefined;
}

interface TextBindingOptions {
  /** The field of a component with no `field` prop, and else what a store of a plain spec lacks. */
  readonly declared?: AnyField;
  readonly hasCounter: boolean;
}

export interface TextBinding extends Omit<FieldTypeLook, 'limit'> {
  readonly frame: FrameModel & { readonly limitBinding: LimitBinding };
  readonly engine: Engine;
  readonly formLook: FormLook | undefined;
  /** This render's. */
  readonly spec: StoreSpec;
  /** The `type` attribute, from the props or else from the traits. */
  readonly inputType: string;
  /** The field's text at its first render. */
  readonly initialText: string;
  readonly inputProps: object;
}

/** Binds a field whose value is the text of one element, with its mask and limit. It imports no field type. */
export function useTextBinding(
  viewModel: TextBindingViewModel,
  props: TextBindingProps,
  { declared, hasCounter }: TextBindingOptions,
): TextBinding {
  const fieldStore = useFieldStore(props.field, declared);
  const { limit, ...typeLook } = useFieldType(fieldStore, viewModel, declared);
  const isSecret = !!declared?.sensitive;
  const control = useControlBinding(fieldStore, viewModel, props, {
    valueKind: TEXT_VALUE,
    isSecret,
    select: () => undefined,
  });
  const resetProps = useDefaultValue(control, props);
  const { frame, engine, formLook } = control;

  const { onLimitReached, onFocusStateChange } = props;
  const [initialText] = useState(() => frame.store.getSnapshot().text);
  const limitBinding = useLimitBinding({ ...limit, initialText, onLimitReached }, frame.language);
  const { 'aria-describedby': counterId, ...limitProps } = limitBinding.inputProps;
  const { inputProps: focusProps, ...focus } = useTextFocus({
    onFocusStateChange,
    clearsOnFocus: viewModel.clearsOnFocus,
  });

  const inputType = props.type ?? typeLook.traits.type ?? 'text';
  const { defaultValue, 'aria-describedby': _ownMessageId, ...inputProps } = control.inputProps;
  const own = {
    defaultValue: isSecret || inputType === 'password' ? undefined : defaultValue,
    'aria-describedby': hasCounter ? counterId : undefined,
    'data-part': 'input',
  };
  return {
    ...typeLook,
    engine,
    formLook,
    spec: fieldStore.spec,
    inputType,
    initialText,
    frame: { ...frame, ...focus, type: typeLook.preset.name, limitBinding },
    inputProps: mergeProps(
      inputProps,
      typeLook.traits,
      control.controlProps,
      own,
      limitProps,
      focusProps,
      resetProps,
    ),
  };
}

'use client';
import type { LocaleOptions, TypeOptions } from '@fieldwright/core';
import {
  fieldOfType,
  isPresenceRule,
  isText,
  toList,
  translate,
  type StoreSpec,
} from '@fieldwright/core/internal';
import type { AriaAttributes, ReactNode } from 'react';
import { nativePropsOf } from '../frame/use-control-binding.ts';
import { useNeedsName } from '../frame/use-needs-name.ts';
import { strategyOf } from '../frame/view-model.ts';
import { useInputView } from '../keyboard/use-input-view.tsx';
import { useKeys } from '../keyboard/use-keys.ts';
import { useReturnToNext } from '../keyboard/use-return-to-next.ts';
import { mergeProps } from '../support/merge-props.ts';
import { fromProp } from './from-prop.ts';
import type { FieldTypeLook } from './use-field-type.ts';
import {
  useTextBinding,
  type TextBinding,
  type TextBindingProps,
  type TextBindingViewModel,
} from './use-text-binding.ts';

interface TextControlProps extends TextBindingProps, AriaAttributes {
  required?: boolean | undefined;
}

interface TextViewModel extends TextBindingViewModel {
  placeholder?: ReactNode;
}

export interface TextControl extends Omit<TextBinding, 'inputProps'> {
  /** For the native control, with the caller's other props merged in. */
  readonly controlProps: { readonly type?: string | undefined };
}

/** What a view model declares. Like an `<input>`, it is optional until it is required. */
function declareText(viewModel: TextViewModel, props: TextControlProps) {
  const isRequired = props.required || toList(viewModel.rules).some(isPresenceRule);
  const declared = fieldOfType({
    ...viewModel,
    name: props.name ?? viewModel.name,
    strategy: strategyOf(viewModel, isRequired),
  });
  return Object.assign(declared, {
    initialValue: fromProp(props.value ?? props.defaultValue, declared) ?? viewModel.initialValue,
    isControlled: props.value !== undefined,
  });
}

/** What a field with no label is called: its type's name, or else its placeholder. */
function fallbackNameOf(
  preset: FieldTypeLook['preset'],
  placeholder: ReactNode,
  language: LocaleOptions | undefined,
) {
  if (preset.name === 'text' && isText(placeholder) && placeholder) return placeholder;
  return translate(`${preset.name}Label`, preset.label ?? 'Text', {}, language);
}

/** Binds a text control that a view model configures: a field of any type, its keys and its input view. */
export function useTextControl(
  viewModel: TextViewModel,
  props: TextControlProps,
  tag: 'input' | 'textarea',
): TextControl {
  const declared = declareText(viewModel, props);
  const { inputProps, ...binding } = useTextBinding(viewModel, props, {
    declared,
    hasCounter: true,
  });
  const { frame, preset, traits } = binding;
  const { element, language, isEditing } = frame;
  useReturnToNext(element, viewModel.returnAction);

  // A form's choice is not for a text area, which has line breaks.
  const formAction = binding.formLook?.returnAction;
  const { inputView, returnAction = tag === 'input' ? formAction : undefined } = viewModel;
  const isEmpty = () => !element.current?.value;
  const pasteNotice = useKeys(element, { ...viewModel, returnAction }, language, isEmpty);
  // A keypad's decimal mark must be the one that the field reads.
  const { locale }: StoreSpec & Pick<TypeOptions, 'locale'> = binding.spec;
  const panel = useInputView(props.readOnly ? undefined : inputView, {
    element,
    language: locale ? { ...language, locale } : language,
    isEditing,
  });
  const needsName = useNeedsName(frame, props);

  const own = {
    'aria-label': needsName ? fallbackNameOf(preset, viewModel.placeholder, language) : undefined,
    inputMode: inputView ? 'none' : undefined,
    enterKeyHint: returnAction === 'dismiss' ? (traits.enterKeyHint ?? 'done') : undefined,
  };
  const { onLimitReached, ...native } = nativePropsOf(props);
  return {
    ...binding,
    frame: { ...frame, notice: pasteNotice ?? frame.notice, panel },
    controlProps: mergeProps(inputProps, own, native),
  };
}

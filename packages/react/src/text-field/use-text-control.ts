'use client';
import type { LocaleOptions, TypeOptions } from '@fieldwright/core';
import { isText, translate, type StoreSpec } from '@fieldwright/core/internal';
import { useContext, useState, type AriaAttributes, type ReactNode } from 'react';
import { useLimitBinding, type LimitBinding } from '../counter/use-counter.ts';
import { FormLookContext } from '../frame/form-look-context.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import { nativePropsOf, useControlBinding, useFieldStore } from '../frame/use-control-binding.ts';
import { useNeedsName } from '../frame/use-needs-name.ts';
import type { FieldProps, FieldViewModel } from '../frame/view-model.ts';
import { useInputView, useKeys } from '../keyboard/use-keys.tsx';
import { mergeProps } from '../support/merge-props.ts';
import { TEXT_VALUE } from './text-value.ts';
import { useDefaultValue } from './use-default-value.ts';
import { declareText, useFieldType, type FieldTypeLook } from './use-field-type.ts';
import { useTextFocus } from './use-text-focus.ts';

interface TextControlProps extends FieldProps, AriaAttributes {
  id?: string | undefined;
  name?: string | undefined;
  type?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
}

interface TextViewModel extends FieldViewModel {
  clearsOnFocus?: boolean | undefined;
  placeholder?: ReactNode;
}

export interface TextControl extends Omit<FieldTypeLook, 'traits' | 'limit'> {
  readonly frame: FrameModel & { readonly limitBinding: LimitBinding };
  /** The `type` attribute, from the props or else from the traits. */
  readonly inputType: string;
  /** The field's text at its first render. */
  readonly initialText: string;
  /** For the native control, with the caller's other props merged in. */
  readonly controlProps: { readonly type?: string | undefined };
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

/** Binds a field whose value is the text of one element, with its type, limit and keyboard. */
export function useTextControl(
  viewModel: TextViewModel,
  props: TextControlProps,
  tag: 'input' | 'textarea',
): TextControl {
  const declared = declareText(viewModel, props);
  const fieldStore = useFieldStore(props.field, declared);
  const { preset, traits, limit, ...typeLook } = useFieldType(fieldStore, viewModel, declared);
  const isSecret = !!declared.sensitive;
  const control = useControlBinding(fieldStore, viewModel, props, {
    valueKind: TEXT_VALUE,
    isSecret,
    select: () => undefined,
  });
  useDefaultValue(control, props);
  const { frame } = control;
  const { element, language } = frame;

  const { onLimitReached, ...native } = nativePropsOf(props);
  const [initialText] = useState(() => frame.store.getSnapshot().text);
  const limitBinding = useLimitBinding({ ...limit, initialText, onLimitReached }, language);
  const { inputProps: focusProps, ...focus } = useTextFocus({
    onFocusStateChange: props.onFocusStateChange,
    clearsOnFocus: viewModel.clearsOnFocus,
  });

  // A form's choice is not for a text area, which has line breaks.
  const formAction = useContext(FormLookContext)?.returnAction;
  const { inputView, returnAction = tag === 'input' ? formAction : undefined } = viewModel;
  const pasteNotice = useKeys(element, { ...viewModel, returnAction }, language);
  // A keypad's decimal mark must be the one that the field reads.
  const { locale }: StoreSpec & Pick<TypeOptions, 'locale'> = fieldStore.spec;
  const panel = useInputView(props.readOnly ? undefined : inputView, {
    element,
    language: locale ? { ...language, locale } : language,
    isEditing: focus.isEditing,
  });
  const needsName = useNeedsName(frame, props);

  const inputType = props.type ?? traits.type ?? 'text';
  const { defaultValue, 'aria-describedby': _ownMessageId, ...inputProps } = control.inputProps;
  const own = {
    defaultValue: isSecret || inputType === 'password' ? undefined : defaultValue,
    'aria-label': needsName ? fallbackNameOf(preset, viewModel.placeholder, language) : undefined,
    'data-part': 'input',
    inputMode: inputView ? 'none' : undefined,
    enterKeyHint: returnAction === 'dismiss' ? (traits.enterKeyHint ?? 'done') : undefined,
  };
  const notice = pasteNotice ?? frame.notice;
  return {
    ...typeLook,
    preset,
    inputType,
    initialText,
    frame: { ...frame, ...focus, type: preset.name, notice, panel, limitBinding },
    controlProps: mergeProps(
      inputProps,
      traits,
      control.controlProps,
      own,
      limitBinding.inputProps,
      focusProps,
      native,
    ),
  };
}

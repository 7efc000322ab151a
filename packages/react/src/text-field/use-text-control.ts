'use client';
import type { TypeOptions } from '@fieldwright/core';
import { engineOf, translate } from '@fieldwright/core/internal';
import { useContext, useRef, useState, type AriaAttributes } from 'react';
import { useLimitBinding } from '../counter/use-counter.ts';
import { useField, type InputBinding } from '../field/use-field.ts';
import { useValueProps } from '../field/use-value-link.ts';
import { FormContext } from '../form/form-context.ts';
import type { FrameModel } from '../frame/field-frame.tsx';
import { statusOf } from '../frame/status.ts';
import { useFrame, useNeedsName } from '../frame/use-frame.ts';
import { checkLook, type FieldProps, type FieldViewModel } from '../frame/view-model.ts';
import { useInputView, useKeys } from '../keyboard/use-keys.tsx';
import type { TextElement } from '../support/element.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useDeclaration, type Declaration } from './use-field-type.ts';
import { useFocusState } from './use-text-focus.ts';

interface NativeProps extends AriaAttributes {
  id?: string | undefined;
  type?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
}

export interface TextControl extends Pick<Declaration, 'preset' | 'format' | 'symbol' | 'badge'> {
  readonly frame: FrameModel & Required<Pick<FrameModel, 'limitBinding'>>;
  /** The `type` attribute, from the props or else from the traits. */
  readonly inputType: string;
  /** The field's text at its first render. */
  readonly initialText: string;
  /** For the native control, with the caller's other props merged in. */
  readonly controlProps: object;
}

/** All that `CustomTextField` and `TextArea` share: store, value, limit, focus and ARIA. */
export function useTextControl(
  viewModel: FieldViewModel & { clearsOnFocus?: boolean | undefined; placeholder?: unknown },
  props: FieldProps & NativeProps,
  isMultiline = false,
): TextControl {
  const { field, value, defaultValue, onValueChange, onFocusStateChange, onLimitReached, ...rest } =
    props;
  const { error: outerError, className, style, ...native } = rest;
  checkLook(viewModel);

  const element = useRef<TextElement>(null);

  const { store, spec, preset, traits, limit, language, format, symbol, badge, isSecret } =
    useDeclaration(viewModel, {
      field,
      value,
      defaultValue,
      required: native.required,
    });
  const [status, binding] = useField(
    store,
    spec,
    { ref: element, name: (field as Partial<InputBinding> | undefined)?.inputProps?.name },
    (snapshot, current) => statusOf(snapshot, current, engineOf(store).state.isLocked),
  );
  const valueProps = useValueProps(store, {
    value,
    defaultValue,
    onValueChange,
  });
  const [initialText] = useState(() => store.getSnapshot().text);
  const limitBinding = useLimitBinding({ ...limit, initialText, onLimitReached }, language);
  const { inputProps: focusProps, ...focus } = useFocusState({
    onFocusStateChange,
    clearsOnFocus: viewModel.clearsOnFocus,
  });

  const { parts, controlProps } = useFrame(viewModel, {
    binding,
    status,
    element,
    outerError,
    native,
  });

  const formAction = useContext(FormContext)?.returnAction;
  // A form's choice is not for a text area, which has line breaks.
  const {
    label,
    placeholder,
    inputView,
    returnAction = isMultiline ? undefined : formAction,
  } = viewModel;
  const pasteNotice = useKeys(element, { ...viewModel, returnAction }, language);
  // A keypad's decimal mark must be the one that the field reads.
  const { locale } = (spec ?? engineOf(store).spec) as TypeOptions;
  const panel = useInputView(native.readOnly ? undefined : inputView, {
    element,
    language: locale ? { ...language, locale } : language,
    isEditing: focus.isEditing,
  });
  const needsName = useNeedsName(
    element,
    !!(label || native['aria-label'] || native['aria-labelledby']),
  );
  const fallbackName =
    preset.name === 'text' && typeof placeholder === 'string' && placeholder
      ? placeholder
      : translate(`${preset.name}Label`, preset.label ?? 'Text', {}, language);

  const inputType = native.type ?? traits.type ?? 'text';
  const {
    defaultValue: defaultText,
    'aria-describedby': _ownMessageId,
    ...inputProps
  } = binding.inputProps;

  return {
    preset,
    format,
    symbol,
    badge,
    inputType,
    initialText,
    frame: {
      viewModel,
      className,
      style,
      store,
      language,
      element,
      type: preset.name,
      ...focus,
      ...parts,
      notice: pasteNotice ?? parts.notice,
      panel,
      limitBinding,
    },
    controlProps: mergeProps(
      inputProps,
      traits,
      controlProps,
      {
        defaultValue: isSecret || inputType === 'password' ? undefined : defaultText,
        'aria-label': needsName ? fallbackName : undefined,
        'data-part': 'input',
        inputMode: inputView ? 'none' : undefined,
        enterKeyHint: returnAction === 'dismiss' ? (traits.enterKeyHint ?? 'done') : undefined,
      },
      valueProps,
      limitBinding.inputProps,
      focusProps,
      native,
    ),
  };
}

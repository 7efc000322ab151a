'use client';
import { useContext, useId, useState } from 'react';
import type { InputBinding } from '../field/use-field.ts';
import { FormContext } from '../form/form-context.ts';
import { shareReturnKey } from '../keyboard/return-key.ts';
import type { TextElement } from '../support/element.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import type { FrameModel } from './field-frame.tsx';
import type { Status } from './status.ts';
import type { FieldLook, FieldProps } from './view-model.ts';

/** A field that nothing else names takes a name of its own. A `<label>` outside must not lose to it. */
export function useNeedsName(
  element: { readonly current: TextElement | null },
  isNamed: boolean,
): boolean {
  const [hasOuterLabel, setHasOuterLabel] = useState(false);
  useCommitEffect(() => {
    if (!isNamed) setHasOuterLabel(!!element.current?.labels?.length);
  });
  return !isNamed && !hasOuterLabel;
}

interface FrameInput {
  readonly binding: InputBinding;
  readonly status: Status;
  readonly element: { readonly current: TextElement | null };
  readonly outerError: FieldProps['error'];
  readonly native: {
    id?: string | undefined;
    disabled?: boolean | undefined;
    readOnly?: boolean | undefined;
  };
}

type FrameParts = Pick<
  FrameModel,
  | 'controlId'
  | 'descriptionId'
  | 'error'
  | 'errorProps'
  | 'errorButton'
  | 'warning'
  | 'warningProps'
  | 'notice'
  | 'status'
  | 'isDisabled'
>;

/** What every field component derives alike: its messages, its ids, and the ARIA that ties them to its control. */
export function useFrame(
  look: FieldLook,
  { binding, status, element, outerError, native }: FrameInput,
): {
  parts: FrameParts;
  controlProps: { id: string; 'aria-invalid': boolean; 'aria-describedby': string | undefined };
} {
  const ownId = useId();
  const formLook = useContext(FormContext);
  const { errorDisplay = formLook?.errorDisplay, returnAction, textColor, textAlign } = look;
  useCommitEffect(() => {
    const control = element.current;
    if (returnAction !== 'next' || !control) return undefined;
    const root = control.getRootNode() as ShadowRoot & Partial<Pick<Document, 'body'>>;
    return shareReturnKey(control.form ?? root.body ?? root, {});
  }, [returnAction, element]);

  // A control that is locked, and not by `readOnly`, is in a disabled fieldset.
  const isDisabled = !!native.disabled || (status.isLocked && !native.readOnly);
  const error = isDisabled ? undefined : outerError || binding.error;
  const warning = isDisabled || error ? undefined : binding.warning;
  const { errorProps, warningProps, notice } = binding;
  const controlId = native.id ?? binding.inputProps.id ?? ownId;
  const descriptionId = look.description ? `${ownId}description` : undefined;
  const errorButton =
    errorDisplay === 'button' ? { ...formLook?.errorButton, ...look.errorButton } : undefined;
  const messageId = error ? errorProps.id : warning && warningProps.id;
  const controlProps = {
    id: controlId,
    style: textColor || textAlign ? { color: textColor, textAlign } : undefined,
    'aria-invalid': !!error,
    'aria-describedby': [messageId, descriptionId].filter(Boolean).join(' ') || undefined,
    'data-return-action': returnAction,
  };
  return {
    parts: {
      controlId,
      descriptionId,
      error,
      errorProps,
      errorButton,
      warning,
      warningProps,
      notice,
      status,
      isDisabled,
    },
    controlProps,
  };
}

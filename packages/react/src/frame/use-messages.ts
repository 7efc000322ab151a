'use client';
import { useId, type CSSProperties } from 'react';
import type { InputBinding } from '../field/input-props.ts';
import type { ReturnAction } from '../keyboard/return-key.ts';
import { joinIds } from '../support/attributes.ts';
import { descriptionIdOf, type FieldMessages } from './frame-model.ts';
import type { Status } from './status.ts';
import type { FieldLook, FieldProps, FormLook } from './view-model.ts';

/** What ties a native control to its label and its messages. */
export interface DescribedControlProps {
  id: string;
  style: CSSProperties | undefined;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
  'data-return-action': ReturnAction | undefined;
}

interface MessageProps extends Pick<FieldProps, 'error'> {
  readonly id?: string | undefined;
  readonly disabled?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
}

/** Settles which of a field's messages show, and gives the ARIA that ties them to its control. */
export function useMessages(
  look: FieldLook,
  props: MessageProps,
  binding: InputBinding,
  { isLocked }: Status,
  formLook: FormLook | undefined,
): { messages: FieldMessages; controlProps: DescribedControlProps } {
  const ownId = useId();
  const { errorDisplay = formLook?.errorDisplay, returnAction, textColor, textAlign } = look;
  const { errorProps, warningProps, notice } = binding;

  // A control that is locked, and not by `readOnly`, is in a disabled fieldset.
  const isDisabled = !!props.disabled || (isLocked && !props.readOnly);
  const error = isDisabled ? undefined : props.error || binding.error;
  const warning = isDisabled || error ? undefined : binding.warning;
  const errorButton =
    errorDisplay === 'button' ? { ...formLook?.errorButton, ...look.errorButton } : undefined;
  const controlId = props.id ?? binding.inputProps.id ?? ownId;
  const descriptionId = look.description ? descriptionIdOf(binding) : undefined;

  return {
    messages: {
      controlId,
      error,
      errorProps,
      errorButton,
      warning,
      warningProps,
      notice,
      isDisabled,
    },
    controlProps: {
      id: controlId,
      style: textColor || textAlign ? { color: textColor, textAlign } : undefined,
      'aria-invalid': !!error,
      'aria-describedby': joinIds(
        error && errorProps.id,
        warning && warningProps.id,
        descriptionId,
      ),
      'data-return-action': returnAction,
    },
  };
}

'use client';
import { engineOf, findPosting } from '@fieldwright/core/internal';
import {
  forwardRef,
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import type { AnyTextStore } from '../field/use-input.ts';
import { FrameRoot } from '../frame/frame-root.tsx';
import type { PartProps } from '../frame/part.tsx';
import { useLayout } from '../frame/use-layout.ts';
import type { FieldLook, FieldProps } from '../frame/view-model.ts';
import { mergeRefs } from '../support/merge-refs.ts';
import { InputContext, useRevealState } from './input-context.ts';
import { placeholderOf } from './placeholder.ts';
import { useDisabledFieldset } from './use-disabled-fieldset.ts';
import { useTextBinding } from './use-text-binding.ts';

/** The props of `Field.Root`. Any other goes to its element. */
export interface FieldRootProps
  extends
    PartProps,
    FieldProps,
    Pick<FieldLook, 'borderStyle'>,
    Omit<HTMLAttributes<HTMLDivElement>, keyof FieldProps> {
  /** The store of a text field: one of a form's `fields`, or from `createValidated` or `useValidated`. */
  field: AnyTextStore;
  /** The name that the input posts under. It wins over the store's. */
  name?: string | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
}

function checkField(field: AnyTextStore) {
  if (findPosting(engineOf(field).spec))
    throw new TypeError(
      '<Field.Root> takes a text field. For a checkbox or a choice, call useControl(store).',
    );
}

/** Binds a text field's store for the parts inside it, which can stand in any order and in any markup. */
export const FieldRoot: ForwardRefExoticComponent<FieldRootProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function FieldRoot(
    {
      field,
      value,
      defaultValue,
      onValueChange,
      error,
      onFocusStateChange,
      onLimitReached,
      name,
      disabled,
      readOnly,
      borderStyle,
      ...given
    }: FieldRootProps,
    ref,
  ) {
    checkField(field);
    const root = useRef<HTMLDivElement>(null);
    const isDisabledFromAbove = useDisabledFieldset(root) || !!disabled;
    const { layout, report } = useLayout();
    const isReadOnly = !!readOnly || layout.isInputReadOnly;
    const { frame, inputProps, inputType, preset, format, symbol, badge } = useTextBinding(
      // No part draws the button of `errorDisplay`, so a form's choice of it would hide the error.
      { borderStyle, description: layout.hasDescription, errorDisplay: 'text' },
      {
        field,
        value,
        defaultValue,
        onValueChange,
        error,
        onFocusStateChange,
        onLimitReached,
        name,
        id: layout.inputId,
        disabled: disabled || layout.isInputDisabled,
        readOnly: isReadOnly,
      },
      { hasCounter: layout.hasCounter },
    );
    const input = {
      // A text area takes no type, and an input needs none for text.
      props: {
        ...inputProps,
        type: inputType === 'text' ? undefined : inputType,
        placeholder: format && placeholderOf({ preset, format }, frame.language),
        disabled,
        readOnly,
      },
      symbol,
      badge,
      isReadOnly,
      isRevealed: useRevealState(engineOf(field)),
    };
    return (
      <InputContext.Provider value={input}>
        <FrameRoot
          {...given}
          kind="text-field"
          model={{ ...frame, report, isDisabledFromAbove }}
          rootRef={mergeRefs(root, ref)}
        />
      </InputContext.Provider>
    );
  });

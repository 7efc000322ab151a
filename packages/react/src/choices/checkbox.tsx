'use client';
import { checkbox, type CheckboxOptions } from '@fieldwright/core';
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type InputHTMLAttributes,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { CheckboxStore } from '../field/use-input.ts';
import { withDeclaredLook } from '../frame/declared-look.ts';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import { useValueControl } from '../frame/use-value-control.ts';
import type { ControlProps, FieldLook } from '../frame/view-model.ts';
import { mergeProps } from '../support/merge-props.ts';
import { Mark, type MarkLook } from './mark.tsx';
import { syncCheckbox } from './sync-checkbox.ts';

/** All that configures a `Checkbox`, as one plain object. */
export interface CheckboxViewModel
  extends
    CheckboxOptions,
    MarkLook,
    Pick<FieldLook, 'label' | 'description' | 'errorDisplay' | 'errorButton' | 'returnAction'> {}

/** The props of `Checkbox`. Its `value` and `defaultValue` are booleans. */
export interface CheckboxProps
  extends
    ControlProps<boolean>,
    Omit<
      InputHTMLAttributes<HTMLInputElement>,
      keyof ControlProps<boolean> | 'type' | 'checked' | 'defaultChecked'
    > {
  /** The store of a `checkbox()`. Its rules replace the view model's. */
  field?: CheckboxStore | undefined;
  viewModel?: CheckboxViewModel | undefined;
  /** The label, in place of the view model's. It can hold links. */
  children?: ReactNode;
}

/** A native checkbox with a label and an error. With `required`, it must be ticked. `ref` and other props go to the `<input>`. */
export const Checkbox: ForwardRefExoticComponent<CheckboxProps & RefAttributes<HTMLInputElement>> =
  /* @__PURE__ */ forwardRef(function Checkbox(
    { viewModel = {}, children, ...props }: CheckboxProps,
    ref,
  ) {
    const { label, ...others } = withDeclaredLook(viewModel, props.field);
    // The label stands beside the box, and not above it.
    const look = { ...others, label: undefined };
    const declare = () =>
      checkbox({
        ...look,
        required: props.required ?? look.required,
        initialValue: props.value ?? props.defaultValue ?? look.initialValue,
      });
    const { frame, isSecret, ids, initialIds, name, isRequired, anchorProps, controlProps, rest } =
      useValueControl(look, props, { type: 'checkbox', declare, startSync: syncCheckbox });
    const own = {
      type: 'checkbox',
      name,
      required: isRequired && !props.readOnly,
      'aria-readonly': props.readOnly || undefined,
      defaultChecked: initialIds.length > 0,
    };
    return (
      <FieldFrame kind="checkbox" model={frame} groupProps={{}}>
        <Mark
          look={look}
          isSelected={ids.length > 0}
          isSecret={isSecret}
          labelPart="label"
          inputProps={mergeProps(own, controlProps, anchorProps, rest, { ref })}
        >
          {children ?? label}
        </Mark>
        <Spinner model={frame} />
      </FieldFrame>
    );
  });

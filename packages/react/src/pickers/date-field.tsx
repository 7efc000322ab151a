'use client';
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import {
  useTextField,
  type CustomTextFieldProps,
  type TextFieldViewModel,
} from '../text-field/custom-text-field.tsx';
import { CalendarButton } from './calendar-button.tsx';

/** All that configures a `DateField`: what a `CustomTextField` of the type `Date` takes. */
export type DateFieldViewModel = Omit<
  TextFieldViewModel,
  'type' | 'mask' | 'currency' | 'centsFirst' | 'fractionDigits' | 'revealButton'
>;

/** The props of `DateField`. A `field` must be of the type `Date`. */
export interface DateFieldProps extends Omit<CustomTextFieldProps, 'viewModel'> {
  viewModel?: DateFieldViewModel | undefined;
}

/** A date that can be typed, or picked from a calendar whose code loads when it is first wanted. */
export const DateField: ForwardRefExoticComponent<
  DateFieldProps & RefAttributes<HTMLInputElement>
> = /* @__PURE__ */ forwardRef(function DateField({ viewModel, ...props }: DateFieldProps, ref) {
  return useTextField({ ...props, viewModel: { ...viewModel, type: 'date' } }, ref, (model) => (
    <CalendarButton model={model} isReadOnly={!!props.readOnly} />
  ));
});

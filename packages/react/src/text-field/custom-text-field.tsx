'use client';
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type InputHTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import { FieldCounter } from '../frame/field-counter.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import type { FrameModel } from '../frame/frame-model.ts';
import type { FieldProps, FieldViewModel } from '../frame/view-model.ts';
import { mergeProps } from '../support/merge-props.ts';
import { FieldClear } from './field-clear.tsx';
import { FieldInput } from './field-input.tsx';
import { FieldReveal } from './field-reveal.tsx';
import { InputContext, useRevealState } from './input-context.ts';
import { placeholderOf } from './placeholder.ts';
import { isShownIn, SideView, type SideViewOptions, type ViewMode } from './side-view.tsx';
import { useTextControl } from './use-text-control.ts';

/** All that configures a `CustomTextField`, as one plain object. It can be written inline. */
export interface TextFieldViewModel extends FieldViewModel {
  /** By default the type's, such as `Enter your email...`. `''` means none. */
  placeholder?: string | undefined;
  /** When a field with text offers to clear it. `'never'` by default. */
  clearButton?: ViewMode | undefined;
  /** Empties the field as the person enters it. Undo brings the text back. */
  clearsOnFocus?: boolean | undefined;
  /** Set `false` to take the reveal button off a password. */
  revealButton?: boolean | undefined;
  /** Before the text: on the left, or on the right in right-to-left. */
  leadingView?: SideViewOptions | ReactNode;
  /** After the text, the counter and the field's own buttons. */
  trailingView?: SideViewOptions | ReactNode;
}

/** The props of `CustomTextField`. */
export interface CustomTextFieldProps
  extends FieldProps, Omit<InputHTMLAttributes<HTMLInputElement>, keyof FieldProps | 'children'> {
  /** The field's type, rules and look. */
  viewModel?: TextFieldViewModel | undefined;
}

/** Draws a text field. `drawButton` adds one of a picker's own, after the text. */
export function useTextField(
  { viewModel = {}, ...props }: CustomTextFieldProps,
  ref: Ref<HTMLInputElement>,
  drawButton?: (model: FrameModel) => ReactNode,
): ReactElement {
  const control = useTextControl(viewModel, props, 'input');
  const { frame, engine, symbol, badge, inputType, controlProps } = control;
  const { isEditing, isDisabled, language } = frame;
  const placeholder = viewModel.placeholder ?? placeholderOf(control, language);
  const input = {
    props: mergeProps({ type: inputType, placeholder }, controlProps),
    symbol,
    badge,
    isReadOnly: !!props.readOnly,
    isRevealed: useRevealState(engine),
  };
  const side = { isEditing, isDisabled };

  return (
    <InputContext.Provider value={input}>
      <FieldFrame kind="text-field" model={frame}>
        <SideView part="leading" view={viewModel.leadingView} {...side} />
        <FieldInput ref={ref} />
        {isShownIn('clearButton', viewModel.clearButton ?? 'never', isEditing) && <FieldClear />}
        {frame.limitBinding.limit.limit > 0 && <FieldCounter />}
        {inputType === 'password' && viewModel.revealButton !== false && <FieldReveal />}
        {drawButton?.(frame)}
        <SideView part="trailing" view={viewModel.trailingView} {...side} />
      </FieldFrame>
    </InputContext.Provider>
  );
}

/**
 * A text field whose type sets its keyboard, autofill, formatters and rules. Like an `<input>`, it
 * is optional until it gets `required`. `ref` and other props go to the `<input>`.
 */
export const CustomTextField: ForwardRefExoticComponent<
  CustomTextFieldProps & RefAttributes<HTMLInputElement>
> = /* @__PURE__ */ forwardRef(function CustomTextField(props: CustomTextFieldProps, ref) {
  return useTextField(props, ref);
});

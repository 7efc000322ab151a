'use client';
import { translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type InputHTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import { Counter } from '../counter/counter.tsx';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import type { FrameModel } from '../frame/frame-model.ts';
import type { FieldProps, FieldViewModel } from '../frame/view-model.ts';
import { mergeProps } from '../support/merge-props.ts';
import { Badge, MaskSign } from './beside-text.tsx';
import { ClearButton } from './clear-button.tsx';
import { isShownIn, SideView, type SideViewOptions, type ViewMode } from './side-view.tsx';
import { useReveal } from './use-reveal.tsx';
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
  const { frame, preset, format, symbol, badge, inputType, controlProps } = useTextControl(
    viewModel,
    props,
    'input',
  );
  const reveal = useReveal(frame, inputType === 'password' && viewModel.revealButton !== false);
  const { isEditing, language } = frame;

  // The plain type's words, in any language, give way to a mask's format.
  const key = `${preset.name === 'text' && format ? 'mask' : preset.name}Placeholder`;
  const placeholder =
    viewModel.placeholder ??
    translate(key, preset.placeholder ?? format ?? '', { format }, language);
  const symbolId = `${frame.errorProps.id}symbol`;
  const badgeId = `${frame.errorProps.id}badge`;
  const described = {
    'aria-describedby':
      [symbol && symbolId, badge && badgeId].filter(Boolean).join(' ') || undefined,
  };
  const offersClear = isShownIn('clearButton', viewModel.clearButton ?? 'never', isEditing);
  const side = { isEditing, isDisabled: frame.isDisabled };

  return (
    <FieldFrame kind="text-field" model={frame}>
      <SideView part="leading" view={viewModel.leadingView} {...side} />
      <MaskSign id={symbolId} symbol={symbol} side="leading" />
      <input
        {...mergeProps(
          { type: inputType, placeholder },
          described,
          controlProps,
          reveal.inputProps,
          { ref },
        )}
      />
      <MaskSign id={symbolId} symbol={symbol} side="trailing" />
      {badge && <Badge id={badgeId} store={frame.store} badge={badge} />}
      <Spinner model={frame} />
      {offersClear && !frame.isDisabled && !props.readOnly && <ClearButton model={frame} />}
      {frame.limitBinding.limit.limit > 0 && (
        <Counter binding={frame.limitBinding} color={viewModel.counterColor} />
      )}
      <SideView part="reveal" view={reveal.view} {...side} />
      {drawButton?.(frame)}
      <SideView part="trailing" view={viewModel.trailingView} {...side} />
    </FieldFrame>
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

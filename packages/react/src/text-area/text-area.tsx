'use client';
import type { DraftOptions } from '@fieldwright/core';
import { engineOf, keepTextDraft } from '@fieldwright/core/internal';
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type RefAttributes,
  type TextareaHTMLAttributes,
} from 'react';
import { revealReplays } from '../editing/replay.ts';
import { useBinding } from '../editing/use-binding.ts';
import { useDraft } from '../field/use-draft.ts';
import { withDeclaredLook } from '../frame/declared-look.ts';
import { Spinner } from '../frame/advice.tsx';
import { FieldCounter } from '../frame/field-counter.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import type { FieldProps, FieldViewModel } from '../frame/view-model.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useTextControl } from '../text-field/use-text-control.ts';
import { usePlaceholderTextArea, type PlaceholderOptions } from './use-placeholder-text-area.ts';

/** All that configures a `TextArea`, as one plain object. It starts three rows high. */
export interface TextAreaViewModel extends Omit<FieldViewModel, 'inputType'>, PlaceholderOptions {
  /** `'password'` hides the text, as far as the browser can in a text area. */
  inputType?: 'text' | 'password' | undefined;
  /** Saves the text, and brings it back after a reload. It is cleared when the text is reset, or is back at its default. */
  draft?: DraftOptions | undefined;
}

/** The props of `TextArea`. */
export interface TextAreaProps
  extends
    FieldProps,
    Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, keyof FieldProps | 'children'> {
  /** The field's rules, placeholder, height and look. */
  viewModel?: TextAreaViewModel | undefined;
}

const DEFAULT_ROWS = 3;

const defaultRowsUnder = (maxRows: number | undefined) =>
  maxRows === 1 || maxRows === 2 ? maxRows : DEFAULT_ROWS;

const SECURE = {
  style: { WebkitTextSecurity: 'disc' },
  spellCheck: false,
  autoCorrect: 'off',
  autoCapitalize: 'none',
};

/**
 * A text area that grows with its text, with a label, rules and a counter. It is optional until it
 * gets `required`. `ref` and other props go to the `<textarea>`.
 */
export const TextArea: ForwardRefExoticComponent<
  TextAreaProps & RefAttributes<HTMLTextAreaElement>
> = /* @__PURE__ */ forwardRef(function TextArea(
  { viewModel = {}, placeholder: placeholderProp, ...props }: TextAreaProps,
  ref,
) {
  const { label: name } = withDeclaredLook(viewModel, props.field);
  const { mode, maxRows, placeholderColor } = viewModel;
  const given = placeholderProp ?? viewModel.placeholder;
  // With nothing else to float, the label does.
  const floatsLabel = mode === 'floating' && !given;
  const placeholder = floatsLabel ? name : given;
  const label = floatsLabel ? undefined : name;
  const { frame, initialText, inputType, controlProps } = useTextControl(
    { ...viewModel, label, placeholder },
    props,
    'textarea',
  );
  const engine = engineOf(frame.store);
  useDraft(engine, viewModel.draft, (getOptions) => keepTextDraft(engine, getOptions));

  const replayProps = useBinding(revealReplays);
  const { textAreaProps, placeholderProps } = usePlaceholderTextArea({
    placeholder,
    mode,
    placeholderColor,
    minRows: viewModel.minRows ?? props.rows ?? defaultRowsUnder(maxRows),
    maxRows,
    initialText,
  });
  // Where there is a label, it stays the name, and a floating placeholder describes.
  const { 'aria-labelledby': floatingId, ...areaProps } = textAreaProps;
  const isNamed = label || props['aria-label'] || props['aria-labelledby'];
  const floatingRole = { [isNamed ? 'aria-describedby' : 'aria-labelledby']: floatingId };
  const hasLayer = mode === 'overlay' || mode === 'floating';
  // A blank native placeholder lets the stylesheet see text that script has yet to read.
  const marker = hasLayer ? { placeholder: ' ' } : undefined;
  const { type: _inputOnly, ...nativeProps } = controlProps;

  return (
    <FieldFrame kind="text-area" model={frame}>
      <textarea
        {...mergeProps(
          nativeProps,
          inputType === 'password' ? SECURE : undefined,
          marker,
          areaProps,
          floatingRole,
          replayProps,
          { ref },
        )}
      />
      {hasLayer && <div {...placeholderProps} data-part="placeholder" data-mode={mode} />}
      <Spinner model={frame} />
      {frame.limitBinding.limit.limit > 0 && <FieldCounter />}
    </FieldFrame>
  );
});

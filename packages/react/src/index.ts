export { FieldType } from '@fieldwright/core';

export { RuleChecklist, type RuleChecklistProps } from './checklist/rule-checklist.tsx';

export { Checkbox, type CheckboxProps, type CheckboxViewModel } from './choices/checkbox.tsx';
export {
  CheckboxGroup,
  RadioGroup,
  type CheckboxGroupProps,
  type CheckboxGroupViewModel,
  type GroupLook,
  type GroupProps,
  type RadioGroupProps,
  type RadioGroupViewModel,
} from './choices/choice-groups.tsx';
export type { ChoiceStore } from './choices/declare-choice.ts';
export type { MarkLook, MarkState } from './choices/mark.tsx';
export { Select, type SelectProps, type SelectViewModel } from './choices/select.tsx';

export type { LimitEvent } from './counter/bind-limit.ts';
export { useCharacterLimit, type CharacterLimit } from './counter/use-character-limit.ts';
export type { CharacterCount, CharacterLimitOptions, CounterProps } from './counter/use-counter.ts';

export type { BindingProps, ControlRef, TextElementRef } from './editing/use-binding.ts';
export { useUndoRedo, type UndoRedo } from './editing/use-undo-redo.ts';

export type { ErrorProps, InputBinding, InputOptions, InputProps } from './field/input-props.ts';
export {
  useControl,
  type Control,
  type ControlStore,
  type ControlValue,
  type UseControlOptions,
} from './field/use-control.ts';
export {
  useInput,
  type AnyTextStore,
  type CheckboxStore,
  type TextStore,
} from './field/use-input.ts';
export {
  useValidated,
  type TypedValidatedField,
  type ValidatedField,
} from './field/use-validated.ts';
export { useWatch, type Watchable } from './field/use-watch.ts';

export { FileField, type FileFieldProps, type FileFieldViewModel } from './files/file-field.tsx';

export { ErrorSummary, type ErrorSummaryProps } from './form/error-summary.tsx';
export type { AnyForm } from './form/form-context.ts';
export { Form, type FormProps } from './form/form.tsx';
export { SubmitButton, type SubmitButtonProps } from './form/submit-button.tsx';
export { useForm, type UseFormOptions } from './form/use-form.ts';
export { useList, type ListBinding, type UseListOptions } from './form/use-list.ts';
export { When, type WhenProps } from './form/when.tsx';

export type { FieldBoxProps } from './frame/field-box.tsx';
export type { FieldCounterProps } from './frame/field-counter.tsx';
export type { FieldDescriptionProps } from './frame/field-description.tsx';
export type { FieldErrorProps } from './frame/field-error.tsx';
export type { FieldLabelProps } from './frame/field-label.tsx';
export type { PartProps, PartState } from './frame/part.tsx';
export type { PopoverAlign } from './frame/place-popover.ts';
export type {
  BorderStyle,
  ControlProps,
  ErrorButtonOptions,
  FieldLook,
  FieldProps,
  FieldViewModel,
  FormLook,
} from './frame/view-model.ts';

export type { AccessoryAction } from './keyboard/accessory-actions.ts';
export type { KeyOptions } from './keyboard/bind-keys.ts';
export type { Feedback } from './keyboard/feedback.ts';
export {
  AccessoryButton,
  InputAccessory,
  type AccessoryButtonProps,
  type InputAccessoryProps,
} from './keyboard/input-accessory.tsx';
export { useKeyTarget, type InputView, type KeyTarget } from './keyboard/input-view.tsx';
export { KeyboardAvoidingView } from './keyboard/keyboard-avoiding-view.tsx';
export { Keypad, type KeypadProps } from './keyboard/keypad.tsx';
export { useKeyInput, type KeyInput, type KeyInputOptions } from './keyboard/use-key-input.tsx';
export {
  useKeyboardDismiss,
  type KeyboardDismissOptions,
} from './keyboard/use-keyboard-dismiss.ts';
export { useKeyboardInset } from './keyboard/use-keyboard-inset.ts';

export { FieldwrightProvider, type FieldwrightProviderProps } from './language/provider.tsx';

export { useMask, type MaskedInput, type MaskOptions } from './mask/use-mask.ts';

export type { TextElement } from './support/element.ts';
export { FocusState } from './support/focus.ts';
export { mergeProps, type MergedProps } from './support/merge-props.ts';

export type { SpellCheckContext, SpellChecker } from './spelling/checker.ts';
export type { Misspelling } from './spelling/spell-session.ts';
export {
  useCustomSpellCheck,
  type CustomSpellCheckOptions,
  type SpellCheck,
} from './spelling/use-custom-spell-check.ts';
export type { Replacement } from './text-area/finder.ts';
export { TextArea, type TextAreaProps, type TextAreaViewModel } from './text-area/text-area.tsx';
export { useFind, type Find, type FindOptions } from './text-area/use-find.ts';
export {
  usePlaceholderTextArea,
  type PlaceholderMode,
  type PlaceholderOptions,
  type PlaceholderTextArea,
  type PlaceholderTextAreaOptions,
} from './text-area/use-placeholder-text-area.ts';

export {
  CustomTextField,
  type CustomTextFieldProps,
  type TextFieldViewModel,
} from './text-field/custom-text-field.tsx';
export type { FieldButtonProps } from './text-field/field-clear.tsx';
export type { FieldInputProps } from './text-field/field-input.tsx';
export type { FieldRootProps } from './text-field/field-root.tsx';
/** The parts of a text field, for your own markup: `Root`, `Label`, `Description`, `Box`, `Input`, `Error`, `Counter`, `Clear` and `Reveal`. */
export * as Field from './text-field/parts.tsx';
export type { SideViewOptions, ViewMode } from './text-field/side-view.tsx';

'use client';
import {
  richText,
  type KeyboardTraits,
  type RichTextOptions,
  type Run,
  type Validated,
} from '@fieldwright/core';
import { resolveLimit, toTraitProps, translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useRef,
  useState,
  type AriaAttributes,
  type ForwardRefExoticComponent,
  type KeyboardEvent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { syncReset } from '../field/control-sync.ts';
import { withDeclaredLook } from '../frame/declared-look.ts';
import { Spinner } from '../frame/advice.tsx';
import { FieldCounter } from '../frame/field-counter.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import { labelIdOf } from '../frame/frame-model.ts';
import { SecretInput } from '../frame/secret-input.tsx';
import { useValueControl } from '../frame/use-value-control.ts';
import {
  strategyOf,
  type ControlProps,
  type FieldLook,
  type FieldProps,
} from '../frame/view-model.ts';
import type { KeyOptions } from '../keyboard/bind-keys.ts';
import type { InputView } from '../keyboard/input-view.tsx';
import { useKeys } from '../keyboard/use-keys.ts';
import { joinIds } from '../support/attributes.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useSlice } from '../support/use-slice.ts';
import { VISUALLY_HIDDEN } from '../support/visually-hidden.ts';
import { RichToolbar } from './rich-toolbar.tsx';
import { useIsDisabled } from './use-is-disabled.ts';
import { useRichEditor } from './use-rich-editor.ts';
import { useRichKeyboard } from './use-rich-keyboard.tsx';
import { useServedText } from './use-served-text.ts';

/** All that configures a `RichTextArea`, as one plain object. */
export interface RichTextAreaViewModel
  extends
    RichTextOptions,
    FieldLook,
    KeyOptions,
    Omit<KeyboardTraits, 'inputType' | 'autoComplete'> {
  placeholder?: ReactNode;
  /** Your own panel in place of the system's keyboard, such as a `<Keypad>`. */
  inputView?: InputView;
  /** Any CSS colour. */
  counterColor?: string | undefined;
  /** `false` hides it. The shortcuts still work. */
  toolbar?: boolean | undefined;
  /** The direction to start in. By default, each paragraph's first letter decides. It is not part of the value. */
  direction?: 'ltr' | 'rtl' | undefined;
  /** 3 by default. */
  minRows?: number | undefined;
  /** The height past which the text scrolls. */
  maxRows?: number | undefined;
}

/** The props of `RichTextArea`. ARIA props and `ref` go to the editable element. */
export interface RichTextAreaProps
  extends ControlProps<readonly Run[]>, Pick<FieldProps, 'onLimitReached'>, AriaAttributes {
  /** The store of a `richText()`. Its rules and limit replace the view model's. */
  field?: Omit<Validated<readonly Run[], unknown>, 'setValue'> | undefined;
  viewModel?: RichTextAreaViewModel | undefined;
  onDirectionChange?: ((direction: 'ltr' | 'rtl') => void) | undefined;
  name?: string | undefined;
  /** The id of its form, if it stands outside that. */
  form?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
}

/** Text with bold, italic and underline, on Lexical. Its value is a list of runs. Without a `field` it is optional, until it gets `required`. */
export const RichTextArea: ForwardRefExoticComponent<
  RichTextAreaProps & RefAttributes<HTMLDivElement>
> = /* @__PURE__ */ forwardRef(function RichTextArea(
  { viewModel = {}, onLimitReached, onDirectionChange, ...props }: RichTextAreaProps,
  ref,
) {
  const { placeholder, label, minRows = 3, maxRows } = withDeclaredLook(viewModel, props.field);
  const declare = () =>
    richText({
      ...viewModel,
      strategy: strategyOf(viewModel, props.required),
      initialValue: props.value ?? props.defaultValue ?? viewModel.initialValue,
    });
  const control = useValueControl(viewModel, props, {
    type: 'rich-text',
    declare,
    startSync: syncReset,
  });
  const {
    ids: [posted = ''],
    anchorProps,
    controlProps: { id, ...controlProps },
  } = control;
  const { disabled, readOnly, form, ...aria } = control.rest;
  const isDisabled = useIsDisabled(control.frame);
  const frame = { ...control.frame, isDisabled };
  const { language } = frame;

  const root = useRef<HTMLDivElement>(null);
  const limit = resolveLimit(control.spec.limit);
  const servedProps = useServedText(control, root);
  const { editor, limitBinding } = useRichEditor(control, root, limit, onLimitReached);
  const isEmpty = useSlice(editor.subscribe, () => editor.get().isEmpty);
  const notice = useKeys(root, viewModel, language, () => editor.get().isEmpty);
  const isEditable = !frame.isDisabled && !readOnly;
  useCommitEffect(() => editor.setEditable(isEditable), [editor, isEditable]);
  const inputView = isEditable ? viewModel.inputView : undefined;
  const panel = useRichKeyboard(editor, root, frame, inputView);

  const [direction, setDirection] = useState(viewModel.direction);
  useCommitEffect(() => editor.setDirection(direction), [editor, direction]);
  const turn = () => {
    const next = (direction ?? getComputedStyle(root.current!).direction) === 'rtl' ? 'ltr' : 'rtl';
    setDirection(next);
    onDirectionChange?.(next);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || !event.shiftKey || event.code !== 'KeyX') return;
    event.preventDefault();
    turn();
  };

  const StandIn = control.isSecret ? SecretInput : 'input';
  const placeholderId = `${frame.errorProps.id}placeholder`;
  const blankId = `${frame.errorProps.id}blank`;
  const showsPlaceholder = isEmpty && !!placeholder;
  const own = {
    role: 'textbox',
    contentEditable: isEditable,
    // Chrome translates editable text too, and the translation would be taken for an edit.
    translate: 'no',
    tabIndex: frame.isDisabled ? undefined : 0,
    enterKeyHint: viewModel.returnAction === 'dismiss' ? 'done' : undefined,
    'aria-multiline': true,
    'aria-required': control.isRequired,
    'aria-readonly': readOnly,
    'aria-disabled': frame.isDisabled || undefined,
    'aria-labelledby': label ? labelIdOf(frame) : undefined,
    'aria-label': label ? undefined : translate('textLabel', 'Text', {}, language),
    'aria-describedby': joinIds(
      showsPlaceholder && placeholderId,
      limit.limit > 0 && limitBinding.counterId,
    ),
    style: {
      minHeight: `${minRows}lh`,
      maxHeight: maxRows && `${maxRows}lh`,
      overflowY: 'auto',
      whiteSpace: 'pre-wrap',
    },
    onKeyDown,
  };
  const editableProps: object = mergeProps(
    controlProps,
    own,
    servedProps,
    toTraitProps(viewModel),
    { inputMode: inputView ? 'none' : undefined },
    aria,
    { ref: root },
    { ref },
  );

  return (
    <FieldFrame kind="rich-text-area" model={{ ...frame, limitBinding, notice, panel }}>
      {viewModel.toolbar !== false && isEditable && (
        <RichToolbar
          editor={editor}
          language={language}
          isRightToLeft={direction === 'rtl'}
          onDirection={turn}
        />
      )}
      <div data-part="sheet">
        <div {...editableProps} data-part="input" />
        {showsPlaceholder && (
          <div id={placeholderId} dir={direction} aria-hidden="true" data-part="placeholder">
            {placeholder}
          </div>
        )}
      </div>
      {/* Only a native control can be posted, and stop a submit. It passes its focus on. */}
      <StandIn
        {...anchorProps}
        id={id}
        disabled={disabled}
        readOnly={readOnly}
        name={control.name}
        form={form}
        value={posted}
        onChange={() => {}}
        onFocus={editor.focus}
        tabIndex={-1}
        aria-hidden="true"
        aria-labelledby={blankId}
        data-stand-in=""
        autoComplete="off"
        style={VISUALLY_HIDDEN}
      />
      {/* Named by this, the stand-in is no second match for a test that looks for the label. */}
      <span id={blankId} hidden />
      <Spinner model={frame} />
      {limit.limit > 0 && <FieldCounter />}
    </FieldFrame>
  );
});

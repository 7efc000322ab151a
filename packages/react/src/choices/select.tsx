'use client';
import type { ChoiceOptions, ItemId } from '@fieldwright/core';
import { translate, type Choices } from '@fieldwright/core/internal';
import {
  forwardRef,
  Fragment,
  type ReactElement,
  type Ref,
  type RefAttributes,
  type SelectHTMLAttributes,
} from 'react';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import { useNeedsName } from '../frame/use-needs-name.ts';
import type { ControlProps, FieldLook } from '../frame/view-model.ts';
import { flag } from '../support/attributes.ts';
import { Icon } from '../support/icons.tsx';
import { mergeProps } from '../support/merge-props.ts';
import { declareChoice, type ChoiceStore } from './declare-choice.ts';
import { useNativeChoices } from './use-native-choices.ts';

/** All that configures a `Select`, as one plain object. */
export interface SelectViewModel<Item = unknown, Value = unknown>
  extends ChoiceOptions<Item, ItemId, Value>, FieldLook {
  /** What shows while nothing is chosen. "Choose..." by default. */
  placeholder?: string | undefined;
  /** The name of each column, such as Month and Year, which is its placeholder too. */
  columnLabels?: readonly string[] | undefined;
}

/** The props of `Select`. */
export interface SelectProps<Item = unknown, Value = string>
  extends
    ControlProps<Value>,
    Omit<
      SelectHTMLAttributes<HTMLSelectElement>,
      keyof ControlProps<Value> | 'children' | 'multiple'
    > {
  /** The store of a `choice()`. Its items and rules replace the view model's, but for `items`, which then narrow what is shown. */
  field?: ChoiceStore<Item> | undefined;
  viewModel?: SelectViewModel<Item, Value> | undefined;
  /** It takes focus and is posted, but can't be changed. */
  readOnly?: boolean | undefined;
  /** Called with the whole item when the person changes the choice, and with one for each column. */
  onSelectionChange?: ((...items: (Item | undefined)[]) => void) | undefined;
}

interface OptionsProps {
  choices: Choices;
  items: readonly unknown[];
  id: string;
  placeholder: string;
  hasPlaceholder: boolean;
  isSecret: boolean;
  isReadOnly: boolean;
}

function Options({
  choices,
  items,
  id,
  placeholder,
  hasPlaceholder,
  isSecret,
  isReadOnly,
}: OptionsProps): ReactElement {
  const isBarred = (value: string) => isReadOnly && value !== id;
  return (
    <>
      {hasPlaceholder && (
        <option value="" disabled={isBarred('')}>
          {placeholder}
        </option>
      )}
      {/* A value whose item has yet to load must still show, and be posted. With no `value`, its text is. */}
      {!!id && choices.find(items, id) === undefined && (
        <option value={isSecret ? undefined : id} translate="no">
          {id}
        </option>
      )}
      {items.map((item) => {
        const value = String(choices.idOf(item));
        return (
          <option key={value} value={value} disabled={choices.isDisabled(item) || isBarred(value)}>
            {choices.nameOf(item)}
          </option>
        );
      })}
    </>
  );
}

function SelectWithRef(
  { viewModel = {}, onSelectionChange, ...props }: SelectProps<unknown, unknown>,
  ref: Ref<HTMLSelectElement>,
) {
  const control = useNativeChoices(viewModel, props, {
    type: 'select',
    declare: () => declareChoice(viewModel, props),
    onChoose: (items) => onSelectionChange?.(...items),
  });
  const { frame, choices, ids, initialIds, name, isRequired, anchorProps, controlProps } = control;
  const { columns, literals = [] } = choices;
  const {
    columnLabels,
    placeholder = translate('selectPlaceholder', 'Choose...', {}, frame.language),
  } = viewModel;
  const needsName = useNeedsName(frame, props);
  const fallbackName = needsName
    ? translate('selectLabel', 'Choice', {}, frame.language)
    : undefined;
  const {
    'aria-label': ownName = fallbackName,
    'aria-labelledby': labelledBy,
    ...native
  } = control.rest;
  const naming = { 'aria-label': ownName, 'aria-labelledby': labelledBy };

  const drawLiteral = (text: string | undefined) =>
    !!text?.trim() && (
      <span data-part="literal" aria-hidden="true">
        {text}
      </span>
    );
  return (
    <FieldFrame
      kind="select"
      model={frame}
      groupProps={columns && mergeProps({ role: 'group' }, naming)}
    >
      {(columns ?? [choices.items ?? []]).map((items, index) => {
        const id = ids[index] ?? '';
        const own = {
          name,
          required: isRequired && !props.readOnly,
          'aria-readonly': props.readOnly || undefined,
          defaultValue: initialIds[index],
          'data-empty': flag(!id),
        };
        const named = columns
          ? { 'aria-label': columnLabels?.[index] ?? String(index + 1) }
          : naming;
        // The anchor's ref is typed for text elements, and a select has all that a binding uses.
        const selectProps: object = mergeProps(
          own,
          controlProps,
          named,
          native,
          index ? undefined : mergeProps(anchorProps, { ref }),
        );
        return (
          <Fragment key={index}>
            {drawLiteral(literals[index])}
            <span data-part="column">
              <select {...selectProps} id={index ? undefined : controlProps.id} data-part="input">
                <Options
                  choices={choices}
                  items={items}
                  id={id}
                  isSecret={control.isSecret}
                  isReadOnly={!!props.readOnly}
                  placeholder={columnLabels?.[index] ?? placeholder}
                  hasPlaceholder={!id || !choices.selectFirst}
                />
              </select>
              <Icon name="chevron" />
            </span>
          </Fragment>
        );
      })}
      {drawLiteral(columns && literals.at(-1))}
      <Spinner model={frame} />
    </FieldFrame>
  );
}

/**
 * A native `<select>`, so that a phone shows its own wheel, or one for each column. Without a
 * `field` it is optional, until it gets `required`. `ref` and other props go to the `<select>`.
 */
export const Select = /* @__PURE__ */ forwardRef(SelectWithRef) as <Item, Value = string>(
  props: SelectProps<Item, Value> & RefAttributes<HTMLSelectElement>,
) => ReactElement;

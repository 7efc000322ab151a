'use client';
import {
  checkGroup,
  type Checked,
  type CheckGroupOptions,
  type ChoiceOptions,
  type ItemId,
} from '@fieldwright/core';
import { useId, type AriaAttributes, type ReactElement, type ReactNode } from 'react';
import { Spinner } from '../frame/advice.tsx';
import { FieldFrame } from '../frame/field-frame.tsx';
import type { ValueControlProps, ValueViewModel } from '../frame/use-value-control.ts';
import { strategyOf, type ControlProps, type FieldLook } from '../frame/view-model.ts';
import { mergeProps } from '../support/merge-props.ts';
import { declareChoice, type ChoicesStore, type ChoiceStore } from './declare-choice.ts';
import { Mark, type MarkLook } from './mark.tsx';
import type { OfferOptions } from './offered-items.ts';
import { useBoxes } from './use-boxes.ts';
import { useNativeChoices, type NativeChoiceOptions } from './use-native-choices.ts';

/** The look of a group of checkboxes or radio buttons. */
export interface GroupLook<Item>
  extends MarkLook, Pick<FieldLook, 'label' | 'description' | 'errorDisplay' | 'errorButton'> {
  /** An item's label, in place of its name. */
  renderItem?: ((item: Item) => ReactNode) | undefined;
}

/** What both groups take. ARIA props go to the group. */
export interface GroupProps<Item, Value> extends ControlProps<Value>, AriaAttributes {
  /** A store. Its items and rules replace the view model's, but for `items`, which then narrow what is shown. */
  field?: ChoiceStore<Item> | undefined;
  name?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  /** It takes focus and is posted, but can't be changed. */
  readOnly?: boolean | undefined;
  /** The id of a `<form>` that it stands outside. */
  form?: string | undefined;
}

/** All that configures a `CheckboxGroup`, as one plain object. */
export interface CheckboxGroupViewModel<Item = unknown>
  extends CheckGroupOptions<Item>, GroupLook<Item> {}

/** The props of `CheckboxGroup`. `Id` is that of a `field` from `choices`, whose value is an array. */
export interface CheckboxGroupProps<Item = unknown, Id = never> extends GroupProps<
  Item,
  NoInfer<[Id] extends [never] ? Checked : Id[]>
> {
  /** A store. Its items and rules replace the view model's, but for `items`, which then narrow what is shown. */
  field?: ChoicesStore<Item, Id> | ChoiceStore<Item> | undefined;
  viewModel?: CheckboxGroupViewModel<Item> | undefined;
  /** Called with all the selected items, when the person changes them. */
  onSelectionChange?: ((items: Item[]) => void) | undefined;
}

/** All that configures a `RadioGroup`, as one plain object. */
export interface RadioGroupViewModel<Item = unknown, Value = unknown>
  extends Omit<ChoiceOptions<Item, ItemId, Value>, 'columns' | 'displayFormat'>, GroupLook<Item> {}

/** The props of `RadioGroup`. */
export interface RadioGroupProps<Item = unknown, Value = string> extends GroupProps<Item, Value> {
  viewModel?: RadioGroupViewModel<Item, Value> | undefined;
  /** Called with the whole item, when the person chooses one. */
  onSelectionChange?: ((item: Item) => void) | undefined;
}

interface ChoiceGroupProps<Item> extends NativeChoiceOptions<Item> {
  type: 'checkbox' | 'radio';
  viewModel: ValueViewModel & GroupLook<Item> & OfferOptions<Item>;
  fieldProps: ValueControlProps & Pick<GroupProps<Item, unknown>, 'form'>;
}

function ChoiceGroup<Item>({
  viewModel,
  fieldProps,
  ...options
}: ChoiceGroupProps<Item>): ReactElement {
  const { type } = options;
  const ownName = useId();
  const control = useNativeChoices(viewModel, fieldProps, options);
  const { frame, choices, ids, initialIds, isRequired, anchorProps, controlProps } = control;
  const { disabled, readOnly, form, ...aria } = control.rest;
  const { items = [] } = choices;
  const boxes = useBoxes(control, choices);
  const anchor = Math.max(
    0,
    items.findIndex((item) => !choices.isDisabled(item)),
  );
  const isRadio = type === 'radio';
  const { id, 'aria-invalid': isInvalid, 'aria-describedby': describedBy } = controlProps;
  const role = isRadio
    ? {
        role: 'radiogroup',
        'aria-invalid': isInvalid,
        'aria-required': isRequired,
        'aria-readonly': readOnly || undefined,
      }
    : { role: 'group' };

  return (
    <FieldFrame
      kind={`${type}-group`}
      model={frame}
      groupProps={mergeProps(role, { 'aria-describedby': describedBy }, aria)}
    >
      {boxes.map(({ id: value, item, isDisabled }, index) => {
        const inputProps = {
          type,
          // Radio buttons are one group only by their name.
          name: control.name ?? (isRadio ? ownName : undefined),
          value,
          form,
          defaultChecked: initialIds.includes(value),
          disabled: disabled || isDisabled,
          readOnly,
          // On a checkbox it would ask for that very one.
          required: isRadio && isRequired && !readOnly,
          'aria-invalid': isRadio ? undefined : isInvalid,
          'aria-readonly': (!isRadio && readOnly) || undefined,
          ...(index === anchor && { ...anchorProps, id }),
        };
        return (
          <Mark
            key={value}
            look={viewModel}
            isSelected={ids.includes(value)}
            isSecret={control.isSecret}
            labelPart="option-label"
            inputProps={inputProps}
          >
            {item === undefined ? value : (viewModel.renderItem?.(item) ?? choices.nameOf(item))}
          </Mark>
        );
      })}
      <Spinner model={frame} />
    </FieldFrame>
  );
}

/** Native checkboxes for any number of items. Without a `field` it is optional, until it gets `required` or `min`. */
export function CheckboxGroup<Item, Id extends ItemId = never>({
  viewModel = {},
  onSelectionChange,
  ...props
}: CheckboxGroupProps<Item, Id>): ReactElement {
  const declare = () =>
    checkGroup<Item, ItemId>({
      items: [],
      // Items that are given as `undefined` reach `checkGroup`, which says what is wrong.
      ...(viewModel as Omit<typeof viewModel, 'items'>),
      strategy: strategyOf(viewModel, props.required ?? !!viewModel.min),
      initialValue: props.value ?? props.defaultValue ?? viewModel.initialValue,
    });
  return (
    <ChoiceGroup
      type="checkbox"
      viewModel={viewModel}
      fieldProps={props}
      declare={declare}
      onChoose={(items) => onSelectionChange?.(items.filter((item) => item !== undefined))}
    />
  );
}

/** Native radio buttons for one choice. Without a `field` it is optional, until it gets `required`. */
export function RadioGroup<Item, Value = string>({
  viewModel = {},
  onSelectionChange,
  ...props
}: RadioGroupProps<Item, Value>): ReactElement {
  return (
    <ChoiceGroup
      type="radio"
      viewModel={viewModel}
      fieldProps={props}
      declare={() => declareChoice(viewModel, props)}
      onChoose={([item]) => {
        if (item !== undefined) onSelectionChange?.(item);
      }}
    />
  );
}

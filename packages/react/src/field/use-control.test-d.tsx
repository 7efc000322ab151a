import { Checkbox as BaseCheckbox } from '@base-ui/react/checkbox';
import { Select as BaseSelect } from '@base-ui/react/select';
import { checkbox, choice, group } from '@fieldwright/core';
import { Checkbox, Select } from 'radix-ui';
import { useRef } from 'react';
import { Select as AriaSelect, SwitchField } from 'react-aria-components';
import { expectTypeOf } from 'vitest';
import { useControl, useForm, useValidated, type ControlStore } from '../index.ts';

const order = group({ plan: choice({ items: ['free', 'pro'] }), terms: checkbox() });

export function Kits() {
  const { fields } = useForm(order);
  const plan = useControl(fields.plan);
  const terms = useControl(fields.terms);
  expectTypeOf(plan.value).toEqualTypeOf<'free' | 'pro' | ''>();
  expectTypeOf(terms.value).toEqualTypeOf<boolean>();
  // @ts-expect-error -- it is not one of the items
  plan.setValue('gold');
  // @ts-expect-error -- a checkbox holds no text
  terms.setValue(String(1));
  plan.setValue('pro');
  plan.setValue(null);
  // @ts-expect-error -- a declaration is no store
  useControl(checkbox());

  const button = useRef<HTMLButtonElement>(null);
  useControl(useValidated(checkbox(), { ref: button }), { ref: button });

  return (
    <>
      <label {...plan.labelProps}>Plan</label>
      <Select.Root value={plan.value} onValueChange={plan.setValue}>
        <Select.Trigger {...plan.controlProps} />
      </Select.Root>
      <BaseSelect.Root value={plan.value} onValueChange={plan.setValue}>
        <BaseSelect.Trigger {...plan.controlProps} />
      </BaseSelect.Root>
      <Checkbox.Root
        {...terms.controlProps}
        checked={terms.value}
        onCheckedChange={terms.setValue}
      />
      <BaseCheckbox.Root
        {...terms.controlProps}
        checked={terms.value}
        onCheckedChange={terms.setValue}
      />
      <AriaSelect value={plan.value} onChange={plan.setValue} />
      <SwitchField {...terms.controlProps} isSelected={terms.value} onChange={terms.setValue} />
    </>
  );
}

function SelectField({ field }: { field: ControlStore<string> }) {
  const { value, setValue } = useControl(field);
  return <Select.Root value={value} onValueChange={setValue} />;
}

export function Wrappers() {
  const { fields } = useForm(order);
  return (
    <>
      <SelectField field={fields.plan} />
      {/* @ts-expect-error -- a checkbox holds no text */}
      <SelectField field={fields.terms} />
    </>
  );
}

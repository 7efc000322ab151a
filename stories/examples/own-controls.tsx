import { checkbox, choice, custom, group } from '@fieldwright/core';
import { ErrorSummary, Form, SubmitButton, useControl, useForm } from '@fieldwright/react';
import { Checkbox, Select, Slider } from 'radix-ui';
import { useState } from 'react';
import { z } from 'zod';
import './kit.css';
import './screen.css';

const PLANS = ['Free', 'Pro', 'Team'] as const;

const subscription = group({
  plan: choice({ items: PLANS }),
  seats: custom({ initialValue: 5, schema: z.int().min(1).max(20) }),
  terms: checkbox({ required: true, messages: { isTrue: 'Accept the terms to subscribe' } }),
});

export function OwnControls() {
  const [saved, setSaved] = useState('');
  const form = useForm(subscription, { onSubmit: (value) => setSaved(JSON.stringify(value)) });
  const plan = useControl(form.fields.plan);
  const seats = useControl(form.fields.seats);
  const terms = useControl(form.fields.terms);

  return (
    <Form form={form} className="screen">
      <h1>Subscribe</h1>
      <ErrorSummary />

      <div className="kit-field">
        <label {...plan.labelProps}>Plan</label>
        <Select.Root value={plan.value} onValueChange={plan.setValue}>
          <Select.Trigger {...plan.controlProps} className="kit-control">
            <Select.Value placeholder="Choose a plan" />
            <Select.Icon />
          </Select.Trigger>
          <Select.Portal>
            <Select.Content position="popper" sideOffset={4} className="kit-list">
              {PLANS.map((name) => (
                <Select.Item key={name} value={name}>
                  <Select.ItemText>{name}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Content>
          </Select.Portal>
        </Select.Root>
        <p {...plan.errorProps}>{plan.error}</p>
      </div>

      <div className="kit-field">
        <label {...seats.labelProps}>{`Seats: ${seats.value}`}</label>
        <Slider.Root
          className="kit-slider"
          min={1}
          max={20}
          value={[seats.value]}
          onValueChange={([count]) => seats.setValue(count ?? null)}
        >
          <Slider.Thumb {...seats.controlProps} />
        </Slider.Root>
      </div>

      <div className="kit-field">
        <div className="kit-row">
          <Checkbox.Root
            {...terms.controlProps}
            checked={terms.value}
            onCheckedChange={terms.setValue}
          >
            <Checkbox.Indicator>✓</Checkbox.Indicator>
          </Checkbox.Root>
          <label {...terms.labelProps}>I accept the terms</label>
        </div>
        <p {...terms.errorProps}>{terms.error}</p>
      </div>

      <SubmitButton>Subscribe</SubmitButton>
      <output>{saved}</output>
    </Form>
  );
}

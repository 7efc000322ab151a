import { checkbox, checkGroup, choice, group } from '@fieldwright/core';
import { Checkbox, CheckboxGroup, Form, Select, useForm } from '@fieldwright/react';

const settings = group({
  plan: choice({
    items: [
      { id: 1, name: 'Free' },
      { id: 2, name: 'Team' },
    ],
  }),
  alerts: checkGroup({ items: ['email', 'push'], strategy: 'optional' }),
  terms: checkbox({ required: true }),
});

export function Settings() {
  const form = useForm(settings);
  return (
    <Form form={form}>
      <Select field={form.fields.plan} viewModel={{ label: 'Plan' }} />
      <CheckboxGroup field={form.fields.alerts} viewModel={{ label: 'Alerts' }} />
      <Checkbox field={form.fields.terms}>I accept the terms</Checkbox>
    </Form>
  );
}

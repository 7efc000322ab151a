import { group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { Field, Form, SubmitButton, useForm } from '@fieldwright/react';
import './screen.css';

const listing = group({
  title: f.text({ limit: 40 }),
  price: f.currency({ currency: 'USD' }),
  password: f.password(),
});

export function FieldParts() {
  const form = useForm(listing);
  return (
    <Form form={form} className="screen">
      <Field.Root field={form.fields.title}>
        <Field.Label>Title</Field.Label>
        <Field.Box>
          <Field.Input />
          <Field.Clear />
          <Field.Counter />
        </Field.Box>
        <Field.Description>Buyers see this first</Field.Description>
        <Field.Error />
      </Field.Root>

      <Field.Root field={form.fields.price} borderStyle="line">
        <Field.Label>Price</Field.Label>
        <Field.Box>
          <Field.Input />
        </Field.Box>
        <Field.Error />
      </Field.Root>

      <Field.Root field={form.fields.password}>
        <Field.Label>Password</Field.Label>
        <Field.Box>
          <Field.Input />
          <Field.Reveal />
        </Field.Box>
        <Field.Error />
      </Field.Root>
      <SubmitButton>Publish</SubmitButton>
    </Form>
  );
}

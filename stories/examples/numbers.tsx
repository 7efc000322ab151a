import { group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { CustomTextField, Form, SubmitButton, useForm } from '@fieldwright/react';
import { useState } from 'react';
import './screen.css';

const delivery = group({
  boxes: f.integer({ min: 1, max: 5000 }),
  weight: f.decimal({ valueAs: 'number', strategy: 'optional', emptyValue: null }),
  price: f.currency({ currency: 'EUR', valueAs: 'minorUnits' }),
  due: f.date({
    valueAs: { decode: (day) => new Date(day), encode: (date) => date.toISOString() },
  }),
});

const record = { boxes: 1200, weight: 19.5, price: 1990, due: new Date('2027-03-09') };

export function Numbers() {
  const [saved, setSaved] = useState('');
  const form = useForm(delivery, {
    initialValues: record,
    onSubmit: (value) => setSaved(JSON.stringify(value, null, 1)),
  });
  return (
    <Form form={form} className="screen">
      <h1>Delivery</h1>
      <CustomTextField field={form.fields.boxes} viewModel={{ label: 'Boxes' }} />
      <CustomTextField field={form.fields.weight} viewModel={{ label: 'Weight in kg' }} />
      <CustomTextField field={form.fields.price} viewModel={{ label: 'Price' }} />
      <CustomTextField field={form.fields.due} viewModel={{ label: 'Due' }} />
      <SubmitButton>Save</SubmitButton>
      <output>{saved}</output>
    </Form>
  );
}

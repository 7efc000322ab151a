import { group, variant } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { CustomTextField, Form, RadioGroup, SubmitButton, useForm, When } from '@fieldwright/react';
import { useState } from 'react';
import './screen.css';

// Its value is { method: 'card'; number: string } | { method: 'transfer'; iban: string } | { method: 'cash' }.
const payment = variant('method', {
  card: group({ number: f.creditCard() }),
  transfer: group({ iban: f.iban() }),
  cash: group({}),
});

const NAMES = { card: 'By card', transfer: 'By bank transfer', cash: 'In cash, on delivery' };

export function PaymentMethod() {
  const [sent, setSent] = useState('');
  const form = useForm(payment, {
    onSubmit: (value) => setSent(JSON.stringify(value, undefined, 2)),
  });
  const { card, transfer } = form.cases;

  return (
    <Form form={form} className="screen">
      <h1>Payment</h1>
      <RadioGroup
        field={form.fields.method}
        viewModel={{ label: 'How will you pay?', getName: (method) => NAMES[method] }}
      />
      <When field={card}>
        <CustomTextField field={card.fields.number} viewModel={{ label: 'Card number' }} />
      </When>
      <When field={transfer}>
        <CustomTextField field={transfer.fields.iban} viewModel={{ label: 'IBAN' }} />
      </When>
      <SubmitButton>Pay</SubmitButton>
      <output dir="ltr">{sent}</output>
    </Form>
  );
}

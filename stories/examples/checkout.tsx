import { checkbox, field, group, type StoreOf } from '@fieldwright/core';
import {
  Checkbox,
  CustomTextField,
  ErrorSummary,
  Form,
  SubmitButton,
  useForm,
  When,
} from '@fieldwright/react';
import { useState } from 'react';
import './screen.css';

const address = group({
  street: field({ autoComplete: 'address-line1' }),
  state: field({ type: 'stateUs' }),
  zip: field({ type: 'zipCode' }),
});

// A server checks the post with this same declaration.
export const checkout = group({
  email: field({ type: 'email' }),
  phone: field({ type: 'phoneUs', strategy: 'optional' }),
  shipping: address,
  billsElsewhere: checkbox(),
  billing: address,
  deliverOn: field({ type: 'date', strategy: 'optional' }),
  giftCard: field({ type: 'currency', strategy: 'optional' }),
}).when('billing', ['billsElsewhere'], ({ billsElsewhere }) => billsElsewhere);

function Address({ legend, store }: { legend: string; store: StoreOf<typeof address> }) {
  const { street, state, zip } = store.fields;
  return (
    <fieldset>
      <legend>{legend}</legend>
      <CustomTextField field={street} viewModel={{ label: 'Street', placeholder: '' }} />
      <div className="pair">
        <CustomTextField field={state} viewModel={{ label: 'State' }} />
        <CustomTextField field={zip} viewModel={{ label: 'ZIP code' }} />
      </div>
    </fieldset>
  );
}

interface CheckoutProps {
  draftKey?: string;
  /** Where to post the order. Without it, the value is shown. */
  action?: string;
}

export function Checkout({ draftKey, action }: CheckoutProps) {
  const [sent, setSent] = useState('');
  const form = useForm(checkout, {
    draft: draftKey ? { key: draftKey, storage: sessionStorage } : undefined,
    onSubmit: action ? undefined : (value) => setSent(JSON.stringify(value, undefined, 2)),
  });
  const { email, phone, shipping, billsElsewhere, billing, deliverOn, giftCard } = form.fields;

  return (
    <Form form={form} action={action} className="screen">
      <h1>Checkout</h1>
      <ErrorSummary />
      <CustomTextField field={email} viewModel={{ label: 'Email' }} />
      <CustomTextField field={phone} viewModel={{ label: 'Phone' }} />
      <Address legend="Shipping address" store={shipping} />
      <Checkbox field={billsElsewhere}>Bill another address</Checkbox>
      <When field={billing}>
        <Address legend="Billing address" store={billing} />
      </When>
      <div className="pair">
        <CustomTextField field={deliverOn} viewModel={{ label: 'Deliver on' }} />
        <CustomTextField field={giftCard} viewModel={{ label: 'Add a gift card' }} />
      </div>
      <SubmitButton>Place order</SubmitButton>
      <output>{sent}</output>
    </Form>
  );
}

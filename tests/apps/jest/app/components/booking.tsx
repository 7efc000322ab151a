import { choice, group, type Infer } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { CustomTextField, ErrorSummary, Form, SubmitButton, useForm } from '@fieldwright/react';
import { DateField, SearchPicker } from '@fieldwright/react/pickers';
import '@fieldwright/react/styles.css';

const booking = group({
  phone: f.phoneUs(),
  day: f.date({ initialValue: '2027-03-01' }),
  city: choice({ items: ['Lisbon', 'Oslo'] }),
});

export function Booking({ onBook }: { onBook: (value: Infer<typeof booking>) => void }) {
  const form = useForm(booking, { onSubmit: (value) => onBook(value) });
  return (
    <Form form={form}>
      <ErrorSummary />
      <CustomTextField field={form.fields.phone} viewModel={{ label: 'Phone' }} />
      <DateField field={form.fields.day} viewModel={{ label: 'Day' }} />
      <SearchPicker field={form.fields.city} viewModel={{ label: 'City' }} />
      <SubmitButton>Book</SubmitButton>
    </Form>
  );
}

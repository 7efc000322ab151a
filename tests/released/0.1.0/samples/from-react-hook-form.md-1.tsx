import { field, group } from '@fieldwright/core';
import { CustomTextField, Form, SubmitButton, useForm } from '@fieldwright/react';

const contact = group({
  email: field({ type: 'email' }),
  phone: field({ type: 'phoneUs', strategy: 'optional' }),
});

export function Contact() {
  const form = useForm(contact, { onSubmit: (value) => console.log(value) });
  return (
    <Form form={form}>
      <CustomTextField field={form.fields.email} viewModel={{ label: 'Email' }} />
      <CustomTextField field={form.fields.phone} viewModel={{ label: 'Phone' }} />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}

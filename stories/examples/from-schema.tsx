import { fromSchema } from '@fieldwright/core/schema';
import {
  Checkbox,
  CheckboxGroup,
  CustomTextField,
  ErrorSummary,
  Form,
  RadioGroup,
  Select,
  SubmitButton,
  TextArea,
  useForm,
  When,
} from '@fieldwright/react';
import { useState } from 'react';
import { z } from 'zod';
import './screen.css';

const schema = z
  .object({
    name: z.string().trim().min(1, 'Enter the name for your badge').meta({ title: 'Name' }),
    email: z.email().toLowerCase().meta({ title: 'Email', description: 'Your tickets go here' }),
    seats: z.int().min(1).max(8, 'Call us for more than 8').default(1).meta({ title: 'Seats' }),
    ticket: z.enum(['Day', 'Weekend']).meta({ title: 'Ticket' }),
    extras: z.array(z.enum(['Lunch', 'Workshop'])).meta({ title: 'Extras' }),
    delivery: z
      .discriminatedUnion('by', [
        z.object({ by: z.literal('email').meta({ title: 'By email' }) }),
        z.object({
          by: z.literal('post').meta({ title: 'By post' }),
          zip: z
            .string()
            .regex(/^\d{5}-\d{4}$/)
            .meta({ title: 'ZIP+4 code' }),
        }),
      ])
      .meta({ title: 'Delivery' }),
    note: z.string().max(120).optional().meta({ title: 'Anything we should know?' }),
    terms: z.literal(true, 'Accept the terms to book').meta({ title: 'I accept the terms' }),
  })
  .refine(({ ticket, extras }) => ticket === 'Weekend' || !extras.includes('Workshop'), {
    path: ['extras'],
    error: 'The workshop needs a weekend ticket',
  });

const booking = fromSchema(schema);

export function Booking() {
  const [saved, setSaved] = useState('');
  const form = useForm(booking, { onSubmit: (value) => setSaved(JSON.stringify(value)) });
  const { name, email, seats, ticket, extras, delivery, note, terms } = form.fields;

  return (
    <Form form={form} className="screen">
      <h1>Book your seats</h1>
      <ErrorSummary />
      <CustomTextField field={name} viewModel={{ placeholder: '' }} />
      <CustomTextField field={email} />
      <div className="pair">
        <CustomTextField field={seats} />
        <Select field={ticket} />
      </div>
      <CheckboxGroup field={extras} />
      <RadioGroup field={delivery.fields.by} />
      <When field={delivery.cases.post}>
        <CustomTextField field={delivery.cases.post.fields.zip} />
      </When>
      <TextArea field={note} />
      <Checkbox field={terms} />
      <SubmitButton>Book</SubmitButton>
      <output>{saved}</output>
    </Form>
  );
}

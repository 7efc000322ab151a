import { group } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { CustomTextField, Form, SubmitButton, useForm } from '@fieldwright/react';
import { useState } from 'react';
import { z } from 'zod';
import './screen.css';

const DAY_MS = 86_400_000;

const schema = z
  .object({ from: z.coerce.date(), to: z.coerce.date(), guests: z.int().max(4, 'A room sleeps 4') })
  .refine(({ from, to }) => to > from, { path: ['to'], error: 'Leave after you arrive' })
  .transform((stay) => ({ ...stay, nights: (stay.to.getTime() - stay.from.getTime()) / DAY_MS }));

const booking = group({ from: f.date(), to: f.date(), guests: f.integer({ min: 1 }) }).pipe(schema);

export function PipedStay() {
  const [sent, setSent] = useState('');
  const form = useForm(booking, {
    onSubmit: ({ nights, guests }) => setSent(`Booked. Nights: ${nights}. Guests: ${guests}.`),
  });
  const { from, to, guests } = form.fields;

  return (
    <Form form={form} className="screen">
      <h1>Book a room</h1>
      <div className="pair">
        <CustomTextField field={from} viewModel={{ label: 'Arrival' }} />
        <CustomTextField field={to} viewModel={{ label: 'Departure' }} />
      </div>
      <CustomTextField field={guests} viewModel={{ label: 'Guests' }} />
      <SubmitButton>Book</SubmitButton>
      <output>{sent}</output>
    </Form>
  );
}

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { Booking } from './examples/from-schema.tsx';
import source from './examples/from-schema.tsx?raw';
import { fixedExample } from './support/source.ts';

export default {
  title: 'Form from a zod schema',
  component: Booking,
  parameters: fixedExample(source),
} satisfies Meta<typeof Booking>;

export const Empty: StoryObj = {};

export const WithErrors: StoryObj = {
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    const seats = canvas.getByRole('textbox', { name: 'Seats' });
    await userEvent.type(seats, '2');
    await userEvent.click(canvas.getByRole('radio', { name: 'By post' }));
    await userEvent.type(await canvas.findByRole('textbox', { name: 'ZIP+4 code' }), '123456');
    await userEvent.click(canvas.getByRole('button', { name: 'Book' }));
    await waitFor(() => expect(seats).toHaveAccessibleDescription('Call us for more than 8'));
    await expect(canvas.getByRole('textbox', { name: 'Email' })).toHaveAccessibleDescription(
      /Your tickets go here.*Fill in this field|Fill in this field.*Your tickets go here/,
    );
    await expect(canvas.getAllByRole('link')).toHaveLength(6);
  },
};

export const Booked: StoryObj = {
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Name' }), 'Kim ');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Email' }), 'Kim@example.com');
    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Ticket' }), 'Day');
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Workshop' }));
    await userEvent.click(canvas.getByRole('radio', { name: 'By post' }));
    await userEvent.type(await canvas.findByRole('textbox', { name: 'ZIP+4 code' }), '123456789');
    await userEvent.click(canvas.getByRole('checkbox', { name: 'I accept the terms' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Book' }));
    await expect(await canvas.findByRole('link', { name: /needs a weekend ticket/ })).toBeVisible();

    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Ticket' }), 'Weekend');
    await userEvent.click(canvas.getByRole('button', { name: 'Book' }));
    const value = {
      name: 'Kim',
      email: 'kim@example.com',
      seats: 1,
      ticket: 'Weekend',
      extras: ['Workshop'],
      delivery: { by: 'post', zip: '12345-6789' },
      terms: true,
    };
    await expect(await canvas.findByText(JSON.stringify(value))).toBeVisible();
  },
};

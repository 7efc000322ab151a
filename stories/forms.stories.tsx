import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { Checkout } from './examples/checkout.tsx';
import checkout from './examples/checkout.tsx?raw';
import { FormSignUp } from './examples/form-sign-up.tsx';
import formSignUp from './examples/form-sign-up.tsx?raw';
import { Invoice } from './examples/invoice.tsx';
import invoice from './examples/invoice.tsx?raw';
import { ManyFields } from './examples/many-fields.tsx';
import manyFields from './examples/many-fields.tsx?raw';
import { PaymentMethod } from './examples/payment-method.tsx';
import paymentMethod from './examples/payment-method.tsx?raw';
import { PipedStay } from './examples/piped-stay.tsx';
import pipedStay from './examples/piped-stay.tsx?raw';
import { Wizard } from './examples/wizard.tsx';
import wizard from './examples/wizard.tsx?raw';
import { controlsFor } from './support/controls.ts';
import { examplePage, exampleSource, fixedExample } from './support/source.ts';

const meta: Meta = { title: 'Forms', parameters: examplePage('useForm', formSignUp) };
export default meta;

/** Return goes from field to field, and the server's error lands on its own. */
export const SignUp: StoryObj<typeof FormSignUp> = {
  render: (args) => <FormSignUp {...args} />,
  args: { errorDisplay: 'text', returnAction: 'next' },
  argTypes: controlsFor(['FormLook'], {
    errorDisplay: ['text', 'button'],
    returnAction: ['submit', 'next'],
  }),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('checkbox'));
    await userEvent.type(
      canvas.getByLabelText('Name'),
      'Kim{Enter}kim@example.org{Enter}correct horse{Enter}correct horse{Enter}{Enter}',
    );
    await expect(
      await canvas.findByText('This address has an account already', {}, { timeout: 3000 }),
    ).toBeVisible();
    await waitFor(() => expect(canvas.getByLabelText('Email')).toHaveFocus());
  },
};

/** Each error is an icon that opens its message. */
export const ErrorsAsButtons: StoryObj<typeof FormSignUp> = {
  ...SignUp,
  args: { errorDisplay: 'button', returnAction: 'submit' },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Email'), 'kim@{Enter}');
    await userEvent.click((await canvas.findAllByRole('button', { name: 'Show the error' }))[1]!);
    await waitFor(() =>
      expect(canvasElement.querySelector(':popover-open')).toHaveTextContent(
        'Enter an email address',
      ),
    );
  },
};

/** One address group serves twice, and the second is active only when it is asked for. */
export const CheckoutWithAddresses: StoryObj = {
  render: () => <Checkout />,
  parameters: fixedExample(checkout),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Street'), '1 Main St');
    await userEvent.type(canvas.getByLabelText('State'), 'ma');
    await userEvent.type(canvas.getByLabelText('ZIP code'), '021{Enter}');
    await expect(await canvas.findAllByRole('link')).toHaveLength(2);
    await userEvent.click(canvas.getByRole('checkbox'));
    await expect(await canvas.findByRole('group', { name: 'Billing address' })).toBeVisible();
  },
};

/** Text is read as it is copied from a mail, a contact card or a spreadsheet. What could mean two things stays, with the reason. */
export const CheckoutWithPastedText: StoryObj = {
  render: () => <Checkout />,
  parameters: fixedExample(checkout),
  async play({ canvas, userEvent }) {
    const paste = async (label: string, text: string) => {
      await userEvent.clear(canvas.getByLabelText(label));
      await userEvent.paste(text);
    };
    await paste('Email', 'Maya Roth <maya@example.net>');
    await paste('Phone', '(312) 555-0188 (cell)');
    await paste('Street', '233 S Wacker Dr');
    await paste('State', 'Illinois');
    await paste('ZIP code', 'Chicago, IL 60606');
    await paste('Deliver on', 'Thursday, March 9, 2028');
    await paste('Add a gift card', '$1.2K');
    await userEvent.tab();
    await expect(await canvas.findByText(/^A word or symbol here cannot be read/)).toBeVisible();
    await paste('Add a gift card', 'USD 1,200.-');
    await userEvent.click(canvas.getByRole('button', { name: 'Place order' }));
    await expect(JSON.parse((await canvas.findByText(/"email"/)).textContent)).toMatchObject({
      email: 'maya@example.net',
      phone: '3125550188',
      shipping: { state: 'IL', zip: '60606' },
      deliverOn: '2028-03-09',
      giftCard: '1200.00',
    });
  },
};

/** Type something, and reload the page. */
export const WithADraft: StoryObj<typeof Checkout> = {
  render: (args) => <Checkout {...args} />,
  args: { draftKey: 'checkout' },
  parameters: exampleSource(checkout),
};

export const InvoiceWithRows: StoryObj = {
  render: () => <Invoice />,
  parameters: fixedExample(invoice),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add a line' }));
    await userEvent.type(await canvas.findByLabelText('Item 3'), 'Support{Tab}80.1');
    await userEvent.click(canvas.getByRole('button', { name: 'Move line 3 up' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Send invoice' }));
    await expect(await canvas.findByText('Sent: Design, Support, Hosting')).toBeVisible();
    await expect(canvas.getByText('Total: $1,300.00')).toBeVisible();
  },
};

/** `variant` declares a discriminated union. A case that is left keeps its text, and is neither checked nor sent. */
export const WithAUnion: StoryObj = {
  name: 'Union (variant)',
  render: () => <PaymentMethod />,
  parameters: fixedExample(paymentMethod),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByLabelText('By card'));
    await userEvent.type(await canvas.findByLabelText('Card number'), '424242');
    await userEvent.click(canvas.getByLabelText('By bank transfer'));
    await userEvent.type(await canvas.findByLabelText('IBAN'), 'DE89370400440532013000{Enter}');
    await expect(JSON.parse((await canvas.findByText(/"method"/)).textContent)).toEqual({
      method: 'transfer',
      iban: 'DE89370400440532013000',
    });
    await userEvent.click(canvas.getByLabelText('By card'));
    await expect(await canvas.findByLabelText('Card number')).toHaveValue('4242 42');
  },
};

/** `pipe` puts a schema over a group. Its issues show on their fields, and `onSubmit` gets its output. */
export const WithASchema: StoryObj = {
  name: 'Schema over a group (pipe)',
  render: () => <PipedStay />,
  parameters: fixedExample(pipedStay),
  async play({ canvas, userEvent }) {
    const departure = canvas.getByLabelText('Departure');
    await userEvent.type(canvas.getByLabelText('Arrival'), '03042027{Tab}03012027{Tab}2{Enter}');
    await waitFor(() => expect(departure).toHaveAccessibleDescription(/Leave after you arrive/));
    await waitFor(() => expect(departure).toHaveFocus());
    await userEvent.clear(departure);
    await userEvent.type(departure, '03072027{Enter}');
    await expect(await canvas.findByText('Booked. Nights: 3. Guests: 2.')).toBeVisible();
  },
};

export const InSteps: StoryObj = {
  name: 'Wizard',
  render: () => <Wizard />,
  parameters: fixedExample(wizard),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Full name'), 'Kim Lee{Tab}2025550143{Enter}');
    await userEvent.type(await canvas.findByLabelText('Arrival'), '03012027{Tab}03042027');
    await userEvent.click(canvas.getByRole('button', { name: 'Back' }));
    await expect(await canvas.findByLabelText('Phone')).toHaveValue('(202) 555-0143');
    await userEvent.click(canvas.getByRole('button', { name: 'Next' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Book' }));
    await expect(
      await canvas.findByText('Booked for Kim Lee, 2027-03-01 to 2027-03-04.'),
    ).toBeVisible();
  },
};

/** A keystroke costs what it does in a form of one. */
export const AThousandFields: StoryObj = {
  name: '1,000 fields',
  tags: ['!autodocs'],
  render: () => <ManyFields />,
  // The cells are all alike, so axe checks the first eight.
  parameters: {
    ...fixedExample(manyFields),
    a11y: { context: { exclude: ['.cells > :nth-child(n + 9)'] } },
  },
  async play({ canvasElement, userEvent }) {
    const cell = canvasElement.querySelector<HTMLInputElement>('[name="cells.5"]')!;
    await userEvent.type(cell, '{Backspace}');
    await userEvent.click(canvasElement.querySelector('button')!);
    await waitFor(() => expect(cell).toHaveFocus());
    await expect(cell).toHaveAccessibleDescription('Use at least 2 characters');
  },
};

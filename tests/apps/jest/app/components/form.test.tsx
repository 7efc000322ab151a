import { checkbox, checkGroup, choice, group, list } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import {
  Checkbox,
  CheckboxGroup,
  CustomTextField,
  ErrorSummary,
  Form,
  RadioGroup,
  Select,
  SubmitButton,
  useForm,
  useList,
  When,
  type FormLook,
} from '@fieldwright/react';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { button, textbox } from './queries';

const isFree = async (name: string) => name !== 'taken' || 'That name is taken';

const order = group({
  name: f.text({ asyncRules: isFree }),
  country: choice({ items: ['FR', 'US'] }),
  zip: f.zipCode(),
  speed: choice({ items: ['Slow', 'Fast'] }),
  extras: checkGroup({ items: ['Wrap', 'Card'] }),
  notes: list(f.text()),
  terms: checkbox({ required: true }),
}).when('zip', ['country'], ({ country }) => country === 'US');

function Order({ onSubmit, ...look }: FormLook & { onSubmit?: (value: object) => unknown }) {
  const form = useForm(order, { onSubmit });
  const { name, country, zip, speed, extras, notes, terms } = form.fields;
  const { rows, add } = useList(notes);
  return (
    <Form form={form} {...look}>
      <ErrorSummary />
      <CustomTextField field={name} viewModel={{ label: 'Name' }} />
      <Select field={country} viewModel={{ label: 'Country' }} />
      <When field={zip}>
        <CustomTextField field={zip} viewModel={{ label: 'ZIP' }} />
      </When>
      <RadioGroup field={speed} viewModel={{ label: 'Speed' }} />
      <CheckboxGroup field={extras} viewModel={{ label: 'Extras' }} />
      {rows.map((row) => (
        <CustomTextField key={row.key} field={row} viewModel={{ label: 'Note' }} />
      ))}
      <button type="button" onClick={() => add()}>
        Add a note
      </button>
      <Checkbox field={terms}>I agree</Checkbox>
      <SubmitButton>Order</SubmitButton>
      <button type="reset">Start again</button>
    </Form>
  );
}

async function fillIn(name: string) {
  await userEvent.type(textbox('Name'), name);
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Country' }), 'US');
  await userEvent.type(textbox('ZIP'), '12345');
  for (const label of ['Fast', 'Card', 'I agree'])
    await userEvent.click(screen.getByLabelText(label));
}

test.each(['text', 'button'] as const)(
  'an empty form lists its errors, which show as %s',
  async (errorDisplay) => {
    render(<Order errorDisplay={errorDisplay} />);
    await userEvent.click(button('Order'));
    expect(textbox('Name')).toHaveAccessibleDescription('Fill in this field');
    expect(screen.getAllByRole('link')).toHaveLength(5);
    await userEvent.click(screen.getByRole('link', { name: /Country/ }));
    expect(screen.getByRole('combobox', { name: 'Country' })).toHaveFocus();
  },
);

test('a full form is sent, and can be reset', async () => {
  const onSubmit = jest.fn();
  render(<Order onSubmit={onSubmit} />);
  await fillIn('Ada');
  await userEvent.click(button('Add a note'));
  await userEvent.type(textbox('Note'), 'Ring twice{Enter}');
  await waitFor(() => expect(onSubmit).toHaveBeenCalledTimes(1));
  expect(onSubmit.mock.calls[0][0]).toEqual({
    name: 'Ada',
    country: 'US',
    zip: '12345',
    speed: 'Fast',
    extras: { Card: true },
    notes: ['Ring twice'],
    terms: true,
  });
  await userEvent.click(button('Start again'));
  expect(textbox('Name')).toHaveValue('');
  expect(screen.getByLabelText('I agree')).not.toBeChecked();
});

test.each([
  ['an async rule', 'taken', 'That name is taken'],
  ['the server', 'Ada', 'We know no Ada'],
])('an error from %s shows on its field', async (_source, name, message) => {
  render(<Order onSubmit={async () => ({ errors: { name: 'We know no Ada' } })} />);
  await fillIn(name);
  await userEvent.click(button('Order'));
  await waitFor(() => expect(textbox('Name')).toHaveAccessibleDescription(message));
});

test('Return goes to the next field', async () => {
  render(<Order returnAction="next" />);
  await userEvent.type(textbox('Name'), 'Ada{Enter}');
  expect(screen.getByRole('combobox', { name: 'Country' })).toHaveFocus();
});

test('a field stops the submit of a plain form until it is valid', async () => {
  const onSubmit = jest.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <CustomTextField required viewModel={{ label: 'Email', type: 'email' }} />
      <button>Join</button>
    </form>,
  );
  await userEvent.click(button('Join'));
  expect(textbox('Email')).toHaveAccessibleDescription('Fill in this field');
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.type(textbox('Email'), 'ada@example.org{Enter}');
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

import { containsDigit, isEmail, minLength } from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import { phoneType } from '@fieldwright/core/phone';
import {
  CustomTextField,
  FieldwrightProvider,
  RuleChecklist,
  TextArea,
  useValidated,
  type TextFieldViewModel,
} from '@fieldwright/react';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { button, textbox } from './queries';

test.each<[string, TextFieldViewModel, string, string]>([
  ['a card number', { type: 'creditCard' }, '4242x424242', '4242 4242 42'],
  ['an amount', { type: 'currency', currency: 'USD' }, '1234.5', '1,234.5'],
  ['a whole number', { type: 'integer' }, '1234', '1,234'],
  ['a date', { type: 'date' }, '03092027', '03/09/2027'],
  ['a British number', { type: phoneType({ country: 'GB' }) }, '02079460123', '020 7946 0123'],
  ['a limit', { limit: 4 }, 'plums', 'plum'],
  ['a limit in bytes', { limit: { limit: 4, unit: 'byte' } }, 'ééé', 'éé'],
  ['a deletion', { type: 'creditCard' }, '42424{Backspace}{Backspace}', '424'],
  ['an insertion', { type: 'creditCard' }, '4242{Home}55', '5542 42'],
])('CustomTextField lays out %s', async (_name, viewModel, keys, text) => {
  render(<CustomTextField viewModel={{ label: 'Text', ...viewModel }} />);
  await userEvent.type(textbox('Text'), keys);
  expect(textbox('Text')).toHaveValue(text);
});

test('CustomTextField takes a paste, an undo and its clear button', async () => {
  const user = userEvent.setup();
  render(
    <CustomTextField viewModel={{ label: 'Phone', type: 'phoneUs', clearButton: 'always' }} />,
  );
  await user.click(textbox('Phone'));
  await user.paste('+1 202-555-0143');
  expect(textbox('Phone')).toHaveValue('(202) 555-0143');
  await user.click(button('Clear'));
  expect(textbox('Phone')).toHaveValue('');
  await user.keyboard('{Control>}z{/Control}');
  expect(textbox('Phone')).toHaveValue('(202) 555-0143');
});

test('CustomTextField reveals a password', async () => {
  render(<CustomTextField viewModel={{ label: 'Secret', type: 'password', revealButton: true }} />);
  await userEvent.type(screen.getByLabelText('Secret'), 'plum');
  await userEvent.click(button('Show password'));
  expect(textbox('Secret')).toHaveValue('plum');
});

test('an error shows as a field is left, in the language of the provider', async () => {
  render(
    <FieldwrightProvider {...de}>
      <CustomTextField viewModel={{ label: 'Email', rules: isEmail }} />
    </FieldwrightProvider>,
  );
  await userEvent.type(textbox('Email'), 'ada');
  expect(textbox('Email')).toHaveAttribute('aria-invalid', 'false');
  await userEvent.tab();
  expect(textbox('Email')).toHaveAccessibleDescription(/E-Mail-Adresse/);
});

test('an error as a button opens its message', async () => {
  render(
    <CustomTextField error="Too short" viewModel={{ label: 'Name', errorDisplay: 'button' }} />,
  );
  await userEvent.click(button('Show the error'));
  expect(button('Show the error')).toHaveAttribute('aria-expanded', 'true');
  await userEvent.keyboard('{Escape}');
  expect(button('Show the error')).toHaveAttribute('aria-expanded', 'false');
  expect(textbox('Name')).toHaveAccessibleDescription('Too short');
});

test.each(['untilTyping', 'untilFocus', 'overlay', 'floating'] as const)(
  'TextArea takes lines up to its limit, with the placeholder mode %s',
  async (mode) => {
    render(
      <TextArea viewModel={{ label: 'Note', placeholder: 'Write', mode, limit: 7, maxRows: 3 }} />,
    );
    await userEvent.type(textbox('Note'), 'one{Enter}two three');
    expect(textbox('Note')).toHaveValue('one\ntwo');
  },
);

test('RuleChecklist ticks off each rule that is met', async () => {
  function Code() {
    const code = useValidated({ rules: [minLength(4), containsDigit] });
    return (
      <>
        <input aria-label="Code" {...code.inputProps} />
        <RuleChecklist field={code} />
      </>
    );
  }
  render(<Code />);
  await userEvent.type(textbox('Code'), 'plum');
  const [length, digit] = screen.getAllByRole('listitem');
  expect(length).toHaveTextContent('Done');
  expect(digit).toHaveTextContent('Not yet');
});

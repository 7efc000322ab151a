import { checkbox, createValidated, custom, group, minLength } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { Field, Form, SubmitButton, useControl, useForm } from '@fieldwright/react';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { button, textbox } from './queries';

test('useControl holds a custom value', async () => {
  const rating = createValidated(
    custom({ initialValue: { stars: [0] }, accepts: (value) => typeof value === 'object' }),
  );
  function Rating() {
    const { setValue, controlProps } = useControl(rating);
    return (
      <button {...controlProps} onClick={() => setValue({ stars: [3] })}>
        Rate
      </button>
    );
  }
  render(<Rating />);
  await userEvent.click(button('Rate'));
  expect(rating.getSnapshot().result).toMatchObject({ isValid: true, value: { stars: [3] } });
});

test('useControl makes a field of a button', async () => {
  const onSubmit = jest.fn();
  const settings = group({ terms: checkbox({ required: true }) });
  function Settings() {
    const form = useForm(settings, { onSubmit });
    const { value, setValue, error, controlProps, labelProps, errorProps } = useControl(
      form.fields.terms,
    );
    return (
      <Form form={form}>
        <label {...labelProps}>I agree</label>
        <button
          {...controlProps}
          type="button"
          role="switch"
          aria-checked={value}
          onClick={() => setValue(!value)}
        />
        <p {...errorProps}>{error}</p>
        <SubmitButton>Save</SubmitButton>
      </Form>
    );
  }
  render(<Settings />);
  const terms = screen.getByRole('switch', { name: 'I agree' });
  await userEvent.click(button('Save'));
  expect(terms).toHaveFocus();
  expect(terms).toHaveAccessibleDescription();
  await userEvent.click(terms);
  await userEvent.click(button('Save'));
  await waitFor(() => expect(onSubmit).toHaveBeenCalledTimes(1));
  expect(onSubmit.mock.calls[0][0]).toEqual({ terms: true });
});

test('the Field parts make a whole field', async () => {
  render(
    <Field.Root field={createValidated(f.password({ rules: minLength(4), limit: 8 }))}>
      <Field.Label>Secret</Field.Label>
      <Field.Description>Any word</Field.Description>
      <Field.Box>
        <Field.Input render={<input className="mine" />} />
        <Field.Clear />
        <Field.Reveal />
      </Field.Box>
      <Field.Error />
      <Field.Counter />
    </Field.Root>,
  );
  await userEvent.type(screen.getByLabelText('Secret'), 'fig');
  await userEvent.click(button('Show password'));
  await userEvent.click(document.body);
  expect(textbox('Secret')).toHaveClass('mine');
  expect(textbox('Secret')).toHaveAccessibleDescription(/at least 4/);
  expect(textbox('Secret')).toHaveAccessibleDescription(/Any word/);
  await userEvent.type(textbox('Secret'), 's and plums');
  expect(textbox('Secret')).toHaveValue('figs and');
  await userEvent.click(button('Clear'));
  expect(textbox('Secret')).toHaveValue('');
});

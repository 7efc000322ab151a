import { checkbox, group } from '@fieldwright/core';
import { Form, SubmitButton, useControl, useForm } from '@fieldwright/react';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { button } from './queries';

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

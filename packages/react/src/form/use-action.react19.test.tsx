import { field, group } from '@fieldwright/core';
import { CustomTextField, Form, useForm } from '@fieldwright/react';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Component } from 'react';
import { expect, it, vi } from 'vitest';

const note = group({ text: field() });

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = ({ digest }) => ({ digest });
  render() {
    return this.state.digest ?? this.props.children;
  }
}

async function submitToActionThatThrows(digest) {
  const onSubmitError = vi.fn();
  const action = () => Promise.reject(Object.assign(new Error('Thrown'), { digest }));
  function Note() {
    const form = useForm(note, { onSubmitError });
    return (
      <Form form={form} action={action}>
        <CustomTextField field={form.fields.text} />
      </Form>
    );
  }
  render(<Note />, { wrapper: Boundary, onCaughtError() {} });
  await userEvent.type(screen.getByRole('textbox'), 'hi{Enter}');
  return onSubmitError;
}

it.each(['NEXT_REDIRECT;push;/thanks;307;', 'NEXT_HTTP_ERROR_FALLBACK;404', 'NEXT_NOT_FOUND'])(
  "leaves %s to the framework's boundary, and reports no failure",
  async (digest) => {
    const onSubmitError = await submitToActionThatThrows(digest);
    await screen.findByText(digest);
    expect(onSubmitError).not.toHaveBeenCalled();
  },
);

it('keeps the form when a server action fails, though that error has a digest too', async () => {
  const onSubmitError = await submitToActionThatThrows('2734519106');
  expect(onSubmitError).toHaveBeenCalledOnce();
  expect(screen.getByRole('textbox')).toHaveValue('hi');
});

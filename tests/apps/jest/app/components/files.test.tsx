import { file, group, validateForm } from '@fieldwright/core';
import { FileField, Form, SubmitButton, useForm } from '@fieldwright/react';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { button } from './queries';

const album = group({ photos: file({ multiple: true }) });

function Album({ action }: { action: (data: FormData) => void }) {
  const form = useForm(album);
  return (
    <Form form={form} action={action}>
      <FileField field={form.fields.photos} viewModel={{ label: 'Photos' }} />
      <SubmitButton>Send</SubmitButton>
    </Form>
  );
}

test('FileField adds uploads up, removes one, and posts the rest', async () => {
  const action = jest.fn();
  render(<Album action={action} />);
  for (const name of ['a.png', 'b.png', 'c.png'])
    await userEvent.upload(
      screen.getByLabelText('Photos'),
      new File([name], name, { type: 'image/png' }),
    );
  await userEvent.click(button('Remove “b.png”'));
  await userEvent.click(button('Send'));
  await waitFor(() => expect(action).toHaveBeenCalled());
  const result = validateForm(album, action.mock.calls[0][0]);
  expect(result.isValid && result.value.photos.map(({ name }) => name)).toEqual(['a.png', 'c.png']);
});

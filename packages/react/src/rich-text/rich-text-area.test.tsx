import { toHtml } from '@fieldwright/core';
import { RichTextArea } from '@fieldwright/react/editor';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, it } from 'vitest';

function renderRich(props = {}) {
  const { container } = render(
    <RichTextArea name="body" viewModel={{ label: 'Body' }} {...props} />,
  );
  return {
    user: userEvent.setup(),
    editor: screen.getByRole('textbox', { name: 'Body' }),
    html: () => toHtml(JSON.parse(container.querySelector('[name=body]').value || '[]')),
  };
}

it.each([
  ['Ripe plums', 'Ripe plums'],
  ['one{Enter}two', 'one<br>two'],
  ['one{Shift>}{Enter}{/Shift}two', 'one<br>two'],
  ['abc{Backspace}d', 'abd'],
  ['a{Enter}{Backspace}b', 'ab'],
  ['abc{ArrowLeft}{ArrowLeft}{Delete}x', 'axc'],
  ['a{Control>}b{/Control}b', 'a<strong>b</strong>'],
  ['abc{Control>}a{/Control}x', 'x'],
])('takes %s from user-event', async (typed, result) => {
  const { user, editor, html } = renderRich();
  await user.type(editor, typed);
  expect(html()).toBe(result);
});

it('is added to, cleared, pasted into and cut from', async () => {
  const { user, editor, html } = renderRich({ defaultValue: [{ text: 'Old', bold: true }] });
  await user.type(editor, 'er');
  expect(html()).toBe('<strong>Older</strong>');
  await user.clear(editor);
  expect(html()).toBe('');
  await user.paste('New');
  expect(editor).toHaveTextContent('New');
  await user.keyboard('{Control>}a{/Control}');
  expect((await user.copy()).getData('text/plain')).toBe('New');
  await user.cut();
  expect(html()).toBe('');
});

it('takes keys that come with no pause, and is entered again', async () => {
  const { editor, html } = renderRich();
  const user = userEvent.setup({ delay: null });
  await user.type(editor, 'one{Enter}two{ArrowUp}{ArrowDown}');
  await user.click(screen.getByText('Body'));
  await user.tab();
  await user.click(screen.getByText('Body'));
  await user.dblClick(editor);
  await user.clear(editor);
  await user.keyboard('{Backspace}x');
  expect(html()).toBe('x');
});

it('is styled and undone from its toolbar, and keeps to its limit', async () => {
  const { user, editor, html } = renderRich({ viewModel: { label: 'Body', limit: 3 } });
  await user.type(editor, 'abcd');
  await user.click(screen.getByRole('button', { name: 'Select all' }));
  await user.click(screen.getByRole('button', { name: 'Italic' }));
  expect(html()).toBe('<em>abc</em>');
  await user.click(screen.getByRole('button', { name: 'Undo' }));
  expect(html()).toBe('abc');
});

it('is reached by its label, and takes a value while it has focus', async () => {
  const draw = (text) => <RichTextArea viewModel={{ label: 'Body' }} value={[{ text }]} />;
  const { rerender } = render(draw('one'));
  await userEvent.click(screen.getByText('Body'));
  rerender(draw('two'));
  await userEvent.keyboard('!');
  expect(screen.getByLabelText('Body')).toHaveTextContent('two!');
});

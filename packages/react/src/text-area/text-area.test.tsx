import { minLength } from '@fieldwright/core';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { rendering } from '../../../../tests/support/render-error.tsx';
import { TextArea } from '../index.ts';

it('has a label, rules and a counter', async () => {
  render(<TextArea viewModel={{ label: 'Bio', rules: minLength(4), limit: 10 }} />);
  await userEvent.type(screen.getByLabelText('Bio'), 'a{Enter}b{Tab}');
  expect(screen.getByText('3/10')).toBeVisible();
  expect(screen.getByLabelText('Bio')).toHaveAccessibleDescription(/Use at least 4 characters/);
});

it.each([
  [{}, 'Text', ''],
  [{ placeholder: 'Tell us' }, 'Tell us', ''],
  [{ mode: 'floating', placeholder: 'Notes' }, 'Notes', ''],
  [{ mode: 'floating', label: 'Bio' }, 'Bio', ''],
  [{ mode: 'floating', label: 'Bio', placeholder: 'Be brief' }, 'Bio', 'Be brief'],
  [{ mode: 'overlay', label: 'Bio', placeholder: <em>Be brief</em> }, 'Bio', 'Be brief'],
])('is named and described (%#)', (viewModel, name, description) => {
  render(<TextArea viewModel={viewModel} />);
  expect(screen.getByRole('textbox', { name, description })).toBeVisible();
});

it.each([
  [{ mode: 'always' }, /mode "always": use untilTyping/],
  [{ minRows: 0 }, /minRows cannot be 0: use a whole number of 1 or more/],
  [{ minRows: 4, maxRows: 2 }, /maxRows cannot be 2: use a whole number of 4 or more/],
  [{ maxRows: -1 }, /maxRows cannot be -1/],
  [{ placeholder: <em>Hi</em> }, /use mode 'overlay'/],
])('names a wrong option (%#)', (viewModel, message) => {
  expect(rendering(<TextArea viewModel={viewModel} />)).toThrow(message);
});

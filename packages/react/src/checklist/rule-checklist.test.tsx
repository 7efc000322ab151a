import {
  containsDigit,
  createValidated,
  field,
  maxLength,
  notEmpty,
  warning,
  withMessage,
} from '@fieldwright/core';
import { pl } from '@fieldwright/core/locales/pl';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Profiler } from 'react';
import { expect, it, vi } from 'vitest';
import { CustomTextField, FieldwrightProvider, RuleChecklist } from '../index.ts';

const lines = () => screen.getAllByRole('listitem').map((item) => item.textContent);

it('ticks each rule as it is met, whatever the others say', async () => {
  const rules = [
    notEmpty,
    withMessage(containsDigit, 'A digit'),
    (text) => /!/.test(text) || 'A bang',
    maxLength(9),
    warning(() => 'Hm'),
  ];
  const password = createValidated(field({ type: 'newPassword', rules }));
  render(
    <>
      <CustomTextField field={password} />
      <RuleChecklist field={password} />
    </>,
  );
  expect(lines()).toEqual([
    'Not yet: Use at least 8 characters',
    'Not yet: A digit',
    'Not yet: A bang',
    'Not yet: Use at most 9 characters',
  ]);
  await userEvent.type(screen.getByLabelText('New password'), 'a!');
  expect(lines()).toEqual([
    'Not yet: Use at least 8 characters',
    'Not yet: A digit',
    'Done: A bang',
    'Done: Use at most 9 characters',
  ]);
  await userEvent.keyboard('12345678');
  expect(screen.getAllByRole('listitem').map((item) => 'met' in item.dataset)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

it('renders only when a tick changes', () => {
  const password = createValidated(field({ type: 'newPassword' }));
  const onRender = vi.fn();
  render(
    <Profiler id="list" onRender={onRender}>
      <RuleChecklist field={password} />
    </Profiler>,
  );
  for (let length = 1; length < 12; length++)
    act(() => {
      password.setText('a'.repeat(length));
    });
  expect(onRender).toHaveBeenCalledTimes(2);
});

it("shows no English under a provider's language, and lets a field reword its own texts", async () => {
  const password = createValidated(
    field({ type: 'newPassword', limit: 9, messages: { revealButton: 'Odkryj' } }),
  );
  render(
    <FieldwrightProvider {...pl}>
      <CustomTextField field={password} viewModel={{ clearButton: 'always' }} />
      <RuleChecklist field={password} />
    </FieldwrightProvider>,
  );
  const input = screen.getByLabelText(pl.messages.newPasswordLabel);
  await userEvent.type(input, '1234567890');
  const attributes = [...document.querySelectorAll('[aria-label]')].map((element) =>
    element.getAttribute('aria-label'),
  );
  expect(attributes).toContain('Odkryj');
  expect(lines()[0]).toContain('8 znaków');
  expect([...attributes, input.placeholder, document.body.textContent].join(' ')).not.toMatch(
    /Enter|Use|Clear|Show|Done|Not|character/,
  );
});

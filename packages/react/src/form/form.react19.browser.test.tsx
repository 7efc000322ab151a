import { checkbox, field, group, toFormState, validateForm } from '@fieldwright/core';
import {
  CustomTextField,
  Form,
  SubmitButton,
  useForm,
  useInput,
  useWatch,
} from '@fieldwright/react';
import { StrictMode, useActionState } from 'react';
import { useFormStatus } from 'react-dom';
import { expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keys, mount, pause } from '../../../../tests/support/browser.tsx';

const account = group({
  email: field({ type: 'email' }),
  password: field({ type: 'password' }),
  remembers: checkbox(),
  plan: field({ initialValue: 'free' }),
});

const Status = () => <output>{String(useFormStatus().pending)}</output>;

function mountAccount() {
  onTestFinished(() => localStorage.clear());
  const received = [];
  async function signUp(_state, data) {
    await pause(150);
    const result = validateForm(account, data);
    received.push(result.value);
    return toFormState(result, {
      email: result.value.email.startsWith('kim') ? 'Taken' : undefined,
    });
  }
  const other = vi.fn(() => pause(300));
  function Account() {
    const [state, action] = useActionState(signUp, null);
    const form = useForm(account, { state, draft: { key: 'account', debounceMs: 0 } });
    return (
      <Form form={form} action={action}>
        <CustomTextField field={form.fields.email} />
        <CustomTextField field={form.fields.password} />
        <input aria-label="Remember" {...useInput(form.fields.remembers).inputProps} />
        <input aria-label="Other" name="other" />
        <SubmitButton>Send</SubmitButton>
        <button formAction={other}>Preview</button>
        <Status />
      </Form>
    );
  }
  const view = mount(
    <StrictMode>
      <Account />
    </StrictMode>,
  );
  const { elements } = view.find('form');
  const read = () => [
    elements.email.value,
    elements.password.value,
    elements.remembers.checked,
    elements.other.value,
  ];
  const fillIn = async () => {
    await userEvent.click(elements.remembers);
    await userEvent.type(elements.other, 'x');
    await userEvent.type(elements.email, 'kim@example.org');
    await userEvent.type(elements.password, 'secret');
  };
  return { ...view, received, other, read, fillIn };
}

const FILLED = ['kim@example.org', 'secret', true, 'x'];

it("shows an action's errors on their fields, each time, and keeps every control's content", async () => {
  const { find, part, received, read, fillIn } = mountAccount();
  await fillIn();
  for (const count of [1, 2]) {
    await keys('{Enter}{Enter}');
    expect([
      find('[type=submit]').ariaBusy,
      find('output').textContent,
      part('error').textContent,
    ]).toEqual(['true', 'true', '']);
    await expect.poll(() => part('error').textContent).toBe('Taken');
    await expect.poll(() => document.activeElement.name).toBe('email');
    expect([read(), received.length, !!localStorage.getItem('account')]).toEqual([
      FILLED,
      count,
      true,
    ]);
  }
  // `plan` is on no part of the page.
  expect(received[0]).toEqual({
    email: 'kim@example.org',
    password: 'secret',
    remembers: true,
    plan: 'free',
  });

  await keys('{Home}a{Enter}');
  await expect.poll(() => received.length).toBe(3);
  await expect.poll(() => localStorage.getItem('account')).toBeNull();
});

it("runs a button's own action once the form is valid, and keeps the content too", async () => {
  const { container, other, read, fillIn } = mountAccount();
  const preview = container.querySelector('[formaction]');
  await userEvent.click(preview);
  await fillIn();
  await userEvent.dblClick(preview);
  await expect.poll(() => other.mock.settledResults[0]?.type).toBe('fulfilled');
  await pause(100);
  expect([other.mock.calls.length, read()]).toEqual([1, FILLED]);
});

it('ends a submit whose success takes the form off the page', async () => {
  onTestFinished(() => localStorage.clear());
  const note = group({ text: field() });
  function Note() {
    const [state, action] = useActionState(() => pause(100).then(() => ({ errors: {} })), null);
    const form = useForm(note, { state, draft: { key: 'note', debounceMs: 0 } });
    const isSubmitting = useWatch(form, (snapshot) => snapshot.isSubmitting);
    if (state) return <output>{isSubmitting ? 'Sending' : 'Thanks'}</output>;
    return (
      <Form form={form} action={action}>
        <CustomTextField field={form.fields.text} />
      </Form>
    );
  }
  const { find } = mount(
    <StrictMode>
      <Note />
    </StrictMode>,
  );
  await userEvent.type(find('[name=text]'), 'hi{Enter}');
  await expect.poll(() => find('output')?.textContent).toBe('Thanks');
  expect(localStorage.getItem('note')).toBeNull();
});

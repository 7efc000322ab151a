import { checkbox, field, group } from '@fieldwright/core';
import { Form, SubmitButton, useForm, useWatch } from '@fieldwright/react';
import { Checkbox } from 'radix-ui';
import { useActionState, useEffect } from 'react';
import { useFormStatus } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mount, pause } from '../../../../tests/support/browser.tsx';
import { createGate, mountForm, named, press, Text } from '../../../../tests/support/form-page.tsx';

function mountPending({ hasCheck = true, ...options } = {}) {
  const [check, saving] = [createGate(), createGate()];
  const save = vi.fn(saving.wait);
  const declaration = group({
    a: field({ initialValue: 'x', asyncRules: hasCheck ? check.wait : [] }),
  });
  const page = { check, saving, save, changes: [], onSubmitProp: vi.fn() };

  function Locking({ children }) {
    const { pending, data } = useFormStatus();
    // After an async action of its own, React gives `undefined`.
    const isPending = Boolean(pending);
    useEffect(() => void page.changes.push(isPending), [isPending]);
    return (
      <fieldset disabled={pending}>
        {children}
        <output>
          {data && ['a', 'intent'].flatMap((name) => data.getAll(name).map(String)).join(' ')}
        </output>
      </fieldset>
    );
  }
  function Page() {
    const [state, action] = useActionState((_state, data) => save(data), null);
    page.form = useForm(declaration, { state, ...options });
    return (
      <Form form={page.form} action={action} onSubmit={page.onSubmitProp}>
        <Locking>
          <Text of={page.form.fields.a} />
          <SubmitButton name="intent" value="save">
            Save
          </SubmitButton>
          <SubmitButton formAction={save}>Preview</SubmitButton>
        </Locking>
      </Form>
    );
  }
  const view = mount(<Page />);
  return { ...view, ...page };
}

describe.each([
  ['a check', {}],
  ['no check', { hasCheck: false }],
  ['a check and onSubmit', { onSubmit: () => pause() }],
])(
  'with %s, useFormStatus is pending from the start to the end of the action',
  (_name, options) => {
    it.each([
      ['a press', () => press('Save'), 'x save'],
      ["the store's submit()", (form) => void form.submit(), 'x'],
      ["a button's own action", () => press('Preview'), 'x'],
    ])('after %s', async (_way, submit, data) => {
      const { form, find, check, saving, save, changes } = mountPending(options);
      await submit(form);
      await expect.poll(() => find('output').textContent).toBe(data);
      check.open(true);
      await expect.poll(() => save.mock.calls.length).toBe(1);
      await pause(100);
      expect([find('output').textContent, changes]).toEqual([data, [false, true]]);
      saving.open({ errors: {} });
      await expect.poll(() => changes).toEqual([false, true, false]);
      await expect.poll(() => form.getSnapshot().isSubmitting).toBe(false);
      expect(save).toHaveBeenCalledOnce();
    });
  },
);

it("calls no onSubmit prop for the store's submit()", async () => {
  const { form, saving, onSubmitProp } = mountPending({ hasCheck: false });
  saving.open({ errors: {} });
  expect([await form.submit(), onSubmitProp.mock.calls]).toEqual([true, []]);
});

it('is never pending for a submit that is stopped at once', async () => {
  const { changes } = mountPending();
  await userEvent.clear(named('a'));
  await press('Save');
  await pause(100);
  expect(changes).toEqual([false]);
});

it.each([
  ['a check', {}, 'Taken'],
  ['onSubmit', { onSubmit: async () => ({ errors: { a: 'Taken' } }) }, true],
])(
  'ends when %s fails, and the field that it had locked takes focus',
  async (_what, options, answer) => {
    const { check, changes, save, find } = mountPending(options);
    await press('Save');
    check.open(answer);
    await expect.poll(() => document.activeElement.name).toBe('a');
    expect([changes, save.mock.calls, find('[role=alert]').textContent]).toEqual([
      [false, true, false],
      [],
      '',
    ]);
  },
);

it('ends when an edit calls the submit off', async () => {
  const { form, changes } = mountPending();
  await press('Save');
  form.fields.a.setValue('y');
  await expect.poll(() => changes).toEqual([false, true, false]);
});

it("keeps a Radix control's value through the reset that React adds to a button's action", async () => {
  function Box({ of }) {
    return (
      <Checkbox.Root checked={useWatch(of, ({ value }) => value)} onCheckedChange={of.setValue}>
        On
      </Checkbox.Root>
    );
  }
  const preview = vi.fn();
  const { form } = mountForm(group({ on: checkbox() }), {}, ({ on }) => (
    <>
      <Box of={on} />
      <button formAction={preview}>Preview</button>
    </>
  ));
  await press('On');
  await press('Preview');
  await expect.poll(() => preview.mock.calls.length && !form.getSnapshot().isSubmitting).toBe(true);
  expect(form.getValues()).toEqual({ on: true });
});

it("sends once when the app's own listener answers each submit event with submit()", async () => {
  const action = vi.fn();
  const declaration = group({ a: field({ initialValue: 'x' }) });
  const { form, find } = mountForm(declaration, {}, () => null, { action });
  const joined = [];
  find('form').addEventListener('submit', () => joined.push(form.submit()));
  expect([await form.submit(), await Promise.all(joined)]).toEqual([true, [true]]);
  expect(action).toHaveBeenCalledOnce();
});

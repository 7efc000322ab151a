import { field, group, list } from '@fieldwright/core';
import { CustomTextField, ErrorSummary, Form, SubmitButton, useForm } from '@fieldwright/react';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keys, listenTo, mount } from '../../../../tests/support/browser.tsx';

const order = group({ name: field(), lines: list(group({ qty: field() })) });
const initialValues = { name: 'Kim', lines: [{ qty: '1' }, { qty: '99' }] };
const tooMany = () => ({ errors: { lines: [null, { qty: 'Too many' }] } });

/** Each way in which a server's answer reaches a form: a hook that gives the form and its action. */
const WAYS = {
  'from onSubmit': function useHandler(ask) {
    return [useForm(order, { initialValues, onSubmit: ask })];
  },
  'from an action': function useOwnAction(ask) {
    return [useForm(order, { initialValues }), ask];
  },
  'through setErrors': function useSetErrors(ask) {
    const form = useForm(order, {
      initialValues,
      onSubmit: async () => form.setErrors((await ask()).errors),
    });
    return [form];
  },
  'as state, after a mutation that is not awaited': function useMutation(ask) {
    const [state, setState] = React.useState();
    return [useForm(order, { initialValues, state, onSubmit: () => void ask().then(setState) })];
  },
  'as state, after a mutation that is awaited': function useAwaited(ask) {
    const [state, setState] = React.useState();
    return [useForm(order, { initialValues, state, onSubmit: () => ask().then(setState) })];
  },
  'as errors in an inline state': function useInline(ask) {
    const [errors, setErrors] = React.useState();
    const onSubmit = () => void ask().then((answer) => setErrors(answer.errors));
    return [useForm(order, { initialValues, state: { errors }, onSubmit })];
  },
  ...(React.useActionState && {
    'from useActionState': function useAction(ask) {
      const [state, action] = React.useActionState(ask, undefined);
      return [useForm(order, { initialValues, state }), action];
    },
  }),
};

function mountOrder(useWay) {
  const requests = [];
  const ask = () => new Promise((resolve) => requests.push(resolve));
  const page = {};
  function Page() {
    const [form, action] = useWay(ask);
    Object.assign(page, { form });
    const { name, lines } = form.fields;
    return (
      <Form form={form} action={action}>
        <ErrorSummary />
        {[name, ...lines.rows.map((row) => row.fields.qty)].map((each) => (
          <CustomTextField key={each.key} field={each} viewModel={{ label: each.name }} />
        ))}
        <SubmitButton>Send</SubmitButton>
      </Form>
    );
  }
  const draw = () => (
    <React.StrictMode>
      <Page />
    </React.StrictMode>
  );
  const view = mount(draw());
  const input = view.find('[name="lines.1.qty"]');
  return {
    input,
    form: page.form,
    error: input.closest('[data-part=root]').querySelector('[data-part=error]'),
    alert: view.find('[role=alert]'),
    summary: () => view.find('[data-part=link]')?.textContent,
    rerender: () => view.render(draw()),
    send: () => userEvent.click(view.find('[type=submit]')),
    async answer(given) {
      await expect.poll(() => requests.length).toBe(1);
      requests.pop()(given);
    },
    settled: () => expect.poll(() => page.form.getSnapshot().isSubmitting).toBe(false),
  };
}

describe.each(Object.entries(WAYS))('the same answer twice, %s', (_way, useWay) => {
  it('shows, is listed, is announced and takes focus each time', async () => {
    const { input, error, summary, send, answer, settled, form } = mountOrder(useWay);
    const spoken = listenTo(error);
    for (let time = 0; time < 2; time++) {
      await send();
      await expect.poll(() => [error.textContent, summary()]).toEqual(['', undefined]);
      await answer(tooMany());
      await expect
        .poll(() => [error.textContent, summary(), document.activeElement])
        .toEqual(['Too many', 'lines.1.qty: Too many', input]);
      await settled();
    }
    expect([spoken, form.getSnapshot().hasFailed]).toEqual([['Too many', 'Too many'], true]);
  });

  it('shows after an edit, and not again for a mere render', async () => {
    const { input, error, send, answer, settled, rerender } = mountOrder(useWay);
    await send();
    for (const key of '12') {
      await answer(tooMany());
      await expect
        .poll(() => [error.textContent, document.activeElement])
        .toEqual(['Too many', input]);
      await settled();
      await keys(key);
      rerender();
      expect(error.textContent).toBe('');
      await keys('{Enter}');
    }
    await answer({ errors: {} });
    await settled();
  });

  it("focuses the form's own message each time", async () => {
    const { alert, send, answer, settled } = mountOrder(useWay);
    for (let time = 0; time < 2; time++) {
      await send();
      await expect.poll(() => alert.textContent).toBe('');
      await answer({ errors: [{ message: 'Closed' }] });
      await expect
        .poll(() => [alert.textContent, document.activeElement])
        .toEqual(['Closed', alert]);
      await settled();
    }
  });
});

it('repeats an answer that comes at once to the field that has focus', async () => {
  const { input, error, settled } = mountOrder(() => WAYS['from onSubmit'](tooMany));
  const ariaNotify = vi.fn();
  Object.assign(input, { ariaNotify }).focus();
  await keys('{Enter}');
  await settled();
  await keys('{Enter}');
  await expect.poll(() => ariaNotify.mock.calls).toEqual([['Too many']]);
  expect(error.textContent).toBe('Too many');
});

it('shows the very same errors again when they are set again', async () => {
  const { form, input, error, summary } = mountOrder(WAYS['from onSubmit']);
  const { errors } = tooMany();
  for (const key of '12') {
    form.setErrors(errors);
    await expect.poll(summary).toBe('lines.1.qty: Too many');
    await userEvent.type(input, key);
    expect([error.textContent, summary()]).toEqual(['', undefined]);
  }
});

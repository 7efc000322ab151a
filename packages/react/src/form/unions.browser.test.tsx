import { choices, group, list, validateForm, variant } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import {
  ErrorSummary,
  Form,
  RadioGroup,
  Select,
  SubmitButton,
  useForm,
  useList,
  useWatch,
  When,
} from '@fieldwright/react';
import { SearchPicker } from '@fieldwright/react/pickers';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { z } from 'zod';
import { keys, mount, pause, serve } from '../../../../tests/support/browser.tsx';
import {
  createGate,
  mountForm,
  named,
  press,
  submittedTo,
  Text,
} from '../../../../tests/support/form-page.tsx';

const payment = variant('method', {
  card: group({ number: f.creditCard() }),
  bank: group({ number: f.text() }),
});
const CARD = '4242424242424242';
const choose = (name) => userEvent.click(page.getByRole('radio', { name }));
const box = (name) => page.getByRole('textbox', { name });

const Payment = ({ of: { fields, cases }, Case = When }) => (
  <>
    <RadioGroup field={fields.method} viewModel={{ label: 'Method' }} />
    <Case field={cases.card}>
      <Text of={cases.card.fields.number} viewModel={{ label: 'Card' }} />
    </Case>
    <Case field={cases.bank}>
      <Text of={cases.bank.fields.number} viewModel={{ label: 'Account' }} />
    </Case>
    <SubmitButton>Pay</SubmitButton>
  </>
);

function Hidden({ field, children }) {
  return <div hidden={!useWatch(field, ({ isActive }) => isActive)}>{children}</div>;
}

describe('a variant', () => {
  test.each([
    ['unmounted', When],
    ['hidden', Hidden],
  ])('keeps the text of a case that is %s, and posts only the chosen one', async (_how, Case) => {
    const onSubmit = vi.fn();
    const action = vi.fn();
    const order = group({ payment });
    mountForm(order, { onSubmit }, (fields) => <Payment of={fields.payment} Case={Case} />, {
      action,
    });
    await choose('card');
    await userEvent.type(box('Card'), '4242');
    await choose('bank');
    await press('Pay');
    await expect.element(box('Account')).toHaveFocus();
    await keys('DE1{Enter}');
    await expect.poll(() => action.mock.calls.length).toBe(1);

    await choose('card');
    await expect.element(box('Card')).toHaveValue('4242');
    await userEvent.fill(box('Card'), CARD);
    await press('Pay');
    await expect.poll(() => action.mock.calls.length).toBe(2);
    const values = [
      { payment: { method: 'bank', number: 'DE1' } },
      { payment: { method: 'card', number: CARD } },
    ];
    expect(submittedTo(onSubmit)).toEqual(values);
    expect(action.mock.calls.map(([data]) => validateForm(order, data).value)).toEqual(values);
  });

  test('is a whole form, which a reset takes back to its first case', async () => {
    const initialValues = { method: 'bank', number: 'DE1' };
    mountForm(payment, { initialValues }, (_fields, form) => (
      <>
        <Payment of={form} />
        <button type="reset">Reset</button>
      </>
    ));
    await userEvent.fill(box('Account'), 'DE2');
    await choose('card');
    await userEvent.type(box('Card'), '42');
    await press('Reset');
    await expect.element(box('Account')).toHaveValue('DE1');
    await expect.element(page.getByRole('radio', { name: 'bank' })).toBeChecked();
    await choose('card');
    await expect.element(box('Card')).toHaveValue('');
  });

  test('stays in a case that was typed in before hydration, whatever a draft says', async () => {
    const text = JSON.stringify({ version: 1, values: { method: 'card' } });
    const storage = { getItem: () => text, setItem() {}, removeItem() {} };
    function Page() {
      const initialValues = { method: 'bank' };
      const form = useForm(payment, { initialValues, draft: { key: 'k', storage } });
      return (
        <Form form={form}>
          <Payment of={form} />
        </Form>
      );
    }
    const { hydrate } = serve(<Page />);
    await userEvent.type(box('Account'), 'DE');
    await hydrate();
    await keys('1');
    await expect.element(box('Account')).toHaveValue('DE1');
  });

  test("is a row, whose case's field takes focus when it is added", async () => {
    function Rows({ of }) {
      const { rows, add } = useList(of, { focusNew: true });
      return (
        <>
          {rows.map(({ key, fields, cases }) => (
            <div key={key}>
              <Text of={cases.bank.fields.number} />
              <Select field={fields.method} aria-label="Method" />
            </div>
          ))}
          <button type="button" onClick={() => add({ method: 'bank' })}>
            Add
          </button>
        </>
      );
    }
    mountForm(group({ rows: list(payment) }), {}, ({ rows }) => <Rows of={rows} />);
    await press('Add');
    await expect.poll(() => document.activeElement).toBe(named('rows.0.number'));
  });
});

describe('a piped form', () => {
  const names = group({ first: f.text(), last: f.text() });
  const draw = ({ first, last }) => (
    <>
      <ErrorSummary />
      <Text of={first} />
      <Text of={last} />
      <SubmitButton>Save</SubmitButton>
    </>
  );
  const timesShown = (message) => document.body.textContent.split(message).length - 1;

  test('shows an issue on leaving its field, and one of the whole once, on submit', async () => {
    const schema = z
      .object({ first: z.string().min(2, 'Too short'), last: z.string() })
      .refine(({ first, last }) => first !== last, 'The names are alike');
    mountForm(names.pipe(schema), {}, draw);
    await userEvent.type(box('first'), 'K');
    expect(timesShown('Too short')).toBe(0);
    await keys('{Tab}');
    await expect.element(box('first')).toHaveAccessibleDescription(/Too short/);
    await userEvent.fill(box('first'), 'Kim');
    await userEvent.fill(box('last'), 'Kim');
    await press('Save');
    await expect.poll(() => document.activeElement.textContent).toBe('The names are alike');
    expect(document.querySelector('form').textContent.match(/The names are alike/g)).toHaveLength(
      1,
    );
  });

  test('waits for an async schema, and then focuses its error', async () => {
    const gate = createGate();
    const onSubmit = vi.fn();
    const schema = z.object({ first: z.string().refine(gate.wait, 'Taken'), last: z.string() });
    mountForm(names.pipe(schema), { onSubmit }, draw);
    await userEvent.fill(box('first'), 'Kim');
    await userEvent.fill(box('last'), 'Lee');
    await press('Save');
    gate.open(false);
    await expect.element(box('first')).toHaveAccessibleDescription(/Taken/);
    await expect.element(box('first')).toHaveFocus();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  function Inline({ check, onRender }) {
    const schema = z.object({
      day: z
        .string()
        .refine(check)
        .transform((text) => new Date(text)),
    });
    const form = useForm(group({ day: f.text() }).pipe(schema, check.options), {
      initialValues: { day: '2027-03-09' },
    });
    const { isValid } = useWatch(form, (snapshot) => ({
      isValid: snapshot.isValid,
      values: snapshot.values,
    }));
    onRender?.();
    return <Form form={form}>{isValid ? 'Valid' : 'Not yet'}</Form>;
  }

  test.each([
    ['sync', () => true, undefined],
    ['async', () => Promise.resolve(true), { debounceMs: 0 }],
  ])(
    'comes to rest with a %s schema that each render writes anew',
    async (_kind, check, options) => {
      const onRender = vi.fn();
      mount(
        <StrictMode>
          <Inline check={Object.assign(check, { options })} onRender={onRender} />
        </StrictMode>,
      );
      await expect.element(page.getByText('Valid')).toBeVisible();
      await pause(100);
      expect(onRender.mock.calls.length).toBeLessThan(10);
    },
  );

  test("does not run an async schema in a server's render", async () => {
    const check = Object.assign(vi.fn(), { options: { debounceMs: 0 } });
    serve(<Inline check={check} />);
    await expect.element(page.getByText('Not yet')).toBeVisible();
    await pause();
    expect(check).not.toHaveBeenCalled();
  });
});

describe('text that is left beside the tags of a case', () => {
  const post = variant('kind', {
    tagged: group({ tags: choices({ allowCustom: true }) }),
    plain: group({}),
  });
  const tagInput = () => page.getByRole('combobox').element();

  async function leaveCase() {
    const held = { onSubmit: vi.fn() };
    function Page() {
      const form = useForm(post, { initialValues: { kind: 'tagged' }, onSubmit: held.onSubmit });
      held.form = form;
      return (
        <Form form={form}>
          <RadioGroup field={form.fields.kind} viewModel={{ label: 'Kind' }} />
          <When field={form.cases.tagged}>
            <SearchPicker field={form.cases.tagged.fields.tags} viewModel={{ label: 'Tags' }} />
          </When>
        </Form>
      );
    }
    mount(
      <StrictMode>
        <Page />
      </StrictMode>,
    );
    tagInput().focus();
    await keys('one,left{Tab}');
    await choose('plain');
    return held;
  }

  test('comes back with the case, and stops its submit', async () => {
    const { form } = await leaveCase();
    expect(await form.submit()).toBe(true);
    await choose('tagged');
    await expect.poll(() => tagInput().value).toBe('left');
    expect(await form.submit()).toBe(false);
  });

  test('goes with a reset', async () => {
    const { form } = await leaveCase();
    form.reset();
    await pause();
    expect(tagInput().value).toBe('');
  });
});

import { field, group, moneyMask, validateForm } from '@fieldwright/core';
import {
  CustomTextField,
  FieldwrightProvider,
  Form,
  SubmitButton,
  useForm,
  useMask,
} from '@fieldwright/react';
import { DateField } from '@fieldwright/react/pickers';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import {
  centreOf,
  compose,
  copy,
  fill,
  insert,
  keys,
  mount,
  pause,
  placeCaret,
  textAndCaret,
  undo,
} from '../../../../tests/support/browser.tsx';

function mountField(viewModel, props = {}) {
  const view = mount(<CustomTextField viewModel={viewModel} {...props} />);
  view.input.focus();
  return view;
}

async function drop(input, text) {
  const data = { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await cdp().send('Input.dispatchDragEvent', { type, ...centreOf(input), data });
}

describe.each([
  ['a paste', async (text) => copy(text)],
  ['a drop', async (text) => (input) => drop(input, text)],
  ['a phone’s keyboard', async (text) => () => insert(text)],
])('lines that come by %s', (_way, offer) => {
  it.each([
    ['currency', '250\r\n175\r\n', '250↵175', false],
    ['currency', '\n250\r\n', '250', true],
    ['pin6', '250\n175', '250↵175', false],
    ['pin6', 'Your code is\n730518\nIt lasts 5 minutes', '730518', true],
    ['digits', '250\n175', '250↵175', false],
    ['phone', '456780\n123456', '456780↵123456', false],
    ['text', '250\n175', '250 175', true],
  ])('give %s from %j the text %j', async (type, text, shown, isValid) => {
    const bring = await offer(text);
    const { input } = mountField({ type });
    await bring(input);
    await expect.poll(() => [input.value, input.validity.valid]).toEqual([shown, isValid]);
  });
});

describe('a refused key', () => {
  it('comes back with the digit after it, with an error that says why, and undo takes both', async () => {
    const { input, part } = mountField({ type: 'currency' }, { defaultValue: '2' });
    placeCaret(input, 1);
    await keys(' 3/4{Tab}');
    await expect.poll(() => part('error').textContent).toMatch(/^A fraction must be written/);
    expect(input.value).toBe('2 3/4.00');
    input.focus();
    for (let step = 0; step < 3; step++) await undo();
    expect(input.value).toBe('2.00');
  });

  it('is forgotten once the field has been left', async () => {
    const { input } = mountField({ type: 'decimal' });
    await keys('12k');
    input.blur();
    placeCaret(input, 2);
    await keys('3');
    expect(textAndCaret(input)).toBe('123|');
  });

  it('is no part of an autofill', async () => {
    const { input } = mountField({ type: 'decimal' });
    await keys('12k');
    fill(input, '125', 'input');
    expect(input.value).toBe('125');
  });
});

it.each([
  ['date', '２０２７ー１１ー０５', '11/05/2027'],
  ['phoneUs', '２０２ー５５５ー０１４３', '(202) 555-0143'],
  ['currency', '８万', '８万'],
])('an IME commits to %s %s as %s', async (type, text, shown) => {
  const { input } = mountField({ type });
  await compose(text);
  await insert(text);
  expect(input.value).toBe(shown);
});

describe('tidying is no edit', () => {
  it.each([
    ['currency', '75', '75.00'],
    ['date', '2028-3-9', '03/09/2028'],
    ['phoneUs', '12025550143', '(202) 555-0143'],
  ])('a server’s error stays on %s', async (type, entered, tidied) => {
    const declaration = group({ it: field({ type }) });
    function Page() {
      const form = useForm(declaration, { onSubmit: () => ({ errors: { it: 'Refused' } }) });
      return (
        <Form form={form}>
          <CustomTextField field={form.fields.it} />
          <SubmitButton>Send</SubmitButton>
        </Form>
      );
    }
    const { find, part } = mount(<Page />);
    const input = find('[name=it]');
    await userEvent.type(input, `${entered}{Enter}`);
    await expect.poll(() => part('error').textContent).toBe('Refused');
    await keys('{Tab}');
    await pause();
    expect([input.value, part('error').textContent]).toEqual([tidied, 'Refused']);
  });

  it.each([
    [{}, 'k'],
    [{ limit: 2 }, '1'],
  ])('a notice stays (%j)', async (options, key) => {
    const { input, container } = mountField({ type: 'decimal', ...options });
    await keys(`07${key}`);
    await expect.poll(() => container.textContent).toMatch(/Not added/);
    input.blur();
    await pause();
    expect([input.value, container.textContent]).toEqual(['7', expect.stringMatching(/Not added/)]);
  });

  it('a notice stays under useMask', async () => {
    function Masked() {
      const { inputProps, notice, value } = useMask(moneyMask());
      return (
        <>
          <input {...inputProps} />
          <output>{`${value} ${notice}`}</output>
        </>
      );
    }
    const { input, find } = mount(<Masked />);
    await userEvent.type(input, '75k');
    input.blur();
    await pause();
    expect([input.value, find('output').textContent]).toEqual([
      '75.00',
      '75.00 Not added: only digits fit here',
    ]);
  });
});

describe.each([0, 20])('a parent that echoes after %i ms', (delay) => {
  function Parent({ viewModel, initial, echo }) {
    const [value, setValue] = useState(initial);
    const onValueChange = (next, snapshot) => {
      const store = () => setValue(echo(next, snapshot));
      if (delay) setTimeout(store, delay);
      else store();
    };
    return (
      <>
        <CustomTextField {...{ viewModel, value, onValueChange }} />
        <button onClick={() => setValue(null)}>Clear</button>
      </>
    );
  }
  const signed = { type: 'decimal', min: -100 };
  const numberOr = (nothing) => (value) => (Number.isNaN(Number(value)) ? nothing : Number(value));
  const validOr =
    (nothing) =>
    (value, { isValid }) =>
      isValid ? value : nothing;

  it.each([
    ['null for no number', signed, 5, numberOr(null), '-7', '-7'],
    ['an empty text for no number', signed, 5, numberOr(''), '-.5', '-.5'],
    ['a hundredth, times 100', signed, 5, (value) => (Number(value) / 100) * 100, '7', '7'],
    ['that as text', signed, '5', (value) => String((Number(value) / 100) * 100), '-57', '-57'],
    ['null for half a date', { type: 'date' }, '2027-01-01', validOr(null), '0309', '03/09'],
    ['null for half an email', { type: 'email' }, 'a@b.co', validOr(null), 'kim@', 'kim@'],
  ])('%s loses no key', async (_name, viewModel, initial, echo, entered, shown) => {
    const { input } = mount(<Parent {...{ viewModel, initial, echo }} />);
    placeCaret(input, 0, input.value.length);
    await keys(entered);
    await pause(100);
    expect(input.value).toBe(shown);
  });

  it('can still clear an invalid text', async () => {
    const { input, find } = mount(<Parent viewModel={{ type: 'date' }} initial="" echo={String} />);
    await userEvent.type(input, '0309');
    await pause(100);
    await userEvent.click(find('button'));
    await expect.poll(() => input.value).toBe('');
  });
});

it.each([
  ['currency', 1.1 * 3, '3.30'],
  ['currency', 100.1 - 100, '0.10'],
  ['currency', 123_456.78 * 3, '370,370.34'],
  ['decimal', 1 / 3, '0.3333333333333333'],
])('%s shows the number %d as %s', (type, value, text) => {
  const { input } = mountField({ type }, { value });
  expect([input.value, input.validity.valid]).toEqual([text, true]);
});

it('posts the conventions of a field under a provider of its own, and of a later currency', async () => {
  const declare = (currency) =>
    group({ price: field({ type: 'currency', currency }), day: field({ type: 'date' }) });
  const action = vi.fn();
  function Page({ currency }) {
    const form = useForm(declare(currency));
    return (
      <Form form={form} action={action}>
        <FieldwrightProvider locale="en-GB,en;q=0.9">
          <DateField field={form.fields.day} />
        </FieldwrightProvider>
        <CustomTextField field={form.fields.price} />
        <SubmitButton>Send</SubmitButton>
      </Form>
    );
  }
  const inIceland = (currency) => (
    <FieldwrightProvider locale="is-IS">
      <Page currency={currency} />
    </FieldwrightProvider>
  );
  const { find, render } = mount(inIceland('USD'));
  render(inIceland('EUR'));
  await userEvent.type(find('[name=day]'), '09032028');
  await userEvent.type(find('[name=price]'), '48250{Enter}');
  await expect.poll(() => action.mock.calls.length).toBe(1);
  const [data] = action.mock.calls[0];
  expect(JSON.parse(data.get('~conventions'))).toHaveProperty(['is-IS:EUR']);
  expect(validateForm(declare('EUR'), data).value).toEqual({
    price: '48250.00',
    day: '2028-03-09',
  });
});

import { createValidated, group, list, validateForm } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { Slider } from 'radix-ui';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { copy, createForm, keys, mount, pause } from '../../../../tests/support/browser.tsx';
import {
  CustomTextField,
  FieldwrightProvider,
  Form,
  RuleChecklist,
  useControl,
  useForm,
  useValidated,
  useWatch,
} from '../index.ts';
import { DateField } from '../pickers.ts';

const CENTS = { type: 'currency', currency: 'EUR', valueAs: 'minorUnits' };
const cents = (options) => f.currency({ currency: 'EUR', valueAs: 'minorUnits', ...options });

class Day {
  constructor(text) {
    this.text = text;
  }
}
const asDay = () => ({ decode: (text) => new Day(text), encode: (day) => day.text });
const asDate = () => ({ decode: (text) => new Date(text), encode: (date) => date.toISOString() });

describe('an integer field', () => {
  it.each([
    ['en-US', '1.5'],
    ['en-US', '1,5'],
    ['de-DE', '1,5'],
    ['de-DE', '1.5'],
  ])('in %s has an issue with %s, typed or pasted, until that is mended', async (locale, text) => {
    const paste = await copy(text);
    for (const enter of [() => keys(text), paste]) {
      const store = createValidated(f.integer());
      const view = mount(
        <FieldwrightProvider locale={locale}>
          <CustomTextField field={store} />
        </FieldwrightProvider>,
      );
      view.input.focus();
      await enter();
      await expect.poll(() => view.input.value).toMatch(/^1[.,]5$/);
      view.input.blur();
      await expect.poll(() => store.getSnapshot().error).toBe('Enter a whole number');
      view.input.focus();
      await keys('{End}{Backspace}{Backspace}200');
      await expect.poll(() => store.getSnapshot().result.value).toBe(1200);
    }
  });

  it('groups what is typed, takes a minus and is named after its type', async () => {
    const store = createValidated(f.integer({ min: -5000 }));
    mount(<CustomTextField field={store} />);
    const input = page.getByRole('textbox', { name: 'Whole number' });
    await userEvent.type(input, '-');
    expect(store.getSnapshot()).toMatchObject({ text: '-', value: null });
    await keys('1200');
    expect(store.getSnapshot()).toMatchObject({ text: '-1,200', value: -1200 });
  });
});

describe('the value props of a typed field', () => {
  const KEPT = {
    'the exact string': [(exact) => exact, '20'],
    'the typed value': [(_exact, { result }) => result.value ?? null, 2000],
  };

  it.each(Object.entries(KEPT))('can keep %s', async (_name, [keep, first]) => {
    let held;
    function Price({ round }) {
      const [value, setValue] = useState(first);
      held = value;
      return (
        <CustomTextField
          key={round}
          viewModel={{ ...CENTS, fractionDigits: 0, min: 10 }}
          value={value}
          onValueChange={(...change) => setValue(keep(...change))}
        />
      );
    }
    const view = mount(<Price round={1} />);
    expect(view.input.value).toBe('20');
    await userEvent.clear(view.input);
    await keys('1250');
    await expect.poll(() => held).toBe(keep('1250', { result: { value: 125_000 } }));
    expect(view.input.value).toBe('1,250');
    view.render(<Price round={2} />);
    expect(view.input.value).toBe('1,250');
  });

  it.each(['value', 'defaultValue'])('show a new %s, and go back to it on reset', async (prop) => {
    const { Form: PlainForm } = createForm();
    const price = (amount) => (
      <PlainForm>
        <CustomTextField viewModel={{ ...CENTS, fractionDigits: 0 }} {...{ [prop]: amount }} />
      </PlainForm>
    );
    const view = mount(price(2000));
    view.render(price(3000));
    expect(view.input.value).toBe('30');
    await userEvent.type(view.input, '1');
    view.find('form').reset();
    await expect.poll(() => view.input.value).toBe('30');
  });
});

describe.each([
  ['Date', asDate, (text) => new Date(text)],
  ['object', asDay, (text) => new Day(text)],
])('a decoded %s, with all written inline', (_name, codec, create) => {
  it('settles in a form, which stays clean', async () => {
    let form;
    let renders = 0;
    function Trip() {
      const day = f.date({ valueAs: codec() });
      form = useForm(group({ day, stops: list(day) }), {
        initialValues: { day: create('2027-03-09'), stops: [create('2027-03-10')] },
      });
      useWatch(form, ({ values }) => values);
      renders++;
      return <DateField field={form.fields.day} />;
    }
    const trip = () => (
      <StrictMode>
        <Trip />
      </StrictMode>
    );
    const view = mount(trip());
    const { day } = form.getValues();
    view.render(trip());
    await pause(100);
    expect(renders).toBeLessThan(9);
    expect(form.getValues().day).toBe(day);
    expect([view.input.value, form.getSnapshot().isDirty]).toEqual(['03/09/2027', false]);

    await userEvent.click(view.part('calendar-button'));
    await expect.element(page.getByRole('gridcell', { selected: true })).toHaveTextContent('9');
    await page.getByText('12', { exact: true }).click();
    await expect.poll(() => form.getChanges()).toEqual({ day: create('2027-03-12') });
  });

  it('settles in useValidated', async () => {
    const seen = new Set();
    function Born() {
      const born = useValidated(f.date({ valueAs: codec(), initialValue: create('2027-03-09') }));
      seen.add(born.value);
      return <input {...born.inputProps} data-dirty={born.isDirty} />;
    }
    const view = mount(<Born />);
    view.render(<Born />);
    view.input.focus();
    view.input.blur();
    await pause(100);
    expect([...seen]).toEqual([create('2027-03-09')]);
    expect([view.input.value, view.input.dataset.dirty]).toEqual(['03/09/2027', 'false']);
  });
});

it.each([
  ['en-US', f.integer(), 1, 1000, '1,000'],
  ['de-DE', f.integer(), 1, 1000, '1.000'],
  ['de-DE', cents(), 1, 1000, '10,00'],
  ['fr-FR', f.decimal({ valueAs: 'number' }), 0.1, 999.1, '999,1'],
])('a slider in %s shows, takes and posts numbers (%#)', async (locale, amount, step, to, text) => {
  const declaration = group({ amount });
  const onSubmit = vi.fn();
  function Amount() {
    const form = useForm(declaration, { initialValues: { amount: 999 }, onSubmit });
    const { value, setValue, controlProps } = useControl(form.fields.amount);
    return (
      <Form form={form}>
        <Slider.Root max={2000} step={step} value={[value]} onValueChange={([n]) => setValue(n)}>
          <Slider.Thumb {...controlProps} style={{ display: 'block', width: 24, height: 24 }} />
        </Slider.Root>
      </Form>
    );
  }
  const view = mount(
    <FieldwrightProvider locale={locale}>
      <Amount />
    </FieldwrightProvider>,
  );
  const thumb = page.getByRole('slider');
  await expect.element(thumb).toHaveAttribute('aria-valuenow', '999');
  thumb.element().focus();
  await keys('{ArrowRight}');
  await expect.element(thumb).toHaveAttribute('aria-valuenow', String(to));
  view.find('form').requestSubmit();
  await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ amount: to });
  const post = new FormData(view.find('form'));
  expect([post.get('amount'), validateForm(declaration, post).value]).toEqual([
    text,
    { amount: to },
  ]);
  view.find('form').reset();
  await expect.element(thumb).toHaveAttribute('aria-valuenow', '999');
});

it("is emptied by the NaN of a kit's number field", async () => {
  const store = createValidated(f.integer({ initialValue: 3, strategy: 'optional' }));
  function Clear() {
    const { setValue, controlProps } = useControl(store);
    return <input type="button" value="Clear" {...controlProps} onClick={() => setValue(NaN)} />;
  }
  await userEvent.click(mount(<Clear />).input);
  expect(store.getSnapshot()).toMatchObject({ value: null, isValid: true });
});

it('shows a checklist and a badge the exact string', () => {
  const rule = Object.assign((exact) => exact === '19.90', { message: 'Be 19.90' });
  const price = createValidated(cents({ initialValue: 1990, rules: rule }));
  const card = createValidated(
    f.creditCard({ valueAs: { decode: BigInt, encode: String }, initialValue: 4242424242424242n }),
  );
  expect(mount(<RuleChecklist field={price} />).container.textContent).toContain('Done:');
  expect(mount(<CustomTextField field={card} />).part('badge').textContent).toBe('Visa');
});

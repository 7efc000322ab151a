import { afterEach, describe, expect, it, vi } from 'vitest';
import * as f from '../../fields.ts';
import { createForm, group, list, toFormState, validateForm } from '../../index.ts';
import { formEngineOf } from './form-engine.ts';

const AS_DATE = { decode: (day) => new Date(day), encode: (date) => date.toISOString() };
const cents = (options) => f.currency({ currency: 'EUR', valueAs: 'minorUnits', ...options });
const textOf = (store) => store.getSnapshot().text;

function createStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
    isEmpty: () => !items.size,
  };
}

const load = (form, declaration, initialValues) =>
  formEngineOf(form).configure(declaration, { initialValues });

afterEach(() => vi.restoreAllMocks());

describe("an API's values", () => {
  const due = '2027-03-09T00:00:00.000Z';

  it.each([
    [f.currency(), 19.5, '19.50', '19.50'],
    [f.currency({ valueAs: 'number' }), 19.5, '19.50', 19.5],
    [f.currency({ valueAs: 'number' }), '19.5', '19.50', 19.5],
    [cents(), 1950, '19.50', 1950],
    [f.integer(), '1047', '1,047', 1047],
    [f.date(), due, '03/09/2027', '2027-03-09'],
    [f.date({ valueAs: AS_DATE }), due, '03/09/2027', new Date(due)],
    [f.date({ valueAs: AS_DATE }), '2027-03-09T23:00:00-08:00', '03/09/2027', new Date(due)],
    [f.date({ valueAs: AS_DATE }), new Date(due), '03/09/2027', new Date(due)],
  ])('show, valid and clean (%#)', (it, given, text, value) => {
    const form = createForm(group({ it }), { initialValues: { it: given } });
    expect(form.fields.it.getSnapshot()).toMatchObject({ text, value, isValid: true });
    form.fields.it.setText('1');
    form.fields.it.setText(text);
    expect([form.getSnapshot().isDirty, form.getChanges()]).toEqual([false, {}]);
  });

  it('are logged with the name and the fix, if a field cannot take them', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const declaration = group({ price: cents(), due: f.date({ valueAs: AS_DATE }) });
    const form = createForm(declaration, { initialValues: { price: 19.5, due: true } });
    expect(form.getValues()).toEqual({ price: null, due: null });
    expect(log.mock.calls.flat()).toEqual([
      expect.stringMatching(/"price" can't take the Number.*whole number of minor units/),
      expect.stringMatching(/"due" can't take the Boolean.*its decode returns/),
    ]);
  });

  it('are not new for holding a new Date of the same time', async () => {
    const declaration = group({ due: f.date({ valueAs: AS_DATE }) });
    const options = () => ({ initialValues: { due: new Date(due) }, afterSubmit: 'rebase' });
    const form = createForm(declaration, { ...options(), onSubmit() {} });
    form.fields.due.setText('04/01/2027');
    await form.submit();
    formEngineOf(form).configure(declaration, options());
    expect(textOf(form.fields.due)).toBe('04/01/2027');
  });
});

describe('an empty or unreadable field', () => {
  const declaration = group({
    stock: f.integer({ strategy: 'optional', initialValue: 5, min: -9, max: 9 }),
  });

  it('is null, which is not its default', async () => {
    const onSubmit = vi.fn();
    const form = createForm(declaration, { onSubmit });
    form.fields.stock.setText('');
    form.setValues(form.getValues());
    expect([form.getValues(), form.getChanges()]).toEqual([{ stock: null }, { stock: null }]);
    await form.submit();
    expect(onSubmit.mock.calls).toMatchObject([
      [{ stock: undefined }, { changes: { stock: null } }],
    ]);
  });

  it('is still a number when it is out of range', () => {
    const form = createForm(declaration, { initialValues: { stock: 10 } });
    expect(form.getSnapshot()).toMatchObject({ values: { stock: 10 }, isValid: false });
  });

  it('keeps its text through a load, a draft and a rejected post', async () => {
    const draft = { key: 'it', storage: createStorage(), debounceMs: 0 };
    const form = createForm(declaration, { draft });
    form.fields.stock.setText('-');
    await vi.waitFor(() => expect(draft.storage.isEmpty()).toBe(false));
    load(form, declaration, { stock: 2 });
    const state = toFormState(validateForm(declaration, new URLSearchParams('stock=-')));
    for (const each of [
      form,
      createForm(declaration, { draft }),
      createForm(declaration, { state }),
    ])
      expect(each.fields.stock.getSnapshot()).toMatchObject({ text: '-', value: null });
  });
});

it('gives when, across and derive typed values, here and on a server', async () => {
  const declaration = group({
    lines: list(group({ qty: f.integer(), price: cents() })),
    total: cents({ fractionDigits: 0 }),
    rebate: cents(),
  })
    .derive('total', ['lines'], ({ lines }) =>
      lines.reduce((sum, { qty, price }) => sum + qty * price, 0),
    )
    .when('rebate', ['total'], ({ total }) => total >= 5000)
    .across(['total', 'rebate'], ({ total, rebate }) => rebate < total || 'Too much');
  const lines = [{ qty: 2, price: 1000 }];
  const form = createForm(declaration, { initialValues: { lines, rebate: 9000 } });
  expect(form.getSnapshot()).toMatchObject({ values: { lines, total: 2000 }, isDirty: false });
  form.fields.lines.rows[0].fields.qty.setText('6');
  await form.validate();
  expect([textOf(form.fields.total), form.getSnapshot().errors]).toEqual([
    '60',
    { rebate: 'Too much' },
  ]);
  form.setValues({ rebate: 50 });
  const value = { lines: [{ qty: 6, price: 1000 }], total: 6000, rebate: 50 };
  const post = new URLSearchParams(formEngineOf(form).entries());
  for (const input of [post, form.getValues()])
    expect(validateForm(declaration, input).value).toEqual(value);
});

it('knows a row by a typed key', () => {
  const row = group({ day: f.date({ valueAs: AS_DATE }), hours: f.integer() });
  const declaration = group({ days: list(row, { key: 'day' }) });
  const [first, second] = ['2027-03-09', '2027-03-10'].map((day) => ({
    day: new Date(day),
    hours: 1,
  }));
  const form = createForm(declaration, { initialValues: { days: [first, second] } });
  const [edited] = form.fields.days.rows;
  edited.fields.hours.setValue(8);
  load(form, declaration, { days: [second, first] });
  expect(form.getValues().days).toEqual([second, { ...first, hours: 8 }]);
  form.setValues({ days: [first] });
  expect(form.fields.days.rows[0]).toBe(edited);
});

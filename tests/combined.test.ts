// Every kind of value at once, inside variants, rows and schemas.
import {
  choices,
  createForm,
  custom,
  file,
  group,
  list,
  toFormState,
  validateField,
  validateForm,
  variant,
} from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { formEngineOf } from '@fieldwright/core/internal';
import { de } from '@fieldwright/core/locales/de';
import { fromSchema } from '@fieldwright/core/schema';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createStorage, openRecord, slowly } from './support/records.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const cents = () => f.currency({ currency: 'EUR', valueAs: 'minorUnits' });
const day = () =>
  f.date({
    valueAs: {
      decode: (text) => new Date(text),
      encode: (date) => date.toISOString().slice(0, 10),
    },
  });
const pair = z.tuple([z.number(), z.number()]);
const range = () => custom({ initialValue: [0, 10], schema: pair });

const schema = z.object({
  offers: z.array(
    z.discriminatedUnion('kind', [
      z.object({
        kind: z.literal('sale'),
        id: z.int(),
        price: z.int().max(5000, 'Too dear'),
        until: z.date(),
        tags: z.array(z.enum(['a', 'b'])),
      }),
      z.object({
        kind: z.literal('loan'),
        id: z.int(),
        price: z.int(),
        days: pair,
        scan: z.file().optional(),
      }),
    ]),
  ),
});
const declared = () =>
  group({
    offers: list(
      variant('kind', {
        sale: group({
          id: f.integer(),
          price: cents(),
          until: day(),
          tags: choices({ items: ['a', 'b'], min: 0 }),
        }),
        loan: group({
          id: f.integer(),
          price: cents(),
          days: range(),
          scan: file({ strategy: 'optional' }),
        }),
      }),
    ),
  });
const derived = () =>
  fromSchema(schema, {
    fields: { 'offers.*.price': cents(), 'offers.*.until': day(), 'offers.*.days': range() },
  });

const SALE = { kind: 'sale', id: 1, price: 1990, until: new Date('2027-03-09'), tags: ['a'] };
const LOAN = { kind: 'loan', id: 2, price: 100, days: [1, 7] };
const RECORD = { offers: [SALE, LOAN] };

function postOf(form) {
  const data = new FormData();
  for (const [name, entry] of formEngineOf(form).entries()) data.append(name, entry);
  return data;
}
const rowOf = (form, index, kind) => form.fields.offers.rows[index].cases[kind].fields;

describe.each([
  ['declared', declared],
  ['piped', () => declared().pipe(schema)],
  ['derived', derived],
])('a %s form', (_how, declare) => {
  const page = declare();

  test.each([undefined, de])(
    'gives one value to onSubmit, from its post and from an object',
    async (language) => {
      const onSubmit = vi.fn();
      const form = createForm(page, { initialValues: RECORD, onSubmit, ...language });
      expect(form.getSnapshot().isDirty).toBe(false);
      const scan = new File(['x'], 'scan.pdf');
      rowOf(form, 1, 'loan').scan.setValue(scan);
      await form.submit();
      const value = { offers: [SALE, { ...LOAN, scan }] };
      expect(onSubmit.mock.calls[0]).toMatchObject([value, { changes: value }]);
      expect(validateForm(page, postOf(form), language).value).toEqual(value);
      expect(validateForm(page, form.getValues()).value).toEqual(value);
      expect(validateField(page, 'offers.0.price', postOf(form), language).value).toBe(1990);
    },
  );

  test('keeps an amount through a refetch, a rebase and a reset', async () => {
    const { form, load } = openRecord(page, RECORD, { onSubmit: slowly(), afterSubmit: 'rebase' });
    rowOf(form, 0, 'sale').price.setText('25');
    load({ offers: [LOAN, { ...SALE, tags: ['b'] }] }, {}, declare());
    const saved = { offers: [LOAN, { ...SALE, price: 2500, tags: ['b'] }] };
    void form.submit();
    await vi.runAllTimersAsync();
    expect(form.getSnapshot().isDirty).toBe(false);
    form.fields.offers.rows[1].fields.kind.setValue('loan');
    form.fields.offers.remove(0);
    form.reset();
    expect(form.getValues()).toMatchObject(saved);
    form.setValues(form.getValues());
    expect(form.getChanges()).toEqual({});
  });

  test('gives a waiting submit typed values after a load', async () => {
    const onSubmit = slowly(() => ({ values: { offers: [SALE, { ...LOAN, price: 300 }] } }));
    const form = createForm(page, { initialValues: RECORD, onSubmit, afterSubmit: 'rebase' });
    void form.submit();
    rowOf(form, 0, 'sale').price.setValue(2000);
    void form.submit();
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.calls[1][0]).toEqual({
      offers: [
        { ...SALE, price: 2000 },
        { ...LOAN, price: 300 },
      ],
    });
  });

  test.each([false, true])('opens its draft, with the record late: %s', async (isLate) => {
    const draft = { key: 'page', storage: createStorage() };
    const first = createForm(page, { initialValues: RECORD, draft });
    rowOf(first, 0, 'sale').price.setValue(2500);
    rowOf(first, 1, 'loan').days.setValue([2, 3]);
    rowOf(first, 1, 'loan').scan.setValue(new File(['x'], 'scan.pdf'));
    first.fields.offers.add({ ...SALE, id: 3, price: 700 });
    await vi.runAllTimersAsync();
    const { form, load } = openRecord(page, isLate ? undefined : RECORD, { draft });
    await vi.runAllTimersAsync();
    load(RECORD);
    expect(form.getValues()).toEqual({
      offers: [
        { ...SALE, price: 2500 },
        { ...LOAN, days: [2, 3], scan: null },
        { ...SALE, id: 3, price: 700 },
      ],
    });
  });

  test('shows a rejected post as it was sent', () => {
    const first = createForm(page, { initialValues: RECORD });
    const state = toFormState(validateForm(page, postOf(first)), { 'offers.1.price': 'No' });
    const form = createForm(page, { state: JSON.parse(JSON.stringify(state)) });
    expect(form.getValues()).toEqual(first.getValues());
    expect(form.getSnapshot().errors).toEqual({ 'offers.1.price': 'No' });
  });

  test('autosaves once, and comes to rest', async () => {
    const onSave = slowly((changes) => ({ values: changes }));
    const form = createForm(page, { initialValues: RECORD, autosave: { onSave } });
    rowOf(form, 0, 'sale').until.setText('04/01/2027');
    await vi.runAllTimersAsync();
    expect(onSave.mock.calls).toEqual([
      [{ offers: [{ ...SALE, until: new Date('2027-04-01') }, LOAN] }],
    ]);
    expect(form.getSnapshot()).toMatchObject({ isDirty: false, autosave: { status: 'saved' } });
  });
});

test('an optional object or list that has been emptied is null in the changes', async () => {
  const onSubmit = vi.fn();
  const optional = z.object({
    address: z.object({ town: z.string().min(1), isWork: z.boolean() }).optional(),
    phones: z.array(z.string()).min(1).optional(),
  });
  const initialValues = { address: { town: 'Nice', isWork: false }, phones: ['1'] };
  const form = createForm(fromSchema(optional), { initialValues, onSubmit });
  form.setValues({ address: { town: '' }, phones: [] });
  await form.submit();
  const [value, { changes }] = onSubmit.mock.calls[0];
  expect([value, changes]).toEqual([{}, { address: null, phones: null }]);
});

describe('the changes under a transform', () => {
  const offer = z.object({ title: z.string(), price: z.number(), isFree: z.boolean() });
  const toFree = (value) => ({ ...value, price: value.isFree ? 0 : value.price });
  const initialValues = { title: 'Figs', price: 5, isFree: false };

  async function savesOf(declaration) {
    const onSave = vi.fn();
    const form = createForm(declaration, { initialValues, autosave: { onSave } });
    for (const values of [{ isFree: true }, { title: 'Nuts' }, { isFree: false }]) {
      form.setValues(values);
      await vi.runAllTimersAsync();
    }
    return onSave.mock.calls.flat();
  }

  test('hold a member whose output follows from another, there and back', async () => {
    expect(await savesOf(fromSchema(offer.transform(toFree)))).toEqual([
      { isFree: true, price: 0 },
      { title: 'Nuts' },
      { isFree: false, price: 5 },
    ]);
  });

  test('are the whole output of an async schema', async () => {
    const saves = await savesOf(
      fromSchema(offer.transform((value) => Promise.resolve(toFree(value)))),
    );
    expect(saves.at(-1)).toEqual({ title: 'Nuts', price: 5, isFree: false });
  });
});

test('a loaded null does not tick a nullable checkbox that is ticked by default', () => {
  const settings = fromSchema(z.object({ isOn: z.boolean().nullable().default(true) }));
  expect(createForm(settings).getValues()).toEqual({ isOn: true });
  expect(createForm(settings, { initialValues: { isOn: null } }).getValues()).toEqual({
    isOn: false,
  });
});

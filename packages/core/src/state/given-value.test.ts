import {
  checkbox,
  checkGroup,
  choice,
  createForm,
  createValidated,
  group,
  list,
  moneyMask,
  richText,
} from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { phoneMask } from '../fields/world-phone.ts';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const logged = () => vi.mocked(console.error).mock.calls.flat();

/** Each way for a program to give a store a value. */
const WAYS = {
  initialValue: (spec, initialValue) => createValidated({ ...spec, initialValue }),
  setValue(spec, value) {
    const store = createValidated(spec);
    store.setValue(value);
    return store;
  },
  reset(spec, initialValue) {
    const store = createValidated({ ...spec, initialValue });
    store.setValue('');
    store.reset();
    return store;
  },
};

describe.each(Object.entries(WAYS))("an API's value, by %s", (way, give) => {
  it.each([
    [f.currency(), 19.5, '19.50', '19.50'],
    [{ mask: moneyMask() }, 1047, '1,047.00', '1047.00'],
    [f.currency(), 0.1 + 0.2, '0.30', '0.30'],
    [f.decimal(), 1e-7, '0.0000001', '0.0000001'],
    [f.text(), 7, '7', '7'],
    [f.text(), -0, '0', '0'],
    [f.text(), 1e21, '1000000000000000000000', '1000000000000000000000'],
    [f.text(), 9007199254740993n, '9007199254740993', '9007199254740993'],
    [f.text(), 'one\r\ntwo', 'one\ntwo', 'one\ntwo'],
    [f.date(), '2027-03-09T00:00:00.000Z', '03/09/2027', '2027-03-09'],
    [f.date(), '2027-03-09T23:30:00-08:00', '03/09/2027', '2027-03-09'],
    [f.date(), '2027-03-09 00:30:00.123456+13', '03/09/2027', '2027-03-09'],
    [f.date(), new Date('2027-03-09'), '03/09/2027', '2027-03-09'],
    [f.date({ valueFormat: 'dd.MM.yyyy' }), '2027-03-09', '03/09/2027', '09.03.2027'],
    [f.date({ displayFormat: 'MM/yyyy' }), '2027-03-01T00:00:00Z', '03/2027', '2027-03'],
    [f.cardExpiry(), '2049-04-30T00:00:00Z', '04/49', '2049-04'],
    [f.cardExpiry(), '04/49', '04/49', '2049-04'],
    [f.phoneUs(), 2025550143, '(202) 555-0143', '2025550143'],
    [f.phoneUs(), '+1 202-555-0143', '(202) 555-0143', '2025550143'],
    [{ mask: phoneMask({ country: 'GB' }) }, '+44 20 7946 0123', '020 7946 0123', '+442079460123'],
  ])('is taken (%#)', (spec, given, text, value) => {
    const isDirty = way === 'setValue';
    expect(give(spec, given).getSnapshot()).toMatchObject({ text, value, isValid: true, isDirty });
    expect(logged()).toEqual([]);
  });

  let count = 0;
  it.each([
    [f.text(), { id: 'secret' }, 'a string'],
    [f.text(), true, 'a string'],
    [f.text(), 2 ** 53 + 2, 'a string'],
    [f.phoneUs(), 202555.0143, 'a string'],
    [f.currency(), NaN, 'a decimal string'],
    [f.currency(), Infinity, 'a decimal string'],
    [f.currency(), '1,250.50', 'a decimal string'],
    [f.date(), '03/09/2027', 'yyyy-MM-dd'],
    [f.date(), 'secret', 'yyyy-MM-dd'],
    [f.date(), 1804550400000, 'yyyy-MM-dd'],
    [f.date(), new Date('2027-03-09T22:10:00Z'), 'yyyy-MM-dd'],
    [f.date(), new Date(NaN), 'yyyy-MM-dd'],
    [checkbox(), 1, 'true or false'],
    [choice(), { id: 7 }, "an item's id"],
    [checkGroup({ items: ['a'] }), 'a', 'an array of ids'],
    [richText(), '<b>secret</b>', 'an array of runs'],
  ])('is an issue, and is logged once, if it cannot be taken (%#)', (spec, given, fix) => {
    const name = `${way}${count++}`;
    give({ ...spec, name }, given);
    expect(give({ ...spec, name }, given).getSnapshot().isValid).toBe(false);
    expect(logged()).toEqual([expect.stringMatching(`"${name}".* Give it .*${fix}`)]);
    expect(logged()[0]).not.toContain('secret');
  });

  it('is not logged if a person may have left it half typed', () => {
    expect(give(f.date(), '03/0').getSnapshot()).toMatchObject({ text: '03/0', isValid: false });
    expect(logged()).toEqual([]);
  });
});

it.each(['Asia/Tokyo', 'America/Los_Angeles'])('takes a midnight for its day in %s', (zone) => {
  vi.stubEnv('TZ', zone);
  const values = [new Date(2027, 2, 9), new Date('2027-03-09')].map(
    (initialValue) => createValidated(f.date({ initialValue })).getSnapshot().value,
  );
  expect(values).toEqual(['2027-03-09', '2027-03-09']);
});

describe('a value that is changed back', () => {
  const items = [7, 8];
  const columns = [['09', '10'], ['31']];
  it.each([
    [choice(), 7, '8', '7'],
    [choice({ items }), '7', 8, 7],
    [choice({ items, toValue: (id) => ({ id }) }), 7, { id: 8 }, { id: 7 }],
    [choice({ items, asRecord: true }), { 7: true, 8: false }, { 8: true }, { 7: true }],
    [choice({ columns, displayFormat: '{0}/{1}' }), ['09', '31'], '10/31', '09/31'],
    [checkGroup({ items }), [8, 7], { 7: true }, { 7: true, 8: true }],
    [checkGroup({ items }), { 7: false }, { 7: true }, {}],
    [checkGroup({ items, saveUnselected: true }), [], { 7: true }, { 7: false, 8: false }],
    [richText(), [{ text: 'a', bold: false }, { text: '\r\n' }], [], [{ text: 'a\n' }]],
    [f.currency(), 19.5, '19.51', '019.500'],
    [f.digits(), 5, '6', '5'],
  ])('is clean, however it is spelt (%#)', (spec, initialValue, other, back) => {
    const store = createValidated({ ...spec, initialValue });
    store.setValue(other);
    expect(store.getSnapshot().isDirty).toBe(true);
    store.setValue(back);
    expect(store.getSnapshot().isDirty).toBe(false);
  });

  it.each([
    ['03/09/2027', '2027-03-09'],
    [{}, ''],
  ])('is dirty if it only looks like one that was not taken (%#)', (initialValue, value) => {
    const store = createValidated(f.date({ initialValue }));
    store.setValue(value);
    expect(store.getSnapshot().isDirty).toBe(true);
  });
});

describe("a form that is given an API's values", () => {
  const line = group({ id: f.text(), price: f.currency(), due: f.date() });
  const order = group({ lines: list(line) });
  const given = { id: 7, price: 19.5, due: '2027-03-09T00:00:00.000Z' };

  it.each([
    ['initialValues', { lines: [given] }, () => {}, false],
    ['setValues', undefined, (form) => form.setValues({ lines: [given] }), true],
    ['reset', undefined, (form) => form.reset({ lines: [given] }), false],
    ['add', undefined, (form) => form.fields.lines.add(given), true],
  ])('takes them by %s', (_way, initialValues, give, isDirty) => {
    const form = createForm(order, { initialValues });
    give(form);
    expect(form.getValues().lines).toEqual([{ id: '7', price: '19.50', due: '2027-03-09' }]);
    expect(form.getSnapshot()).toMatchObject({ isValid: true, isDirty });
    expect(logged()).toEqual([]);
  });

  it('logs what it cannot take once for all rows, by its name', () => {
    const lines = [1, 2].map((id) => ({ ...given, id, price: { cents: 1950 } }));
    createForm(order, { initialValues: { lines } });
    expect(logged()).toEqual([expect.stringContaining('"lines.0.price"')]);
  });

  it("logs nothing of a draft, which holds the person's own text", () => {
    const stored = JSON.stringify({ version: 1, values: { due: 'next week' } });
    const storage = { getItem: () => stored, setItem() {}, removeItem() {} };
    const form = createForm(line, { draft: { key: 'line', storage } });
    expect([form.getValues().due, logged()]).toEqual(['next week', []]);
  });
});

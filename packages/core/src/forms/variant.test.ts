import * as f from '@fieldwright/core/fields';
import {
  checkbox,
  group,
  list,
  minLength,
  toFormState,
  validateField,
  validateForm,
  variant,
} from '@fieldwright/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const CARD = '4242424242424242';
const payment = variant('method', {
  card: group({ number: f.creditCard(), keep: checkbox() }),
  bank: group({ number: f.text({ rules: minLength(3) }) }),
  invoice: group({}),
});
const order = group({ payment });
const post = (text) => new URLSearchParams(text);

describe('a variant on the server', () => {
  test.each([
    [
      `payment.number=4242+4242+4242+4242&payment.method=card`,
      { method: 'card', number: CARD, keep: false },
    ],
    [
      'payment.method=bank&payment.number=42 42&payment.keep=on',
      { method: 'bank', number: '42 42' },
    ],
    ['payment.method=invoice&payment.number=x', { method: 'invoice' }],
  ])('reads %s by its case, as it does a plain object', (text, value) => {
    expect(validateForm(order, post(text)).value).toStrictEqual({ payment: value });
    expect(validateForm(order, { payment: { ...value, stray: 1 } }).value).toStrictEqual({
      payment: value,
    });
  });

  test.each([
    undefined,
    {},
    { method: 'cash' },
    { method: 'constructor' },
    { method: ['card'] },
    { method: {} },
  ])('refuses the tag of %j, and says nothing of any case', (given) => {
    expect(Object.keys(validateForm(order, { payment: given }).errors)).toEqual(['payment.method']);
  });

  test('refuses two tags in one post, and what is no object', () => {
    const twice = post('payment.method=invoice&payment.method=bank');
    expect(Object.keys(validateForm(order, twice).errors)).toEqual(['payment.method']);
    for (const input of [{ payment: 'card' }, { payment: [] }, post('payment=card')])
      expect(validateForm(order, input).issues).toMatchObject([
        { code: 'invalidType', path: ['payment'] },
      ]);
  });

  test('runs no rule of another case', () => {
    const rule = vi.fn(() => false);
    const either = variant('kind', { a: group({ x: f.text({ rules: rule }) }), b: group({}) });
    expect(validateForm(either, { kind: 'b', x: 'x' }).value).toEqual({ kind: 'b' });
    expect(rule).not.toHaveBeenCalled();
  });

  test('is a whole form, a row, and a case within a case', () => {
    expect(payment['~standard'].validate({ method: 'invoice' })).toEqual({
      value: { method: 'invoice' },
    });
    const nested = list(variant('when', { now: group({ payment }), later: group({}) }));
    const text = '0.when=later&1.when=now&1.payment.method=bank&1.payment.number=abc';
    expect(validateForm(nested, post(text)).value).toEqual([
      { when: 'later' },
      { when: 'now', payment: { method: 'bank', number: 'abc' } },
    ]);
  });

  test('pays for its case within the limits', () => {
    const rows = variant('kind', { a: group({ rows: list(f.text()) }), b: group({}) });
    const limits = { rows: 2 };
    for (const input of [
      { kind: 'a', rows: ['1', '2', '3'] },
      post('kind=a&rows.0=1&rows.1=2&rows.2=3'),
    ])
      expect(validateForm(rows, input, { limits }).issues).toMatchObject([
        { params: { limit: 'rows' } },
      ]);
    expect(validateForm(rows, post('kind=b&rows.9000=1'), { limits }).isValid).toBe(true);
  });

  test('sends back the texts of the chosen case only', () => {
    const result = validateForm(
      order,
      post('payment.method=bank&payment.number=ab&payment.keep=on'),
    );
    expect(toFormState(result).texts).toEqual({ 'payment.method': 'bank', 'payment.number': 'ab' });
  });

  test('checks one field by the chosen case, and takes one of another case as inactive', () => {
    const input = { payment: { method: 'bank', number: 'ab' } };
    expect(validateField(order, 'payment.number', input).issues).toMatchObject([
      { code: 'minLength' },
    ]);
    expect(validateField(order, 'payment.keep', input)).toMatchObject({
      isValid: true,
      value: undefined,
    });
    expect(() => validateField(order, 'payment.iban', input)).toThrow('no field "payment.iban"');
  });

  test("keeps a case's relations and its schema, which does not see the tag", () => {
    const sized = variant('shape', {
      square: group({ side: f.text(), hasNote: checkbox(), note: f.text() })
        .when('note', ['hasNote'], ({ hasNote }) => hasNote)
        .pipe(z.strictObject({ side: z.coerce.number(), hasNote: z.boolean() })),
    }).pipe(z.object({ shape: z.string().toUpperCase(), side: z.number().max(5, 'Too wide') }));
    expect(validateForm(sized, { shape: 'square', side: '4' }).value).toEqual({
      shape: 'SQUARE',
      side: 4,
    });
    expect(validateForm(sized, { shape: 'square', side: '6' }).errors).toEqual({
      side: ['Too wide'],
    });
    expect(Object.keys(validateForm(sized, {}).errors)).toEqual(['shape', 'side']);
  });
});

test.each([
  [() => variant({ card: group({}) }), 'Call variant with a name and its cases'],
  [() => variant('method', {}), 'Call variant with a name and its cases'],
  [() => variant('method', group({})), 'Call variant with a name and its cases'],
  [() => variant('a.b', { card: group({}) }), 'cannot be named "a.b"'],
  [() => variant('method', { card: f.text() }), 'The case "card" must be a group'],
  [() => variant('method', { card: group({ method: f.text() }) }), 'declares "method"'],
  [() => variant('method', { card: group({}) }, { initialValue: 'cash' }), 'no case "cash"'],
  [() => list(payment, { key: 'number' }), 'must name a field of its row'],
])('a faulty variant throws: %#', (declare, message) => {
  expect(declare).toThrow(message);
});

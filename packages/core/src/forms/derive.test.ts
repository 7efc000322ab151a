import { describe, expect, it, vi } from 'vitest';
import * as f from '../fields.ts';
import {
  checkbox,
  checkGroup,
  group,
  list,
  parseForm,
  toFormState,
  validateField,
  validateForm,
  validateFormAsync,
} from '../index.ts';

const line = group({ qty: f.decimal(), price: f.decimal(), amount: f.currency() }).derive(
  'amount',
  ['qty', 'price'],
  ({ qty, price }) => Number(qty) * Number(price),
);
// The total comes first, to show that the order of the members is of no account.
const order = group({ total: f.currency({ max: 100 }), lines: list(line) }).derive(
  'total',
  ['lines'],
  ({ lines }) => lines.reduce((sum, { amount }) => sum + Number(amount), 0),
);
const post = (texts: Record<string, string>) => new URLSearchParams(texts);
const TWO_AT_THREE = { 'lines.0.qty': '2', 'lines.0.price': '3' };

describe('a field that is always computed', () => {
  const expected = { total: '6.00', lines: [{ qty: '2', price: '3', amount: '6.00' }] };

  it.each([
    ['left out', post(TWO_AT_THREE)],
    ['posted wrong', post({ ...TWO_AT_THREE, total: '1', 'lines.0.amount': '1' })],
    ['posted twice', new URLSearchParams([...post(TWO_AT_THREE), ['total', '1'], ['total', '2']])],
    ['of another type', { total: {}, lines: [{ qty: '2', price: '3', amount: false }] }],
  ])('has its computed value when it is %s', async (_how, input) => {
    expect(validateForm(order, input).value).toStrictEqual(expected);
    expect(Object.keys(parseForm(order, input))).toEqual(['total', 'lines']);
    expect(await order['~standard'].validate(input)).toEqual({ value: expected });
    expect(validateField(order, 'total', input).value).toBe('6.00');
    expect(validateField(order, 'lines.0.amount', input).value).toBe('6.00');
  });

  it('takes a number without the noise of its arithmetic', () => {
    expect(parseForm(line, { qty: '3', price: '1.1' }).amount).toBe('3.30');
  });

  it('is held to its own rules', () => {
    const input = { total: '1', lines: [{ qty: '50', price: '3' }] };
    expect(validateForm(order, input).issues).toMatchObject([{ path: ['total'], code: 'atMost' }]);
    expect(validateField(order, 'total', input).isValid).toBe(false);
  });

  it('adds no issue and has no value while what it is computed from is invalid', () => {
    const input = { total: '6', lines: [{ qty: 'many', price: '3', amount: '6' }] };
    const result = validateForm(order, input);
    expect(Object.keys(result.errors)).toEqual(['lines.0.qty']);
    expect(result.partial).toStrictEqual({ lines: [{ price: '3' }] });
    expect(() => parseForm(order, input)).toThrow(/^lines\.0\.qty/);
    expect(validateField(order, 'total', input)).toMatchObject({ isValid: true, value: undefined });
  });

  it('gives its async rules the computed value', async () => {
    const asyncRules = vi.fn(async (code: string) => code !== 'KIM' || 'Taken');
    const user = group({ name: f.text(), code: f.text({ asyncRules }) }).derive(
      'code',
      ['name'],
      ({ name }) => name.toUpperCase(),
    );
    const taken = await validateFormAsync(user, { name: 'kim', code: 'FREE' });
    expect(taken.errors).toEqual({ code: ['Taken'] });
    await validateFormAsync(user, { name: '', code: 'FREE' });
    expect(asyncRules.mock.calls.map(([code]) => code)).toEqual(['KIM']);
  });

  it('is not sent back as it was posted', () => {
    const input = post({ ...TWO_AT_THREE, total: '1', 'lines.0.amount': '1' });
    const { texts } = toFormState(validateForm(order, input), { '': 'Try later' });
    expect(texts).toMatchObject(TWO_AT_THREE);
    expect(Object.keys(texts).filter((name) => /total|amount/.test(name))).toEqual([]);
  });

  it('is seen by when, across and other derivations, and computed once', () => {
    const double = vi.fn(({ a }) => Number(a) * 2);
    const form = group({ why: f.text(), c: f.decimal(), b: f.decimal(), a: f.decimal() })
      .derive('c', ['b'], ({ b }) => Number(b) + 1)
      .derive('b', ['a'], double)
      .when('why', ['c'], ({ c }) => Number(c) > 10)
      .across(['b', 'a'], ({ b }) => b !== '4' || 'Not four');
    expect(validateForm(form, { a: '1', c: '99' }).value).toStrictEqual({ a: '1', b: '2', c: '3' });
    expect(double).toHaveBeenCalledTimes(1);
    expect(Object.keys(validateForm(form, { a: '5', c: '1' }).errors)).toEqual(['why']);
    expect(validateForm(form, { a: '2', b: '1' }).errors).toEqual({ a: ['Not four'] });
    expect(Object.keys(validateForm(form, { a: '', b: '4', c: '99' }).errors)).toEqual(['a']);
  });

  it('gets undefined for an inactive member, and is not computed while it is inactive itself', () => {
    const compute = vi.fn(({ off }) => 10 - Number(off ?? 0));
    const form = group({
      isPaid: checkbox(),
      hasOff: checkbox(),
      off: f.decimal(),
      due: f.decimal(),
    })
      .when('off', ['hasOff'], ({ hasOff }) => hasOff)
      .when('due', ['isPaid'], ({ isPaid }) => !isPaid)
      .derive('due', ['off'], compute);
    expect(parseForm(form, { isPaid: true, due: '1' })).not.toHaveProperty('due');
    expect(compute).not.toHaveBeenCalled();
    expect(parseForm(form, { off: 'junk' }).due).toBe('10');
    expect(parseForm(form, { hasOff: true, off: '3' }).due).toBe('7');
  });

  it.each([
    [f.text({ strategy: 'optional', initialValue: 'a', emptyValue: null }), null],
    [checkbox({ initialValue: true }), false],
    [checkGroup({ items: ['a'], strategy: 'optional', initialValue: { a: true } }), {}],
  ])('is empty, and not its default, when nothing is computed', (to, empty) => {
    const form = group({ from: f.text(), to }).derive('to', ['from'], () => undefined);
    expect(parseForm(form, { from: 'x' }).to).toEqual(empty);
  });
});

it('takes what was posted for a field that is derived until it is edited', () => {
  const compute = vi.fn(() => 'computed');
  const page = group({ title: f.text(), slug: f.text() }).derive('slug', ['title'], compute, {
    until: 'edited',
  });
  expect(parseForm(page, { title: 'A', slug: 'mine' }).slug).toBe('mine');
  expect(Object.keys(validateForm(page, { title: 'A', slug: '' }).errors)).toEqual(['slug']);
  const { texts } = toFormState(validateForm(page, post({ title: '', slug: 'mine' })));
  expect(texts).toEqual({ title: '', slug: 'mine' });
  expect(compute).not.toHaveBeenCalled();
});

describe('a faulty declaration', () => {
  const base = group({ a: f.text(), b: f.text(), c: f.text(), rows: list(f.text()) });
  const any = () => 'x';
  const yes = () => true;

  it.each([
    [() => base.derive('rows', ['a'], any), /"rows" is a list/],
    [() => base.derive('z', ['a'], any), /"z", which is not in the group/],
    [() => base.derive('a', ['z'], any), /"z", which is not in the group/],
    [() => base.derive('a', [], any), /array of names and a function/],
    [() => base.derive('a', ['b']), /array of names and a function/],
    [() => base.derive('a', ['b'], any, { until: 'edit' }), /Unknown until "edit"/],
    [() => base.derive('a', ['b'], any).derive('a', ['c'], any), /already derived/],
    [() => base.derive('a', ['a'], any), /from itself/],
    [() => base.derive('a', ['b'], any).derive('b', ['a'], any), /from itself/],
    [() => base.when('b', ['a'], yes).derive('a', ['b'], any), /from itself/],
    [() => base.derive('a', ['b'], any).when('b', ['a'], yes), /cannot depend on "b"/],
  ])('is refused: %#', (declare, message) => expect(declare).toThrow(message));

  it('leaves the group that it was made from as it was', () => {
    base.derive('a', ['b'], any);
    expect(parseForm(base, { a: '1', b: '2', c: '3' }).a).toBe('1');
  });
});

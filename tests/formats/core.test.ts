import { FORMATTER_EXAMPLES, RULE_EXAMPLES, TYPE_EXAMPLES } from 'virtual:examples';
import { runInThisContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { DIRECTIONS, imported, required } from './copies.ts';
import { declareOrder } from './order.ts';

/** An example's rule or formatter, made of one copy's exports. */
const make = (source, { core }) =>
  runInThisContext(`({ ${Object.keys(core).join()} }) => ${source}`)(core);

const POST = {
  name: 'Ada',
  'password.password': 'plum tree 7',
  'password.confirmation': 'plum tree 7',
  phone: '020 7946 0123',
  country: 'US',
  zip: '12345',
  from: '03/09/2027',
  to: '03/10/2027',
  extras: 'card',
  terms: 'on',
  'prices.0': '1,234.5',
};

const POSTS: [name: string, changes: object, invalid: string[]][] = [
  ['a valid post', {}, []],
  ['an inactive member', { country: 'FR', zip: 'x' }, []],
  ['an active member', { zip: '12' }, ['zip']],
  ['a rule across members', { to: '03/08/2027' }, ['to']],
  ['an async rule', { name: 'taken' }, ['name']],
  ['presence', { name: ' ', terms: '', country: '' }, ['name', 'country', 'terms']],
  ['a limit', { note: 'too long' }, ['note']],
  ['a pair', { 'password.confirmation': 'plum tree 8' }, ['password.confirmation']],
  ['too many rows', { 'prices.1': '1', 'prices.2': '2' }, ['prices']],
];

it('has two copies, whose React packages each have a core of their own', () => {
  expect(required.core.group).not.toBe(imported.core.group);
  expect(required.react.FieldType).toBe(required.core.FieldType);
  expect(imported.react.FieldType).toBe(imported.core.FieldType);
  expect(required.react.FieldType).not.toBe(imported.react.FieldType);
});

describe.each(DIRECTIONS)('$name', ({ maker, user }) => {
  const { core } = user;

  it.each(RULE_EXAMPLES)('the rule $source', ({ source, input, message }) => {
    const rule = make(source, maker);
    const { issues, warnings } = core.validate(input, [rule]);
    expect([...issues, ...warnings][0].message).toBe(message);
    for (const value of [input, '', undefined, 7, {}]) {
      for (const wrap of [() => rule, (by) => by.core.not(rule), (by) => by.core.or(rule, rule)]) {
        const check = (by) => by.core.validate(value, [wrap(by)], maker.german.de);
        expect(check(user)).toEqual(check(maker));
      }
    }
  });

  it.each(FORMATTER_EXAMPLES)('the formatter $source', ({ source, input, output }) => {
    expect(core.format(input, [make(source, maker)])).toEqual(output);
  });

  it.each(TYPE_EXAMPLES)('the type $type', ({ type, entered, value }) => {
    const declared = maker.f[type]();
    expect(core.validateText(entered, declared)).toMatchObject({ isValid: true, value });
    for (const text of [entered, '', '1', '§§']) {
      const run = (by) => {
        const store = by.core.createValidated(declared);
        store.setText(text);
        const post = new URLSearchParams({ it: text });
        return [store.getSnapshot(), by.core.validateForm(by.core.group({ it: declared }), post)];
      };
      expect(run(user)).toEqual(run(maker));
    }
  });

  it('lets a presence rule stand in for the built-in one', () => {
    const rules = [maker.core.withMessage(maker.core.notEmpty, 'Say something')];
    const { issues } = core.validate('', { rules, required: true });
    expect(issues.map(({ message }) => message)).toEqual(['Say something']);
  });

  it.each(POSTS)('checks %s', async (_name, changes, invalid) => {
    const post = new URLSearchParams({ ...POST, ...changes });
    const own = await core.validateFormAsync(declareOrder(user), post);
    expect(Object.keys(own.errors ?? {})).toEqual(invalid);
    for (const order of [declareOrder(maker), declareOrder(maker, user), declareOrder(user, maker)])
      expect(await core.validateFormAsync(order, post)).toEqual(own);
  });

  it('makes a state of a result, which still shows no password', async () => {
    const post = new URLSearchParams({ ...POST, zip: '12' });
    const result = await maker.core.validateFormAsync(declareOrder(maker), post);
    const state = core.toFormState(result);
    expect(state).toEqual(maker.core.toFormState(result));
    expect(state.texts).toMatchObject({ zip: '12', 'prices.0': '1,234.5' });
    expect(Reflect.ownKeys(result)).toEqual(Object.keys(result));
    expect(() => core.toFormState({ ...result })).toThrow('not a copy');
  });

  it('knows a FormError, and takes nothing else for one', () => {
    const declared = maker.core.group({ email: maker.f.email() });
    expect(() => maker.core.parseForm(declared, {})).toThrow(core.FormError);
    class FormError extends Error {
      name = 'FormError';
    }
    class Narrower extends core.FormError {}
    for (const other of [new FormError(), new Error(), null, 'FormError', core.FormError])
      expect(other instanceof core.FormError).toBe(false);
    expect(new Narrower([]) instanceof maker.core.FormError).toBe(true);
    expect(new Narrower([]) instanceof Narrower).toBe(true);
    expect(new maker.core.FormError([]) instanceof Narrower).toBe(false);
  });
});

import { runInNewContext } from 'node:vm';
import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import {
  and,
  createForm,
  createValidated,
  defineRule,
  field,
  group,
  isEmail,
  not,
  or,
  parseForm,
  passwordPair,
  richText,
  rulesFor,
  schemaRule,
  toFormState,
  validate,
  validateAsync,
  validateForm,
  validateFormAsync,
  warning,
} from '../index.ts';

const SECRET = 'Xq7"zK\\9wé<Jv';
const GENERAL = 'Enter a valid value';

const schemaOf = (check) => ({ '~standard': { version: 1, vendor: 'own', validate: check } });
const saying = (word) => schemaOf((value) => ({ issues: [{ message: word(value) }] }));
const later = (schema) => schemaOf(async (value) => schema['~standard'].validate(value));

const messageOf = (schema, text = SECRET) =>
  validate(text, { rules: schemaRule(schema), sensitive: true }).issues[0].message;
const asyncMessageOf = async (schema, text = SECRET) =>
  (await validateAsync(text, { asyncRules: schemaRule(later(schema)), sensitive: true })).issues[0]
    .message;

describe('a message about a sensitive value', () => {
  const quoting = v.pipe(v.string(), v.regex(/^\d+$/));

  it.each([
    ['by valibot', quoting],
    [
      'after a transform',
      v.pipe(
        v.string(),
        v.transform((text) => `${text.at(2)}!`),
        v.email(),
      ),
    ],
    ['as it is', saying((text) => `No ${text}`)],
    ['as JSON', saying((text) => `No ${JSON.stringify(text).slice(1, -1)}`)],
    ['in an address', saying((text) => `No ${encodeURIComponent(text)}`)],
    ['in capitals', saying((text) => `No ${text.toUpperCase()}`)],
    ['cut short', saying((text) => `No ${text.slice(0, 2)}…`)],
    ['by its start', saying((text) => `Do not start with ${text.slice(0, 3)}`)],
    ['backwards', saying((text) => `No ${Array.from(text).reverse().join('')}`)],
    ['in base64', saying((text) => `No ${btoa(text)}`)],
    ['in hex', saying((text) => `No ${Buffer.from(text).toString('hex')}`)],
  ])('is withheld if it quotes it %s', async (_name, schema) => {
    expect(await asyncMessageOf(schema)).toBe(GENERAL);
    expect(messageOf(schema)).toBe(GENERAL);
  });

  it.each(['7', '42', '!?', '山田', '    ?'])('is withheld for the short %j', async (text) => {
    const schema = saying((given) => `No ${given}`);
    expect([messageOf(schema, text), await asyncMessageOf(schema, text)]).toEqual([
      GENERAL,
      GENERAL,
    ]);
  });

  it('is withheld by a sync schema under any transform', () => {
    expect(messageOf(saying((text) => `No ${text.at(1)} or ${text.at(4)}`))).toBe(GENERAL);
  });

  it.each([
    [
      v.pipe(v.string(), v.minLength(20, 'Use at least 20 characters')),
      'Use at least 20 characters',
    ],
    [v.pipe(v.string(), v.minLength(20)), 'Invalid length: Expected >=20 but received 13'],
    [z.string().refine((text) => text !== SECRET, "Don't use it again"), "Don't use it again"],
    [
      z
        .string()
        .startsWith('X')
        .refine((text) => text !== SECRET, 'Revoked'),
      'Revoked',
    ],
  ])('is kept if it is harmless (%#)', async (schema, message) =>
    expect([messageOf(schema), await asyncMessageOf(schema)]).toEqual([message, message]),
  );

  it('is kept if every value gets it, whatever it shares with this one', () => {
    const message = 'Put a "!" in your password';
    expect(messageOf(z.string().includes('!', message), 'password')).toBe(message);
  });

  it('is untouched on a field that is not sensitive', () => {
    expect(validate('abc', [schemaRule(quoting)]).issues[0].message).toContain('"abc"');
  });

  const rule = schemaRule(quoting);
  const password = (options) => field({ type: 'password', ...options });
  const whole = schemaRule(saying(JSON.stringify));
  const plain = group({ a: password(), b: field() });

  it.each([
    ['and', group({ a: password({ rules: and(rule) }) })],
    ['or', group({ a: password({ rules: or(isEmail, rule) }) })],
    ['defineRule', group({ a: password({ rules: defineRule('own', rule) }) })],
    ['defineRule, async', group({ a: password({ asyncRules: defineRule('own', rule) }) })],
    ['passwordPair', group({ a: passwordPair({ rules: rule }) })],
    ['passwordPair, async', group({ a: passwordPair({ asyncRules: rule }) })],
    ['across', plain.across(['a', 'b'], whole)],
    ['across a pair', group({ a: passwordPair(), b: field() }).across(['a', 'b'], whole)],
    [
      'rulesFor',
      plain.across(
        ['a', 'b'],
        rulesFor(({ a }) => a, [rule]),
      ),
    ],
    ['what a check throws', group({ a: password({ asyncRules: (text) => Promise.reject(text) }) })],
  ])('is in no issue or state by way of %s', async (_name, form) => {
    const values = { a: 'hunter-two', b: 'Kim' };
    const result = await validateFormAsync(form, values);
    expect(result.isValid).toBe(false);
    expect(JSON.stringify([result.issues, toFormState(result)])).not.toContain('hunter');
    const store = createForm(form, { initialValues: values });
    expect(await store.submit()).toBe(false);
    expect(JSON.stringify(store.getSnapshot().errors)).not.toContain('hunter');
  });

  it('is in no FormError, and no issue of rich text', async () => {
    const parse = () => parseForm(group({ a: password({ rules: rule }) }), { a: SECRET });
    expect(parse).toThrow(`a: ${GENERAL}`);
    for (const options of [{ rules: rule }, { asyncRules: rule }]) {
      const { issues } = await validateAsync(
        [{ text: SECRET }],
        richText({ ...options, sensitive: true }),
      );
      expect(issues[0].message).toBe(GENERAL);
    }
  });
});

describe('a check that throws', () => {
  const onUnhandled = vi.fn();
  beforeEach(() => void process.on('unhandledRejection', onUnhandled));
  afterEach(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', onUnhandled);
    if (onUnhandled.mock.calls.length) throw new Error('A rejection was not handled.');
  });

  const error = new Error('Down');
  const fail = () => {
    throw error;
  };
  const reject = async () => fail();
  const THROWING = [
    ['zod', schemaRule(z.string().refine(fail))],
    ['zod/mini', schemaRule(mini.string().check(mini.refine(fail)))],
    ['a transform', schemaRule(z.string().transform(fail))],
    ['valibot', schemaRule(v.pipe(v.string(), v.check(fail)))],
  ];
  const REJECTING = [
    ['async zod', schemaRule(z.string().refine(reject))],
    ['async valibot', schemaRule(v.pipeAsync(v.string(), v.checkAsync(reject)))],
    ['a plain rule', reject],
  ];

  it.each(THROWING)('in %s reaches the caller', (_name, rule) => {
    for (const rules of [rule, and(rule), or(rule), not(rule)])
      expect(() => validate('a', { rules })).toThrow(error);
    expect(() => validateForm(group({ a: field({ rules: rule }) }), { a: 'a' })).toThrow(error);
    expect(() => createValidated({ rules: rule }).setText('a')).toThrow(error);
  });

  it.each(REJECTING)('in %s is told to go in asyncRules', (_name, rule) => {
    for (const rules of [rule, and(rule), or(rule), not(rule), warning(rule)])
      expect(() => validate('a', { rules })).toThrow(/asyncRules/);
    expect(() => validateForm(group({ a: field({ rules: rule }) }), { a: 'a' })).toThrow(
      /asyncRules/,
    );
    expect(() => createValidated({ rules: rule }).setText('a')).toThrow(/asyncRules/);
  });

  it.each([...THROWING, ...REJECTING])(
    'in %s is checkFailed in asyncRules',
    async (_name, rule) => {
      const issues = [{ code: 'checkFailed', params: { error } }];
      for (const asyncRules of [rule, async (text) => rule(text)]) {
        expect(await validateAsync('a', { asyncRules })).toMatchObject({ issues });
        const store = createValidated({ asyncRules, initialValue: 'a' });
        expect(await store.validate()).toMatchObject({ issues });
      }
      expect((await validateAsync('a', { asyncRules: and(rule) })).issues[0].code).toBe(
        'checkFailed',
      );
    },
  );
});

it('calls an async refine once', async () => {
  const isFree = vi.fn(async () => false);
  const asyncRules = schemaRule(z.string().refine(isFree, 'Taken'));
  expect((await validateAsync('a', { asyncRules })).issues[0].message).toBe('Taken');
  expect(isFree).toHaveBeenCalledTimes(1);
});

it("does not take another realm's promise for a pass", async () => {
  const rule = schemaRule(
    schemaOf(() => runInNewContext("Promise.resolve({ issues: [{ message: 'No' }] })")),
  );
  expect(() => validate('a', [rule])).toThrow(/asyncRules/);
  expect((await validateAsync('a', { asyncRules: rule })).issues[0].message).toBe('No');
});

import * as f from '@fieldwright/core/fields';
import {
  checkbox,
  group,
  list,
  parseForm,
  passwordPair,
  schemaRule,
  validateField,
  validateForm,
  validateFormAsync,
} from '@fieldwright/core';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const optional = () => f.text({ strategy: 'optional' });
const order = group({ email: f.email(), lines: list(group({ qty: f.text() })), note: optional() });
const orderSchema = z.object({
  note: z.string().min(3, 'Say more').optional(),
  lines: z.array(z.object({ qty: z.coerce.number().max(9, 'Too many') })).min(1, 'Add one'),
  email: z.string().endsWith('.org', 'Not ours').min(9, 'Short'),
});
const piped = order.pipe(orderSchema);
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

describe('pipe', () => {
  test("gives the schema's output, from a post as from an object", () => {
    const value = { email: 'kim@example.org', lines: [{ qty: 3 }] };
    const input = { email: 'kim@example.org', lines: [{ qty: '3' }] };
    expect(parseForm(piped, input)).toStrictEqual(value);
    expect(
      parseForm(piped, new URLSearchParams('email=kim@example.org&lines.0.qty=3&note=')),
    ).toStrictEqual(value);
    expect(piped['~standard'].validate(input)).toEqual({ value });
  });

  test('puts the first issue of each field on it, in the order of the form', () => {
    const result = validateForm(piped, {
      email: 'k@ab.com',
      lines: [{ qty: '1' }, { qty: '10' }],
      note: 'x',
    });
    expect(Object.entries(result.errors)).toEqual([
      ['email', ['Not ours']],
      ['lines.1.qty', ['Too many']],
      ['note', ['Say more']],
    ]);
    expect(result.partial).toEqual({ lines: [{ qty: '1' }, {}] });
  });

  test('speaks while other members are invalid, and says nothing more of those', () => {
    const { issues } = validateForm(piped, { email: 'kim', lines: [], note: 'x' });
    expect(issues.map(({ path, code }) => `${path.join('.')} ${code}`)).toEqual([
      expect.stringMatching(/^email (?!schema)/),
      'lines schema',
      'note schema',
    ]);
  });

  test('never sees what a member has refused, nor a key that is undefined', () => {
    const validate = vi.fn((value) => ({ value }));
    const result = validateForm(order.pipe(schemaOf(validate)), { email: 'kim', lines: [{}] });
    expect(validate.mock.calls).toStrictEqual([[{ lines: [{}] }]]);
    expect(result.isValid).toBe(false);
  });

  test('names a member that the form lacks or has taken out, on the group', () => {
    const form = group({
      inner: group({ on: checkbox(), text: f.text() })
        .when('text', ['on'], ({ on }) => on)
        .pipe(z.object({ text: z.string('Needed'), age: z.number('Needed') })),
    });
    expect(validateForm(form, {}).errors).toEqual({ inner: ['text: Needed', 'age: Needed'] });
  });

  test('runs schemas from the inside out, and in the order given', () => {
    const form = group({ size: group({ n: f.text() }).pipe(z.object({ n: z.coerce.number() })) })
      .pipe(
        v.pipe(
          v.object({ size: v.object({ n: v.pipe(v.number(), v.maxValue(5, 'Big')) }) }),
          v.transform(({ size }) => size.n),
        ),
      )
      .pipe(z.number().transform((n) => n * 2));
    expect(validateForm(form, { size: { n: '4' } }).value).toBe(8);
    expect(validateForm(form, { size: { n: '6' } }).errors).toEqual({ 'size.n': ['Big'] });
    expect(Object.keys(validateForm(form, { size: { n: 'x' } }).errors)).toEqual(['size.n']);
  });

  test('makes an issue of a transform that throws, and of a failure with no issue', () => {
    const link = group({ link: f.text() });
    const throwing = link.pipe(z.object({ link: z.string().transform((text) => new URL(text)) }));
    expect(validateForm(throwing, { link: 'x' }).issues).toMatchObject([
      { code: 'checkFailed', path: [] },
    ]);
    expect(
      validateForm(link.pipe(schemaOf(() => ({ issues: [] }))), { link: 'x' }).issues,
    ).toMatchObject([{ code: 'schema' }]);
  });

  test('shows no message that quotes a secret, on whichever field', () => {
    const form = group({ name: f.text(), secret: f.password() });
    const input = { name: 'Kim', secret: 'Password-hunter2' };
    const messageOf = (path, word) =>
      validateForm(
        form.pipe(schemaOf((value) => ({ issues: [{ path, message: word(value) }] }))),
        input,
      ).issues[0].message;
    for (const path of [[], ['name'], ['secret']]) {
      expect(messageOf(path, JSON.stringify)).toBe('Enter a valid value');
      expect(messageOf(path, () => 'Passwords must differ from "names"')).toBe(
        'Passwords must differ from "names"',
      );
    }
    expect(messageOf(['name'], ({ name }) => `"${name}" is taken`)).toBe('"Kim" is taken');
  });

  test('takes a password pair as one text', () => {
    const form = group({ password: passwordPair() }).pipe(
      z.object({ password: z.string().min(30, 'Longer') }),
    );
    expect(validateForm(form, { password: 'Correct-horse-9' }).errors).toEqual({
      password: ['Longer'],
    });
  });

  test('bears on validateField', () => {
    const input = { email: 'kim', lines: [{ qty: '1' }, { qty: '10' }] };
    expect(validateField(piped, 'lines.1.qty', input).issues).toMatchObject([
      { message: 'Too many' },
    ]);
    expect(validateField(piped, 'lines.0.qty', input)).toMatchObject({ isValid: true, value: '1' });
  });

  test('needs a schema', () => {
    expect(() => order.pipe((value) => value)).toThrow('Call pipe with a Standard Schema');
  });
});

describe('an async schema', () => {
  const userOf = (isFree, options) =>
    group({ name: f.text() }).pipe(
      z.object({ name: z.string().refine(isFree, 'Taken').toUpperCase() }),
      options,
    );
  const isFree = (name) => Promise.resolve(name !== 'kim');

  test('is awaited by validateFormAsync and the Standard Schema, and refused by validateForm', async () => {
    const user = userOf(isFree);
    expect((await validateFormAsync(user, { name: 'lee' })).value).toEqual({ name: 'LEE' });
    expect(await user['~standard'].validate({ name: 'kim' })).toMatchObject({
      issues: [{ message: 'Taken', path: ['name'] }],
    });
    expect(() => validateForm(user, { name: 'lee' })).toThrow('use validateFormAsync');
  });

  test('gives its output to a schema around it, and each is asked once', async () => {
    const asked = vi.fn(isFree);
    const outer = vi.fn((value) => Promise.resolve({ value: value.users.map(({ name }) => name) }));
    const form = group({ users: list(userOf(asked)) }).pipe(schemaOf(outer));
    const result = await validateFormAsync(form, { users: [{ name: 'a' }, { name: 'b' }] });
    expect(result.value).toEqual(['A', 'B']);
    expect([asked.mock.calls.length, outer.mock.calls.length]).toEqual([2, 1]);
  });

  test('runs a few rows at a time, within the limit on calls', async () => {
    let running = 0;
    let most = 0;
    const users = list(
      userOf(async () => {
        most = Math.max(most, ++running);
        await Promise.resolve();
        return running-- > 0;
      }),
    );
    const rows = Array.from({ length: 100 }, () => ({ name: 'a' }));
    const known = list(userOf(() => ++most, { debounceMs: 0 }));
    const refused = await validateFormAsync(known, rows, { limits: { asyncCalls: 99 } });
    expect([refused.issues[0].params.limit, most]).toEqual(['asyncCalls', 0]);
    expect((await users['~standard'].validate(rows)).value).toHaveLength(100);
    expect(most).toBeLessThanOrEqual(16);
  });

  test('that rejects is an issue', async () => {
    const result = await validateFormAsync(
      userOf(() => Promise.reject(new Error('Down'))),
      { name: 'a' },
    );
    expect(result.issues).toMatchObject([{ code: 'checkFailed' }]);
  });
});

describe('a schema in across', () => {
  const rule = schemaRule(
    z
      .object({
        email: z.string().endsWith('.org', 'Not ours').min(9, 'Short'),
        lines: z.array(z.object({ qty: z.string().max(1, 'Too many') })),
        note: z.string().optional(),
      })
      .refine(({ note }) => note !== 'whole', 'All wrong')
      .refine(({ note }) => note !== 'lost', { message: 'Lost', path: ['nowhere'] }),
  );
  const form = order.across(['email', 'lines', 'note'], rule);

  test('gives each issue to the field that its path names', () => {
    const input = { email: 'k@ab.com', lines: [{ qty: '1' }, { qty: '10' }] };
    expect(validateForm(form, input).errors).toEqual({
      email: ['Not ours'],
      'lines.1.qty': ['Too many'],
    });
    expect(validateField(form, 'lines.1.qty', input).issues).toMatchObject([
      { message: 'Too many' },
    ]);
    expect(validateField(form, 'note', input).isValid).toBe(true);
  });

  test.each([
    ['whole', 'All wrong'],
    ['lost', 'Lost'],
  ])('gives the last named one that names no member: %s', (note, message) => {
    expect(validateForm(form, { email: 'kim@example.org', note }).errors).toEqual({
      note: [message],
    });
  });
});

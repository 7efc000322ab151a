import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createStorage, openRecord } from '../../../../tests/support/records.ts';
import { submitted } from '../../../../tests/support/schemas.ts';
import * as f from '../fields.ts';
import {
  choice,
  createForm,
  custom,
  group,
  list,
  toFormState,
  validateForm,
  validateFormAsync,
  validateText,
} from '../index.ts';
import { fromSchema } from '../schema.ts';

const of = (x, options) => fromSchema(z.object({ x }), options);
const send = (x, value) => submitted(of(x), { x: value });
const address = z.object({ city: z.string().min(1), country: z.string().default('US') });

describe('the schema is the judge', () => {
  test.each([
    [z.string(), ''],
    [z.string().min(1), ' '],
    [z.string().trim().max(2), ' ab '],
    [z.string().catch('a'), 'b'],
    [z.url(), 'mailto:a@b.c'],
    [z.email({ pattern: /@/ }), 'A@B'],
    [z.e164(), '+12025550143'],
    [z.iso.date(), '1027-03-12'],
    [z.string().regex(/^\(\d{3}\) \d{2}-\d$/), '(012) 34-5'],
    [z.string().regex(/^[a-z]{2}$/i), 'AB'],
    [z.string().regex(/^\d+$/), '007'],
    [z.number(), -1234.5678],
    [z.number(), 0],
    [z.number().multipleOf(0.25), 1.75],
    [z.int(), Number.MIN_SAFE_INTEGER],
    [z.int().min(5).catch(5), -1],
    [z.coerce.number(), 3],
    [z.literal([0, 1]), 0],
    [z.literal([true, 'maybe']), true],
    [z.enum(['', 'a']), ''],
    [z.union([z.number(), z.literal('')]), ''],
    [z.email().optional().or(z.literal('')), ''],
    [z.string().nullable().default('a'), null],
    [z.number().nullable().default(5), null],
    [z.enum(['a', 'b']).nullable().default('a'), null],
    [z.boolean().optional(), false],
    [z.array(z.string()).default(['a']), []],
    [z.array(z.array(z.int())), [[1], []]],
    [z.array(z.string().nullable()), [null, 'a']],
    [z.array(z.literal([1, 2])).default([1]), []],
    [z.object({ on: z.boolean() }).optional(), { on: false }],
    [z.object({ on: z.boolean() }).default({ on: true }), { on: false }],
    [address.nullable(), null],
    [address.and(z.object({ zip: z.string() })), { city: 'a', country: 'b', zip: 'c' }],
    [z.string().transform((text) => text.length), 'abc'],
  ])('what it takes is taken, and not altered: %#', async (x, given) => {
    const value = { x: x.parse(given) };
    expect(validateForm(of(x), { x: given })).toEqual({ isValid: true, value });
    expect(await send(x, given)).toEqual({ value });
  });

  test('agrees with it on random objects', () => {
    const schema = z.object({
      text: z.string().min(2).max(5).nullish(),
      count: z.int().min(-3).max(50).default(1),
      ratio: z.number().optional(),
      flag: z.boolean().nullable().default(true),
      rows: z
        .array(z.object({ size: z.enum(['s', 'm']) }))
        .max(2)
        .optional(),
    });
    const form = fromSchema(schema);
    const orNull = (values) => fc.option(values);
    const records = fc.record(
      {
        text: orNull(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 })),
        count: fc.integer({ min: -9, max: 60 }),
        ratio: fc.integer().map((whole) => whole / 1000),
        flag: orNull(fc.boolean()),
        rows: fc.array(fc.record({ size: fc.constantFrom('s', 'm', 'x') }), { maxLength: 3 }),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(records, (record) => {
        expect(validateForm(form, record).value).toStrictEqual(schema.safeParse(record).data);
      }),
      { numRuns: 500 },
    );
  });

  test.each([
    [z.string().max(2, 'Mine'), 'abc'],
    [z.email('Invalid email address'), 'a', 'Invalid email address'],
    [z.email('Mine'), ''],
    [z.string().regex(/^\d{3}-\d{2}$/, 'Mine'), '12'],
    [z.number().min(3, 'Mine'), -1],
    [z.number().max(3, 'Mine'), 4],
    [z.number().multipleOf(0.1, 'Mine'), 0.15],
    [z.enum(['a', 'b'], 'Mine'), ''],
    [z.literal(true, 'Mine'), false],
    [z.array(z.enum(['a', 'b'])).min(1, 'Mine'), []],
    [z.array(z.enum(['a', 'b'])).max(1, 'Mine'), ['a', 'b']],
    [z.array(z.string()).min(1, 'Mine'), []],
    [z.array(z.string()).max(1, { error: () => 'Mine' }), ['a', 'b']],
    [z.file('Mine'), null],
    [z.file().max(1, 'Mine'), new File(['ab'], 'a.txt')],
    [z.file().mime(['image/png', 'image/gif'], 'Mine'), new File(['ab'], 'a.txt')],
  ])('its own message is shown: %#', (x, given, message = 'Mine') => {
    expect(validateForm(of(x), { x: given }).errors).toEqual({ x: [message] });
  });

  test.each([
    [z.string().min(3), '', 'notEmpty'],
    [z.string().min(3), 'a', 'minLength'],
    [z.string().length(3), 'a', 'ofLength'],
    [z.string().regex(/^\d{5}$/), '12', 'fitsMask'],
    [z.url(), 'a', 'isURL'],
    [z.iso.date(), '', 'notEmpty'],
    [z.coerce.number(), undefined, 'notEmpty'],
    [z.int().positive(), 0, 'greaterThan'],
    [z.int(), 1.5, 'maxDecimals'],
    [z.literal(true), false, 'isTrue'],
    [z.array(z.enum(['a'])).min(1), [], 'minCount'],
    [z.array(z.string()).min(1), [], 'minCount'],
    [z.array(z.file()).min(1), [], 'notEmpty'],
    [address, undefined, 'notEmpty'],
    [z.uuid(), 'a', 'schema'],
  ])("the library's message becomes ours: %#", (x, given, code) => {
    expect(validateForm(of(x), { x: given }).issues).toMatchObject([{ code, path: ['x'] }]);
  });

  test('a translated library is left its words, but for those about undefined', () => {
    z.config(z.locales.de());
    const schema = z.object({ a: z.number(), b: z.string().min(3) });
    const { errors } = validateForm(fromSchema(schema), { b: 'a' });
    z.config(z.locales.en());
    expect(errors).toEqual({ a: ['Fill in this field'], b: [expect.stringContaining('Zu klein')] });
  });

  test('a refinement of the whole goes to its path, and may ask for an optional field', async () => {
    const schema = z
      .object({ isFirm: z.boolean(), vat: z.string().optional() })
      .refine(({ isFirm, vat }) => !isFirm || vat, { path: ['vat'], error: 'A firm has one' });
    expect(await submitted(fromSchema(schema), { isFirm: true })).toEqual({
      errors: { vat: 'A firm has one' },
    });
  });

  test('an async refinement is waited for, and not run by declaring', async () => {
    const isFree = vi.fn(async (name) => name !== 'kim');
    const form = of(z.string().refine(isFree, 'Taken'), { debounceMs: 0 });
    expect(isFree).not.toHaveBeenCalled();
    expect((await validateFormAsync(form, { x: 'kim' })).errors).toEqual({ x: ['Taken'] });
    const live = createForm(form, { initialValues: { x: 'kim' } });
    expect([await live.submit(), live.getSnapshot().errors]).toEqual([false, { x: 'Taken' }]);
  });

  test.each([null, 3, 'a', [], { x: 3 }, { x: [[]] }, { x: { city: {} } }])(
    '%j is an issue, and never throws',
    (input) => expect(validateForm(of(address), input).isValid).toBe(false),
  );
});

describe('an empty field', () => {
  test.each([
    [z.string().min(1).optional(), {}],
    [z.string().nullish(), { x: null }],
    [z.union([z.number(), z.undefined()]).optional(), {}],
    [z.enum(['a', 'b']).optional(), {}],
    [z.literal('v1'), { x: 'v1' }],
    [z.literal(true).optional(), {}],
    [z.file().nullable(), { x: null }],
    [z.array(z.string()).min(1).optional(), {}],
    [
      z
        .array(z.enum(['a']))
        .min(1)
        .nullable(),
      { x: null },
    ],
    [z.array(z.file()), { x: [] }],
    [address.optional(), {}],
    [z.object({ inner: address, rows: z.array(z.int()).min(1) }).nullable(), { x: null }],
    [z.array(address).default([{ city: 'a', country: 'b' }]), { x: [{ city: 'a', country: 'b' }] }],
    [address.default({ city: 'Oslo', country: 'NO' }), { x: { city: 'Oslo', country: 'NO' } }],
    [z.boolean().default(true).transform(Number), { x: 1 }],
  ])('gives what the schema has for nothing: %#', async (x, value) => {
    expect(await send(x, undefined)).toStrictEqual({ value });
  });

  test('a text that is emptied does not get its default back', async () => {
    expect(await send(z.string().default('a'), '')).toEqual({ value: { x: '' } });
  });

  test('an optional object is checked once something in it is entered', async () => {
    expect(await send(address.optional(), { country: 'NO' })).toEqual({
      errors: { 'x.city': 'Fill in this field' },
    });
  });

  test('a default of the present time is not fixed at the time of declaring', () => {
    const now = new Date();
    const at = z.iso.datetime().default(() => now.toISOString());
    const form = fromSchema(z.object({ at, ms: z.int().default(() => now.getTime()) }));
    expect(createForm(form).getValues()).toEqual({ at: '', ms: null });
  });

  test('a default that is made anew each time is not shared by rows', async () => {
    const row = z.object({
      id: z.string().default(() => crypto.randomUUID()),
      default: z.string(),
    });
    const { x } = validateForm(
      of(z.array(row)),
      new URLSearchParams('x.0.id=&x.0.default=&x.1.id=&x.1.default='),
    ).value;
    expect(x[0].id).not.toBe(x[1].id);
    expect(createForm(of(row)).getValues()).toEqual({ x: { id: '', default: '' } });
  });
});

describe('a text', () => {
  test('is laid out by a pattern of digits', () => {
    const { x } = of(z.string().regex(/^\d{3}-[0-9]{2}$/)).fields;
    expect([x.traits.inputMode, validateText('12345', x).value]).toEqual(['numeric', '123-45']);
  });

  test('is secret if it is named as a password', () => {
    const text = z.string();
    const form = fromSchema(
      z.object({ newPassword: text, passwordHint: text, pin: text.meta({ writeOnly: true }) }),
    );
    const result = validateForm(form, { newPassword: 'a', passwordHint: 'b', pin: 'c' });
    expect(toFormState(result, { pin: 'Wrong' }).texts).toEqual({ passwordHint: 'b' });
    expect(form.fields.newPassword.traits).toMatchObject({
      type: 'password',
      autoComplete: 'new-password',
    });
  });
});

describe('a union', () => {
  const cases = [
    z.object({ ok: z.literal(true), count: z.int() }),
    z.object({ ok: z.literal(false), why: z.string().min(1), count: z.never().optional() }),
  ];

  test.each([
    ['discriminated', z.discriminatedUnion('ok', cases)],
    ['plain', z.union(cases)],
  ])('that is %s may be a whole form, with booleans as its tag', async (_name, schema) => {
    const form = fromSchema(schema);
    const value = { ok: false, why: 'Rain' };
    expect(await submitted(form, value)).toEqual({ value });
    expect(await submitted(form, { ok: true })).toEqual({
      errors: { count: 'Fill in this field' },
    });
    expect(await submitted(form, {})).toEqual({ errors: { ok: 'Choose one of the options' } });
  });

  test('may be optional, have a default, or be a row', async () => {
    const union = z.discriminatedUnion('ok', cases);
    const one = { ok: true, count: 2 };
    expect(await send(union.optional(), undefined)).toStrictEqual({ value: {} });
    expect(await send(union.nullable(), undefined)).toEqual({ value: { x: null } });
    expect(await send(union.default(one), undefined)).toEqual({ value: { x: one } });
    expect(await send(z.array(union), [one])).toEqual({ value: { x: [one] } });
  });

  test('may have several tags for one case', async () => {
    const union = z.discriminatedUnion('n', [
      z.object({ n: z.literal([1, 2]), a: z.string() }),
      z.object({ n: z.literal(3), a: z.int() }),
    ]);
    expect(await send(union, { n: 2, a: '1' })).toEqual({ value: { x: { n: 2, a: '1' } } });
    expect(await send(union, { n: 3, a: 1 })).toEqual({ value: { x: { n: 3, a: 1 } } });
  });

  test('of titled constants is a choice with those names', () => {
    const sizes = z.union([z.literal('s').meta({ title: 'Small' }), z.literal('m')]);
    const { x } = of(sizes.meta({ title: 'Size' })).fields;
    const { items, nameOf } = x['~field'].choices;
    expect([x['~look'].label, items.map(nameOf)]).toEqual(['Size', ['Small', 'm']]);
  });
});

test('a reference is followed, as often as it is used', async () => {
  const named = address.meta({ id: 'Address' });
  const form = fromSchema(z.object({ from: named, to: named.nullable() }));
  expect(await submitted(form, { from: { city: 'Oslo' } })).toEqual({
    value: { from: { city: 'Oslo', country: 'US' }, to: null },
  });
});

describe('fields', () => {
  const anything = custom({ initialValue: null, accepts: () => true });

  test.each([
    [z.custom(Array.isArray), 'no type', [1]],
    [z.unknown(), 'no type', 1],
    [z.tuple([z.int()]), 'tuple', [1]],
    [z.record(z.string(), z.int()), 'keys are not known', { a: 1 }],
    [z.union([z.string(), z.int()]), 'union', 1],
    [z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]), 'union', { b: 1 }],
    [z.literal([1, '1']), 'same text', 1],
    [z.json(), 'union', { a: [1] }],
  ])('rescues what cannot be derived: %#', async (inner, reason, given) => {
    const rows = z.array(z.object({ y: inner }));
    expect(() => of(rows)).toThrow(new RegExp(`"x\\.\\*\\.y".*${reason}.*fields`));
    const value = { x: [{ y: given }] };
    expect(await submitted(of(rows, { fields: { 'x.*.y': anything } }), value)).toEqual({ value });
  });

  test('takes the place of a derived field, and is judged by the schema too', async () => {
    const phone = z.string().startsWith('202', 'Not local').nullable().meta({ title: 'Phone' });
    const form = of(phone, { fields: { x: f.phoneUs({ strategy: 'optional' }) } });
    expect(form.fields.x['~look'].label).toBe('Phone');
    expect(await submitted(form, {})).toEqual({ value: { x: null } });
    expect(await submitted(form, { x: '3035550143' })).toEqual({ errors: { x: 'Not local' } });
  });

  test('may give a list, or its row', async () => {
    const tags = z.array(z.enum(['a', 'b']));
    const tag = choice({ items: ['a', 'b'] });
    const value = { x: ['b', 'a', 'b'] };
    for (const fields of [{ x: list(tag) }, { 'x.*': tag }])
      expect(await submitted(of(tags, { fields }), value)).toEqual({ value });
  });

  test('refuses a path that names nothing, and what is no declaration', () => {
    expect(() => of(address, { fields: { 'x.town': f.text() } })).toThrow(
      '"x.town", which names no',
    );
    expect(() => of(address, { fields: { x: z.string() } })).toThrow('"x" in fields is a schema');
  });
});

test.each([
  [() => fromSchema(z.string()), 'takes an object'],
  [() => fromSchema(z.union([z.string(), z.int()])), 'takes an object'],
  [() => fromSchema({ a: z.string() }), 'Call fromSchema with a schema'],
  [() => fromSchema(group({})), 'Call fromSchema with a schema'],
  [() => group({ a: address }), /member "a" is a schema.*fromSchema/],
  [() => group(address), 'fromSchema'],
  [() => list(address), 'fromSchema'],
])('a wrong argument gets a clear error: %#', (declare, message) => {
  expect(declare).toThrow(message);
});

describe('in a record', () => {
  const schema = z.object({ name: z.string().trim(), note: z.string().nullable(), count: z.int() });
  const record = { name: 'Kim', note: 'Hi', count: 1 };

  test('is saved, drafted and reset', async () => {
    vi.useFakeTimers();
    const onSave = vi.fn();
    const saving = openRecord(fromSchema(schema), record, { autosave: { onSave } }).form;
    saving.setValues({ name: 'Lee ', note: '' });
    const draft = { key: 'a', storage: createStorage() };
    openRecord(fromSchema(schema), record, { draft }).form.setValues({ count: 0 });
    await vi.runAllTimersAsync();
    const { form } = openRecord(fromSchema(schema), record, { draft });
    await vi.runAllTimersAsync();
    vi.useRealTimers();
    expect(onSave.mock.calls).toEqual([[{ name: 'Lee', note: null }]]);
    expect(form.getChanges()).toEqual({ count: 0 });
    form.reset();
    expect(form.getValues()).toEqual(record);
  });

  test('may be a member of a group, and be taken out by when', async () => {
    const outer = group({ kind: f.text(), person: fromSchema(schema) }).when(
      'person',
      ['kind'],
      ({ kind }) => kind === 'person',
    );
    expect(await submitted(outer, { kind: 'firm' })).toEqual({ value: { kind: 'firm' } });
    expect(await submitted(outer, { kind: 'person' })).toEqual({
      errors: { 'person.count': 'Fill in this field' },
    });
  });
});

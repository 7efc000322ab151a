// One form, written in each library.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { submitted } from '../../../../tests/support/schemas.ts';
import * as f from '../fields.ts';
import { createForm, validateForm } from '../index.ts';
import { de } from '../locales/de.ts';
import { fromSchema } from '../schema.ts';

const isNotRoot = (name) => name !== 'root';

const LIBRARIES = {
  zod: {
    order: z.object({
      name: z.string().min(1, 'Say who').refine(isNotRoot, 'Taken').meta({ title: 'Name' }),
      email: z.email().max(40).describe('For the receipt'),
      age: z.int('Say how old').min(18),
      weight: z.number(),
      note: z.string().optional(),
      rank: z.number().nullable(),
      isGift: z.boolean().default(true),
      size: z.enum(['m', 's']),
      tags: z.array(z.enum(['new', 'sale'])),
      lines: z.array(z.object({ sku: z.string().transform((sku) => sku.toUpperCase()) })),
      pay: z.discriminatedUnion('by', [
        z.object({ by: z.literal('card'), holder: z.string(), pin: z.string().min(4) }),
        z.object({ by: z.literal('cash'), holder: z.string() }),
      ]),
    }),
    dated: z.object({ trip: z.object({ on: z.date(), to: z.string() }) }),
    upload: z.object({ scan: z.file() }),
    tree: (() => {
      const node = z.object({
        get kids() {
          return z.array(node);
        },
      });
      return node;
    })(),
  },
  arktype: {
    order: type({
      name: type('string > 0')
        .configure({ message: 'Say who', title: 'Name' })
        .narrow((name, context) => isNotRoot(name) || context.reject({ message: 'Taken' })),
      email: type('string.email <= 40').describe('For the receipt', 'self'),
      age: type('number.integer >= 18').configure({ message: 'Say how old' }),
      weight: 'number',
      'note?': 'string',
      rank: 'number | null',
      isGift: 'boolean = true',
      size: "'m' | 's'",
      tags: "('new' | 'sale')[]",
      lines: type({ sku: type('string').pipe((sku) => sku.toUpperCase()) }).array(),
      pay: type({ by: "'card'", holder: 'string', pin: 'string >= 4' }).or({
        by: "'cash'",
        holder: 'string',
      }),
    }),
    dated: type({ trip: { on: 'Date', to: 'string' } }),
    upload: type({ scan: 'File' }),
    tree: type({ kids: 'this[]' }),
  },
  valibot: {
    order: toStandardJsonSchema(
      v.object({
        name: v.pipe(
          v.string(),
          v.nonEmpty('Say who'),
          v.check(isNotRoot, 'Taken'),
          v.title('Name'),
        ),
        email: v.pipe(v.string(), v.email(), v.maxLength(40), v.description('For the receipt')),
        age: v.pipe(v.number('Say how old'), v.integer(), v.minValue(18)),
        weight: v.number(),
        note: v.optional(v.string()),
        rank: v.nullable(v.number()),
        isGift: v.optional(v.boolean(), true),
        size: v.picklist(['m', 's']),
        tags: v.array(v.picklist(['new', 'sale'])),
        lines: v.array(v.object({ sku: v.pipe(v.string(), v.toUpperCase()) })),
        pay: v.variant('by', [
          v.object({
            by: v.literal('card'),
            holder: v.string(),
            pin: v.pipe(v.string(), v.minLength(4)),
          }),
          v.object({ by: v.literal('cash'), holder: v.string() }),
        ]),
      }),
    ),
    dated: toStandardJsonSchema(v.object({ trip: v.object({ on: v.date(), to: v.string() }) })),
    upload: toStandardJsonSchema(v.object({ scan: v.file() })),
    tree: (() => {
      const node = v.object({ kids: v.array(v.lazy(() => node)) });
      return toStandardJsonSchema(node);
    })(),
  },
};

const GOOD = {
  name: ' Kim ',
  email: 'Kim@Example.com',
  age: 18,
  weight: -0.5,
  rank: null,
  isGift: false,
  size: 's',
  tags: ['sale'],
  lines: [{ sku: 'a1' }],
  pay: { by: 'card', holder: '', pin: '1234' },
};

describe.each(Object.entries(LIBRARIES))('%s', (_name, schemas) => {
  const order = fromSchema(schemas.order);

  test("gives the schema's output, from a form, its post and an object", async () => {
    const value = { ...GOOD, lines: [{ sku: 'A1' }] };
    expect(await submitted(order, GOOD)).toStrictEqual({ value });
    expect(validateForm(order, GOOD).value).toStrictEqual(value);
  });

  test("an empty field has the schema's own message, or else ours", async () => {
    expect((await submitted(order, {})).errors).toEqual({
      name: 'Say who',
      email: 'Fill in this field',
      age: 'Say how old',
      weight: 'Fill in this field',
      size: 'Choose one of the options',
      'pay.by': 'Choose one of the options',
    });
  });

  test("the library's own English gives way to ours, in the form's language", async () => {
    const bad = { ...GOOD, name: 'root', email: 'kim', pay: { by: 'card', pin: '1' } };
    expect((await submitted(order, bad)).errors).toEqual({
      name: 'Taken',
      email: 'Enter an email address like name@example.com',
      'pay.pin': 'Use at least 4 characters',
    });
    const { errors } = await submitted(order, { ...GOOD, weight: null }, de);
    expect(errors).toEqual({ weight: de.messages.notEmpty });
  });

  test('gives the fields their keyboards, limits, labels and defaults', () => {
    const { name, email, age, note, rank } = order.fields;
    expect([email.traits.inputMode, age.traits.inputMode]).toEqual(['email', 'numeric']);
    expect(email.limit).toMatchObject({ limit: 40, overflow: 'allow' });
    expect([name['~look'].label, email['~look'].description]).toEqual(['Name', 'For the receipt']);
    expect([name, age, note, rank].map(({ strategy }) => strategy)).toEqual([
      'required',
      'required',
      'optional',
      'optional',
    ]);
    expect(createForm(order).getValues().isGift).toBe(true);
    expect(validateForm(order, { ...GOOD, isGift: undefined }).value.isGift).toBe(true);
  });

  test('a member that is equal in two cases keeps its text', () => {
    const form = createForm(order, { initialValues: GOOD });
    form.fields.pay.cases.card.fields.holder.setValue('Lee');
    form.fields.pay.fields.by.setValue('cash');
    expect(form.getValues().pay).toEqual({ by: 'cash', holder: 'Lee' });
  });

  test('names what it cannot derive, which fields then declares', async () => {
    expect(() => fromSchema(schemas.dated)).toThrow(/"trip\.on".*fields: \{ 'trip\.on'/);
    const valueAs = {
      decode: (day) => new Date(day),
      encode: (at) => at.toISOString().slice(0, 10),
    };
    const trip = fromSchema(schemas.dated, { fields: { 'trip.on': f.date({ valueAs }) } });
    const value = { trip: { on: new Date('2027-03-12'), to: 'Oslo' } };
    expect(await submitted(trip, value)).toEqual({ value });
  });

  test('takes a file', () => {
    const upload = fromSchema(schemas.upload);
    const post = new FormData();
    expect(validateForm(upload, post).errors).toEqual({ scan: ['Choose a file'] });
    post.append('scan', new File(['a'], 'a.txt'));
    expect(validateForm(upload, post).value.scan.name).toBe('a.txt');
  });

  test('refuses recursion', () => {
    expect(() => fromSchema(schemas.tree)).toThrow(
      /"kids\.\*(\.kids\.\*)?": the schema is recursive/,
    );
  });

  test('the bare schema is pointed to fromSchema', () => {
    expect(() => createForm(schemas.order)).toThrow('fromSchema');
    expect(() => validateForm(schemas.order, {})).toThrow('fromSchema');
  });
});

test('a schema of zod/mini is taken once it has been converted', () => {
  const form = fromSchema(mini.toJSONSchema(mini.object({ count: mini.int() })));
  expect(validateForm(form, new URLSearchParams('count=2')).value).toEqual({ count: 2 });
});

test('a schema of Valibot is pointed to its converter', () => {
  expect(() => fromSchema(v.object({}))).toThrow('toStandardJsonSchema');
});

test("Valibot's messages for a file are shown", () => {
  const scan = v.pipe(v.file(), v.mimeType(['image/png'], 'A PNG'), v.maxSize(2, 'Smaller'));
  const upload = fromSchema(toStandardJsonSchema(v.object({ scan })));
  const errorsOf = (text, kind) =>
    validateForm(upload, { scan: new File([text], 'a', { type: kind }) }).errors?.scan;
  expect([errorsOf('a', 'image/gif'), errorsOf('abc', 'image/png')]).toEqual([
    ['A PNG'],
    ['Smaller'],
  ]);
  expect(upload.fields.scan['~field'].limits).toMatchObject({ accept: ['image/png'], maxSize: 2 });
});

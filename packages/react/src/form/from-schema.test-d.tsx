import { choice, type Infer } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { fromSchema } from '@fieldwright/core/schema';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { Checkbox, CheckboxGroup, CustomTextField, Select, useForm } from '../index.ts';

const schema = z.object({
  name: z.string().transform((name) => name.length),
  width: z.templateLiteral([z.number(), 'px']),
  note: z.string().nullish(),
  age: z.int().optional(),
  terms: z.literal(true),
  size: z.enum(['s', 'm']).default('s'),
  tags: z.array(z.enum(['new', 'sale'])),
  photo: z.file().optional(),
  address: z.looseObject({ city: z.string() }).nullable(),
  lines: z.array(z.object({ sku: z.string() })),
  pay: z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), pin: z.string() }),
    z.object({ by: z.enum(['cash', 'bank']) }),
  ]),
  answer: z.discriminatedUnion('ok', [
    z.object({ ok: z.literal(true), count: z.int() }),
    z.object({ ok: z.literal(false) }),
  ]),
});

const order = fromSchema(schema);
expectTypeOf<Infer<typeof order>>().toEqualTypeOf<z.output<typeof schema>>();

const valueOf = <T,>(store: { getSnapshot: () => { value: T } }) => store.getSnapshot().value;

export function Order({ record }: { record: z.input<typeof schema> }) {
  const { fields } = useForm(order, {
    initialValues: record,
    onSubmit: ({ name }) => void expectTypeOf(name).toEqualTypeOf<number>(),
  });
  // @ts-expect-error -- it is not one of the sizes
  useForm(order, { initialValues: { size: 'l' } });
  expectTypeOf(valueOf(fields.name)).toEqualTypeOf<string>();
  expectTypeOf(valueOf(fields.age)).toEqualTypeOf<number | null>();
  expectTypeOf(valueOf(fields.size)).toEqualTypeOf<'s' | 'm' | ''>();
  expectTypeOf(valueOf(fields.tags)).toEqualTypeOf<('new' | 'sale')[]>();
  expectTypeOf(valueOf(fields.photo)).toEqualTypeOf<File | null>();
  expectTypeOf(valueOf(fields.answer.fields.ok)).toEqualTypeOf<boolean | ''>();
  expectTypeOf<keyof typeof fields.pay.cases>().toEqualTypeOf<'card' | 'cash' | 'bank'>();
  return (
    <>
      <CustomTextField field={fields.width} />
      <CustomTextField field={fields.note} />
      <CustomTextField field={fields.age} />
      <CustomTextField field={fields.address.fields.city} />
      <CustomTextField field={fields.lines.add({ sku: 'a' }).fields.sku} />
      <CustomTextField field={fields.pay.cases.card.fields.pin} />
      <CustomTextField field={fields.answer.cases.true.fields.count} />
      <Checkbox field={fields.terms} />
      <CheckboxGroup field={fields.tags} />
      <Select field={fields.size} viewModel={{ getName: (size) => ({ s: 'S', m: 'M' })[size] }} />
      {/* @ts-expect-error -- a checkbox holds no text */}
      <CustomTextField field={fields.terms} />
    </>
  );
}

const trip = z.object({ legs: z.array(z.object({ on: z.date(), to: z.string() })) });
const valueAs = { decode: (day: string) => new Date(day), encode: (at: Date) => at.toISOString() };

export function Others() {
  const own = fromSchema(trip, {
    fields: { 'legs.*.on': f.date({ valueAs }), 'legs.*.to': choice({ items: ['Oslo'] }) },
  });
  const leg = useForm(own).fields.legs.add().fields;
  expectTypeOf(valueOf(leg.on)).toEqualTypeOf<Date | null>();
  expectTypeOf(valueOf(leg.to)).toEqualTypeOf<'Oslo' | ''>();
  // @ts-expect-error -- the schema has no such path
  fromSchema(trip, { fields: { 'legs.*.on': f.date({ valueAs }), 'legs.from': f.text() } });
  // @ts-expect-error -- it has yet to go through the converter
  fromSchema(v.object({}));

  const coerced = useForm(fromSchema(z.object({ n: z.coerce.number() })));
  expectTypeOf(valueOf(coerced.fields.n)).toEqualTypeOf<number | null>();

  const ark = fromSchema(type({ n: 'string.numeric.parse', 'on?': 'boolean' }));
  expectTypeOf<Infer<typeof ark>>().toEqualTypeOf<{ n: number; on?: boolean }>();
  expectTypeOf(valueOf(useForm(ark).fields.n)).toEqualTypeOf<string>();

  const union = v.variant('k', [
    v.object({ k: v.literal('a'), n: v.number() }),
    v.object({ k: v.literal('b') }),
  ]);
  const form = useForm(fromSchema(toStandardJsonSchema(union)), {
    onSubmit: (value) => void expectTypeOf(value).toEqualTypeOf<v.InferOutput<typeof union>>(),
  });
  return <CustomTextField field={form.cases.a.fields.n} />;
}

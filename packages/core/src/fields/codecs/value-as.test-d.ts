import { expectTypeOf } from 'vitest';
import * as f from '../../fields.ts';
import {
  createForm,
  createValidated,
  field,
  FieldType,
  group,
  list,
  minLength,
  validate,
  validateForm,
  validateText,
  type Changes,
  type Infer,
  type Result,
  type TypedField,
  type Values,
} from '../../index.ts';

declare const parseDate: (text: string) => Date;

const product = group({
  stock: f.integer({ min: 0, initialValue: 1, rules: (exact) => exact !== '13' }),
  weight: f.decimal({ valueAs: 'number', strategy: 'optional' }),
  price: f.currency({ currency: 'EUR', valueAs: 'minorUnits' }),
  rebate: f.currency({ valueAs: 'number', strategy: 'optional', emptyValue: null }),
  exact: f.currency({ initialValue: '1.00' }),
  born: f.date({ valueAs: { decode: parseDate, encode: String } }),
  link: f.url({ valueAs: { decode: (text) => URL.parse(text), encode: (url) => url.href } }),
  serial: f.integer({ valueAs: { decode: BigInt, encode: String } }),
  sizes: list(f.integer()),
});

expectTypeOf<Infer<typeof product>>().toEqualTypeOf<{
  stock: number;
  weight: number | undefined;
  price: number;
  rebate: number | null;
  exact: string;
  born: Date;
  link: URL;
  serial: bigint;
  sizes: number[];
}>();
expectTypeOf<Values<typeof product>['price']>().toEqualTypeOf<number | null>();
expectTypeOf<Values<typeof product>['born']>().toEqualTypeOf<Date | null>();
expectTypeOf<Changes<typeof product>['price']>().toEqualTypeOf<number | undefined>();
expectTypeOf<Changes<typeof product>['weight']>().toEqualTypeOf<number | null | undefined>();

const checked = validateForm(product, {});
if (!checked.isValid) expectTypeOf(checked.partial?.born).toEqualTypeOf<Date | undefined>();

product
  .when('rebate', ['price'], ({ price }) => price > 1000)
  .across(['born', 'stock'], ({ born, stock }) => born.getFullYear() > stock)
  .derive('price', ['stock'], ({ stock }) => stock * 250);

const form = createForm(product, { initialValues: { price: 1990, born: new Date(), stock: null } });
form.setValues(form.getValues());
expectTypeOf(form.fields.price.getSnapshot().value).toEqualTypeOf<number | null>();
// @ts-expect-error Cents are a number.
form.setValues({ price: '1990' });

expectTypeOf(validate(3, f.integer())).toEqualTypeOf<Result<number>>();
expectTypeOf(validateText('', f.integer({ strategy: 'optional' }))).toEqualTypeOf<
  Result<number | undefined>
>();
expectTypeOf(createValidated(f.integer()).getSnapshot().value).toEqualTypeOf<number | null>();

expectTypeOf(field({ type: FieldType.Integer })).toEqualTypeOf<TypedField<number>>();
expectTypeOf(field({ type: 'currency', valueAs: 'minorUnits', max: 5 })).toEqualTypeOf<
  TypedField<number>
>();
expectTypeOf(
  field({
    type: 'date',
    strategy: 'optional',
    valueAs: { decode: (day) => new Date(day), encode: (date) => date.toISOString() },
  }),
).toEqualTypeOf<TypedField<Date, undefined>>();

expectTypeOf(f.text({ valueAs: { decode: JSON.parse, encode: JSON.stringify } })).toEqualTypeOf<
  TypedField<unknown>
>();

// What is of the type `any`, as a description from a server is, still has a string value.
const described = JSON.parse('{}');
expectTypeOf(field(described)).toEqualTypeOf(field());
expectTypeOf(field({ type: described, strategy: 'optional' })).toEqualTypeOf(
  field({ strategy: 'optional' }),
);
expectTypeOf(validate(parseDate.name, described)).toEqualTypeOf<Result>();
expectTypeOf(createValidated(described)).toEqualTypeOf(createValidated());

// @ts-expect-error Only money has minor units.
f.decimal({ valueAs: 'minorUnits' });
// @ts-expect-error Nor has it through `field`.
field({ type: 'decimal', valueAs: 'minorUnits' });
// @ts-expect-error A code is no number.
f.digits({ valueAs: 'number' });
// @ts-expect-error A whole number has no decimals.
f.integer({ fractionDigits: 2 });
// @ts-expect-error The initial value is typed too.
f.integer({ initialValue: '3' });
// @ts-expect-error Without valueAs it is a string.
f.decimal({ initialValue: 3 });
// @ts-expect-error Rules see the exact string.
f.integer({ rules: [minLength(1), (value: number) => value > 0] });
// @ts-expect-error A codec goes both ways.
f.date({ valueAs: { decode: parseDate } });
// @ts-expect-error And between the same types.
f.date({ valueAs: { decode: parseDate, encode: (value: number) => `${value}` } });

import { expectTypeOf } from 'vitest';
import * as f from '../fields.ts';
import {
  createValidated,
  field,
  FieldType,
  group,
  list,
  minCount,
  minLength,
  validate,
  type FieldOptions,
  type Infer,
  type Result,
  type Strategy,
  type Validated,
} from '../index.ts';

declare const strategy: Strategy;
declare const maybeStrategy: { strategy?: Strategy };

// Each strategy gives the type that `field` gives.
expectTypeOf(f.email()).toEqualTypeOf(field({ type: 'email' }));
expectTypeOf(f.email({ strategy: 'required' })).toEqualTypeOf(field({ strategy: 'required' }));
expectTypeOf(f.email({ strategy: undefined })).toEqualTypeOf(field({ strategy: undefined }));
expectTypeOf(f.email({ emptyValue: null })).toEqualTypeOf(field({ emptyValue: null }));
expectTypeOf(f.email({ strategy: 'optional' })).toEqualTypeOf(field({ strategy: 'optional' }));
expectTypeOf(f.email({ strategy })).toEqualTypeOf(field({ strategy }));
expectTypeOf(f.email(maybeStrategy)).toEqualTypeOf(field(maybeStrategy));

expectTypeOf(validate('a', f.email())).toEqualTypeOf<Result>();
expectTypeOf(validate('a', f.url({ strategy: 'optional' }))).toEqualTypeOf<
  Result<string | undefined>
>();
expectTypeOf(createValidated(f.name())).toEqualTypeOf<Validated>();

const order = group({
  email: f.email({ rules: (text) => text.endsWith('.org') }),
  password: f.newPassword({ rules: [minLength(12)] }),
  price: f.currency({ currency: 'EUR', min: '0.01' }),
  due: f.date({ strategy: 'optional', emptyValue: null, min: 'today' }),
  codes: list(f.digits({ max: 4 })),
});
expectTypeOf<Infer<typeof order>>().toEqualTypeOf<{
  email: string;
  password: string;
  price: string;
  due: string | null;
  codes: string[];
}>();

// @ts-expect-error An email has no currency.
f.email({ currency: 'EUR' });
// @ts-expect-error Nor has a plain number.
f.decimal({ currency: 'EUR' });
// @ts-expect-error A text's length is its `limit`.
f.text({ max: 80 });
// @ts-expect-error A length is a number.
f.digits({ max: '4' });
// @ts-expect-error A date's bound is a date.
f.date({ min: 2027 });
// @ts-expect-error The function is the type.
f.text({ type: 'email' });
// @ts-expect-error Options are an object.
f.email('kim@example.org');
// @ts-expect-error No such strategy.
f.email({ strategy: 'sometimes' });
// @ts-expect-error The rule is not for text.
f.email({ rules: minCount(1) });

// `field` must take the options of every type. `valueAs` changes what it returns, and has its own signature.
type OptionNames = {
  [Type in FieldType]: keyof NonNullable<Parameters<(typeof f)[Type]>[0]>;
}[FieldType];
// The compiler's error names each option that is missing.
({}) satisfies Record<
  Exclude<OptionNames, keyof FieldOptions | 'valueAs'>,
  'is missing from TypeOptions'
>;

// The members of `FieldType` are worked out from the functions, and each keeps its literal type.
expectTypeOf<FieldType>().toEqualTypeOf<keyof typeof f>();
expectTypeOf(FieldType).toMatchObjectType<{
  readonly Text: 'text';
  readonly Name: 'name';
  readonly Email: 'email';
  readonly Password: 'password';
  readonly NewPassword: 'newPassword';
  readonly FullName: 'fullName';
  readonly Letters: 'letters';
  readonly Alphanumeric: 'alphanumeric';
  readonly Digits: 'digits';
  readonly Decimal: 'decimal';
  readonly Currency: 'currency';
  readonly Date: 'date';
  readonly Url: 'url';
  readonly Search: 'search';
  readonly Pin4: 'pin4';
  readonly Pin6: 'pin6';
  readonly Phone: 'phone';
  readonly PhoneUs: 'phoneUs';
  readonly PhoneBr: 'phoneBr';
  readonly ZipCode: 'zipCode';
  readonly StateUs: 'stateUs';
  readonly Ssn: 'ssn';
  readonly Cpf: 'cpf';
  readonly Cep: 'cep';
  readonly CreditCard: 'creditCard';
  readonly CardExpiry: 'cardExpiry';
  readonly Cvc: 'cvc';
  readonly Iban: 'iban';
}>();

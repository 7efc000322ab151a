import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'vitest';
import {
  checkbox,
  createForm,
  field,
  group,
  list,
  minLength,
  parseForm,
  passwordPair,
  validateForm,
  type Infer,
} from '../index.ts';

const signup = group({
  name: field({ type: 'name' }),
  nickname: field({ strategy: 'optional', emptyValue: null }),
  password: passwordPair({ rules: [minLength(12)] }),
  address: group({ country: field({}), zip: field({ type: 'zipCode' }) }).when(
    'zip',
    ['country'],
    ({ country }) => country.length > 1,
  ),
  phones: list(field({ type: 'phoneUs' }), { max: 3 }),
  lines: list(group({ isGift: checkbox() })),
}).across(
  ['name', 'password'],
  ({ name, password }) => !password.includes(name) || 'Leave your name out',
);

interface Signup {
  name: string;
  nickname: string | null;
  password: string;
  address: { country: string; zip?: string };
  phones: string[];
  lines: { isGift: boolean }[];
}

expectTypeOf<Infer<typeof signup>>().toEqualTypeOf<Signup>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof signup>>().toEqualTypeOf<Signup>();
expectTypeOf(parseForm(signup, new FormData())).toEqualTypeOf<Signup>();

const result = validateForm(signup, {});
if (result.isValid) expectTypeOf(result.value).toEqualTypeOf<Signup>();
else expectTypeOf(result.partial?.address?.zip).toEqualTypeOf<string | undefined>();

declare const saved: Signup;
const form = createForm(signup, {
  initialValues: saved,
  onSubmit: (value) => expectTypeOf(value).toEqualTypeOf<Signup>(),
});
expectTypeOf(form.fields.address.fields.zip.getSnapshot().value).toEqualTypeOf<string>();
expectTypeOf(
  form.fields.lines.add({ isGift: true }).fields.isGift.getSnapshot().value,
).toEqualTypeOf<boolean>();
expectTypeOf(form.getValues().password).toEqualTypeOf<{ password: string; confirmation: string }>();
form.setErrors({ 'phones.0': 'No', 'password.confirmation': ['No'], '': 'No' });
if (!result.isValid) form.setErrors(result.errors);

// @ts-expect-error A misspelt field.
expectTypeOf(form.fields.nmae).not.toBeNever();
// @ts-expect-error A misspelt field.
form.setValues({ address: { zpi: '1' } });
// @ts-expect-error A misspelt field.
form.setErrors({ 'address.zpi': 'No' });
// @ts-expect-error A misspelt field.
createForm(signup, { initialValues: { nmae: 'a' } });
// @ts-expect-error A misspelt field.
signup.when('nmae', ['phones'], () => true);
// @ts-expect-error The rule did not name that field.
signup.across(['name'], ({ phones }) => !!phones);
form.setValues({ address: { zip: 90210 } });
// @ts-expect-error A checkbox holds no number.
form.fields.lines.add({ isGift: 1 });
// @ts-expect-error A checkbox holds no text.
form.fields.lines.add({ isGift: 'yes' });
// @ts-expect-error A member is a declaration, not a plain spec.
group({ name: { rules: [] } });
// @ts-expect-error A form is a group.
createForm(list(field()));

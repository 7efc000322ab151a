import {
  checkbox,
  checkGroup,
  choice,
  endsWith,
  field,
  FormError,
  group,
  list,
  parseForm,
  passwordPair,
  validate,
  validateField,
  validateForm,
  validateText,
  type FieldName,
  type Infer,
  type Result,
  type Values,
} from '@fieldwright/core';
import { expect, expectTypeOf, test } from 'vitest';
import { trip } from '../samples/forms.md-2.tsx';
import { macAddress } from '../samples/masks.md-4.tsx';
import { post } from '../samples/server.md-1.tsx';

const order = group({
  email: field({ type: 'email' }),
  note: field({ strategy: 'optional', emptyValue: null }),
  size: choice({ items: ['S', 'M'] }),
  extras: checkGroup({ items: ['gift'], strategy: 'optional' }),
  terms: checkbox({ required: true }),
  password: passwordPair(),
  phones: list(field({ type: 'phoneUs' })),
});

function toPost(entries: Record<string, string>) {
  const data = new FormData();
  for (const [name, text] of Object.entries(entries)) data.append(name, text);
  return data;
}

test('a post gives the value that Infer describes', () => {
  const value = parseForm(
    order,
    toPost({
      email: 'kim@example.org',
      note: '',
      size: 'M',
      extras: 'gift',
      terms: 'on',
      'password.password': 'Plum-tree-42',
      'password.confirmation': 'Plum-tree-42',
      'phones.0': '(202) 555-0143',
    }),
  );
  const expected: Infer<typeof order> = {
    email: 'kim@example.org',
    note: null,
    size: 'M',
    extras: { gift: true },
    terms: true,
    password: 'Plum-tree-42',
    phones: ['2025550143'],
  };
  expect(value).toEqual(expected);
  expectTypeOf(value.note).toEqualTypeOf<string | null>();
  expectTypeOf(value.size).toEqualTypeOf<'S' | 'M'>();
  expectTypeOf(value.phones).toEqualTypeOf<string[]>();
  expectTypeOf<Values<typeof order>['size']>().toEqualTypeOf<'S' | 'M' | ''>();
  expectTypeOf<'phones.0' | 'password.confirmation'>().toExtend<FieldName<typeof order>>();
  expect(() => parseForm(order, {})).toThrow(FormError);
});

test('a result narrows by isValid', () => {
  const describe = (result: Result) =>
    result.isValid ? result.value.length : result.issues[0]?.code;
  expect(describe(validate('abc', field()))).toBe(3);
  expect(describe(validate('', field()))).toBe('notEmpty');
});

test('a field can be spread, and given other rules', () => {
  const work = { ...field({ type: 'email' }), rules: [endsWith('.org')] };
  expect(validate(' kim@example.org ', work).value).toBe('kim@example.org');
  expect(validate('kim@example.com', work).issues[0]?.code).toBe('endsWith');
  expect(validateForm(group({ work }), { work: 'kim@example.com' })).toMatchObject({
    issues: [{ code: 'endsWith', path: ['work'] }],
  });
});

test('a spread field keeps its mask, and can be made optional', () => {
  const phone = { ...field({ type: 'phoneUs' }), strategy: 'optional' as const };
  expect(validateText('(202) 555-0143', phone).value).toBe('2025550143');
  expect(validateForm(group({ phone }), { phone: '' }).isValid).toBe(true);
});

test('the members of a group can be spread into another', () => {
  const wider = group({ ...order.fields, zip: field({ type: 'zipCode' }) });
  expect(validateField(wider, 'zip', { zip: '20500' }).value).toBe('20500');
  expect(validateField(wider, 'email', { email: 'kim@' }).issues[0]?.code).toBe('isEmail');
});

test('a declaration is a Standard Schema', async () => {
  const { validate: check } = group({ email: order.fields.email })['~standard'];
  expect(await check({ email: 'kim@example.org' })).toMatchObject({
    value: { email: 'kim@example.org' },
  });
  expect(await check({ email: 'kim@' })).toMatchObject({ issues: [{ path: ['email'] }] });
});

test('the declarations and the handler that the manual exports work', async () => {
  const dates = { from: '2027-03-02', to: '2027-03-01' };
  expect(validateForm(trip, { country: 'FR', ...dates })).toMatchObject({
    issues: [{ message: 'End on or after the start' }],
  });
  expect(validateText('0a:1b:2c:3d:4e:5f', macAddress).value).toBe('0A1B2C3D4E5F');

  const send = (body: string) =>
    post(
      new Request('https://example.org', {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
      }),
    );
  expect(await (await send('email=kim@example.org&price=1,047.25')).json()).toEqual({
    email: 'kim@example.org',
    price: '1047.25',
  });
  expect((await send('email=kim')).status).toBe(422);
});

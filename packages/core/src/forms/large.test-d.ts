// 200 fields on five levels must type-check without a depth error.
import { expectTypeOf } from 'vitest';
import { checkbox, createForm, field, group, list, validateField, type Infer } from '../index.ts';

// prettier-ignore
const large = group({ a0: field(), a1: field({ type: 'email' }), a2: field({ strategy: 'optional' }),
  a3: checkbox(), a4: field(), a5: field({ type: 'email' }), a6: field({ strategy: 'optional' }),
  a7: checkbox(), a8: field(), a9: field({ type: 'email' }), a10: field({ strategy: 'optional' }),
  a11: checkbox(), a12: field(), a13: field({ type: 'email' }),
  a14: field({ strategy: 'optional' }), a15: checkbox(), a16: field(),
  a17: field({ type: 'email' }), a18: field({ strategy: 'optional' }), a19: checkbox(),
  a20: field(), a21: field({ type: 'email' }), a22: field({ strategy: 'optional' }),
  a23: checkbox(), a24: field(), a25: field({ type: 'email' }),
  a26: field({ strategy: 'optional' }), a27: checkbox(), a28: field(),
  a29: field({ type: 'email' }), a30: field({ strategy: 'optional' }), a31: checkbox(),
  a32: field(), a33: field({ type: 'email' }), a34: field({ strategy: 'optional' }),
  a35: checkbox(), a36: field(), a37: field({ type: 'email' }),
  a38: field({ strategy: 'optional' }), a39: checkbox(), next: group({ b0: field(),
  b1: field({ type: 'email' }), b2: field({ strategy: 'optional' }), b3: checkbox(), b4: field(),
  b5: field({ type: 'email' }), b6: field({ strategy: 'optional' }), b7: checkbox(), b8: field(),
  b9: field({ type: 'email' }), b10: field({ strategy: 'optional' }), b11: checkbox(), b12: field(),
  b13: field({ type: 'email' }), b14: field({ strategy: 'optional' }), b15: checkbox(),
  b16: field(), b17: field({ type: 'email' }), b18: field({ strategy: 'optional' }),
  b19: checkbox(), b20: field(), b21: field({ type: 'email' }),
  b22: field({ strategy: 'optional' }), b23: checkbox(), b24: field(),
  b25: field({ type: 'email' }), b26: field({ strategy: 'optional' }), b27: checkbox(),
  b28: field(), b29: field({ type: 'email' }), b30: field({ strategy: 'optional' }),
  b31: checkbox(), b32: field(), b33: field({ type: 'email' }),
  b34: field({ strategy: 'optional' }), b35: checkbox(), b36: field(),
  b37: field({ type: 'email' }), b38: field({ strategy: 'optional' }), b39: checkbox(),
  next: group({ c0: field(), c1: field({ type: 'email' }), c2: field({ strategy: 'optional' }),
  c3: checkbox(), c4: field(), c5: field({ type: 'email' }), c6: field({ strategy: 'optional' }),
  c7: checkbox(), c8: field(), c9: field({ type: 'email' }), c10: field({ strategy: 'optional' }),
  c11: checkbox(), c12: field(), c13: field({ type: 'email' }),
  c14: field({ strategy: 'optional' }), c15: checkbox(), c16: field(),
  c17: field({ type: 'email' }), c18: field({ strategy: 'optional' }), c19: checkbox(),
  c20: field(), c21: field({ type: 'email' }), c22: field({ strategy: 'optional' }),
  c23: checkbox(), c24: field(), c25: field({ type: 'email' }),
  c26: field({ strategy: 'optional' }), c27: checkbox(), c28: field(),
  c29: field({ type: 'email' }), c30: field({ strategy: 'optional' }), c31: checkbox(),
  c32: field(), c33: field({ type: 'email' }), c34: field({ strategy: 'optional' }),
  c35: checkbox(), c36: field(), c37: field({ type: 'email' }),
  c38: field({ strategy: 'optional' }), c39: checkbox(), next: list(group({ d0: field(),
  d1: field({ type: 'email' }), d2: field({ strategy: 'optional' }), d3: checkbox(), d4: field(),
  d5: field({ type: 'email' }), d6: field({ strategy: 'optional' }), d7: checkbox(), d8: field(),
  d9: field({ type: 'email' }), d10: field({ strategy: 'optional' }), d11: checkbox(), d12: field(),
  d13: field({ type: 'email' }), d14: field({ strategy: 'optional' }), d15: checkbox(),
  d16: field(), d17: field({ type: 'email' }), d18: field({ strategy: 'optional' }),
  d19: checkbox(), d20: field(), d21: field({ type: 'email' }),
  d22: field({ strategy: 'optional' }), d23: checkbox(), d24: field(),
  d25: field({ type: 'email' }), d26: field({ strategy: 'optional' }), d27: checkbox(),
  d28: field(), d29: field({ type: 'email' }), d30: field({ strategy: 'optional' }),
  d31: checkbox(), d32: field(), d33: field({ type: 'email' }),
  d34: field({ strategy: 'optional' }), d35: checkbox(), d36: field(),
  d37: field({ type: 'email' }), d38: field({ strategy: 'optional' }), d39: checkbox(),
  next: group({ e0: field(), e1: field({ type: 'email' }), e2: field({ strategy: 'optional' }),
  e3: checkbox(), e4: field(), e5: field({ type: 'email' }), e6: field({ strategy: 'optional' }),
  e7: checkbox(), e8: field(), e9: field({ type: 'email' }), e10: field({ strategy: 'optional' }),
  e11: checkbox(), e12: field(), e13: field({ type: 'email' }),
  e14: field({ strategy: 'optional' }), e15: checkbox(), e16: field(),
  e17: field({ type: 'email' }), e18: field({ strategy: 'optional' }), e19: checkbox(),
  e20: field(), e21: field({ type: 'email' }), e22: field({ strategy: 'optional' }),
  e23: checkbox(), e24: field(), e25: field({ type: 'email' }),
  e26: field({ strategy: 'optional' }), e27: checkbox(), e28: field(),
  e29: field({ type: 'email' }), e30: field({ strategy: 'optional' }), e31: checkbox(),
  e32: field(), e33: field({ type: 'email' }), e34: field({ strategy: 'optional' }),
  e35: checkbox(), e36: field(), e37: field({ type: 'email' }),
  e38: field({ strategy: 'optional' }), e39: checkbox() }).when('e0', ['e3'], ({ e3 }) =>
  e3) }).when('d0', ['d3'], ({ d3 }) => d3)) }).when('c0', ['c3'], ({ c3 }) => c3) }).when('b0',
  ['b3'], ({ b3 }) => b3) }).when('a0', ['a3'], ({ a3 }) => a3);

type Deepest = Infer<typeof large>['next']['next']['next'][number]['next'];
expectTypeOf<Deepest['e39']>().toEqualTypeOf<boolean>();
expectTypeOf<Deepest['e0']>().toEqualTypeOf<string | undefined>();

const form = createForm(large, {
  initialValues: { next: { next: { next: [{ next: { e1: 'a' } }] } } },
});
form.fields.next.fields.next.fields.next.add().fields.next.fields.e39.setValue(true);
form.setErrors({ 'next.next.next.0.next.e39': 'No' });
expectTypeOf(validateField(large, 'next.next.next.0.next.e39', {}).value).toEqualTypeOf<
  boolean | undefined
>();
form.setErrors({ next: { next: { next: [null, { next: { e39: 'No' } }] } } });
createForm(large, { onSubmit: async (value) => ({ values: value }) });
// @ts-expect-error A misspelt field.
createForm(large, { onSubmit: () => ({ errors: { 'next.next.next[0].next.e93': 'No' } }) });
// @ts-expect-error There is no such field.
form.setErrors({ 'next.next.next.0.next.e40': 'No' });

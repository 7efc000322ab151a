import * as f from '@fieldwright/core/fields';
import {
  checkbox,
  choices,
  createForm,
  group,
  list,
  parseForm,
  validateField,
  variant,
  type Changes,
  type Infer,
  type Values,
} from '@fieldwright/core';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const payment = variant('method', {
  card: group({ id: f.text(), number: f.creditCard(), note: f.text({ strategy: 'optional' }) }),
  invoice: group({ id: f.text(), isFirm: checkbox(), firm: f.text() }).when(
    'firm',
    ['isFirm'],
    ({ isFirm }) => isFirm,
  ),
});
const order = group({ payment });

type Payment =
  | { method: 'card'; id: string; number: string; note: string | undefined }
  | { method: 'invoice'; id: string; isFirm: boolean; firm?: string };

expectTypeOf<Infer<typeof payment>>().toEqualTypeOf<Payment>();
expectTypeOf<Infer<typeof order>>().toEqualTypeOf<{ payment: Payment }>();
expectTypeOf<Changes<typeof order>>().toEqualTypeOf<{ payment?: Payment }>();
expectTypeOf(parseForm(list(payment, { key: 'id' }), [])).toEqualTypeOf<Payment[]>();
expectTypeOf<Values<typeof payment>['method']>().toEqualTypeOf<'card' | 'invoice' | ''>();
expectTypeOf(validateField(order, 'payment.isFirm', {}).value).toEqualTypeOf<boolean | undefined>();

const form = createForm(order, {
  initialValues: { payment: { method: 'card', number: '4242' } },
  onSubmit({ payment: paid }) {
    // @ts-expect-error Only a card has a number.
    expectTypeOf(paid.number).toBeAny();
    if (paid.method === 'card') expectTypeOf(paid.number).toEqualTypeOf<string>();
    return { errors: { 'payment.number': 'Declined', payment: { firm: 'Unknown' } } };
  },
});
form.fields.payment.fields.method.setValue('invoice');
form.fields.payment.cases.invoice.fields.isFirm.setValue(true);
form.setValues({ payment: { number: '4242' } });
form.setErrors({ 'payment.firm': 'Unknown' });
createForm(payment).cases.card.fields.number.setValue('4242');

// @ts-expect-error There is no such case.
form.fields.payment.fields.method.setValue('cash');
// @ts-expect-error An invoice has no number.
form.setValues({ payment: { method: 'invoice', number: '4242' } });
// @ts-expect-error No case has this member.
form.setErrors({ 'payment.iban': 'Unknown' });
// @ts-expect-error It is one character from a case's member.
createForm(order, { onSubmit: () => ({ errors: { 'payment.numbr': 'Declined' } }) });
// @ts-expect-error Not every case has it.
list(payment, { key: 'number' });
// @ts-expect-error There is no such case.
variant('method', { card: group({}) }, { initialValue: 'cash' });
// @ts-expect-error A case is a group.
variant('method', { card: f.text() });

const piped = group({ qty: f.text(), note: f.text({ strategy: 'optional' }), isGift: checkbox() })
  .pipe(z.object({ qty: z.coerce.number(), note: z.string().optional() }))
  .when('note', ['isGift'], ({ isGift }) => isGift);

expectTypeOf<Infer<typeof piped>>().toEqualTypeOf<{ qty: number; note?: string | undefined }>();
expectTypeOf<Values<typeof piped>['qty']>().toEqualTypeOf<string>();
expectTypeOf<Changes<typeof piped>['qty']>().toEqualTypeOf<number | undefined>();
createForm(piped).fields.qty.setValue('3');

const described = payment.pipe(z.any().transform(String));
expectTypeOf<Infer<typeof described>>().toEqualTypeOf<string>();

// @ts-expect-error A function is no schema.
order.pipe((value: unknown) => value);

declare const tags: readonly 'new'[];
createForm(group({ tags: choices({ items: ['new'] }) }), { initialValues: { tags } });

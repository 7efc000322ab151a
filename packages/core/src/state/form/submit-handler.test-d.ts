// What a handler may answer with, and what `setErrors` takes.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldErrors } from 'react-hook-form';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import {
  createForm,
  field,
  group,
  list,
  type Changes,
  type FormDeclaration,
  type FormOptions,
  type FormState,
  type Group,
  type Infer,
} from '../../index.ts';

const order = group({
  email: field(),
  from: field(),
  address: group({ zip: field() }),
  lines: list(group({ qty: field() })),
});
type Order = Infer<typeof order>;
type Untyped = ReturnType<typeof JSON.parse>;

declare const isTaken: boolean;
declare function load<T>(): Promise<T>;
declare function loadNow<T>(): T;

// A misspelt name is refused.

// @ts-expect-error Two letters have changed places.
createForm(order, { onSubmit: () => ({ errors: { emial: 'Taken' } }) });
// @ts-expect-error A letter is missing.
createForm(order, { onSubmit: async (value) => ({ errors: { emal: value.email } }) });
// @ts-expect-error Beside a right name.
createForm(order, { onSubmit: () => ({ errors: { email: 'Taken', emails: 'Taken' } }) });
// @ts-expect-error A capital.
createForm(order, { onSubmit: () => ({ errors: { Email: ['Taken'] } }) });
// @ts-expect-error Nested.
createForm(order, { onSubmit: () => ({ errors: { address: { zpi: 'No' } } }) });
// @ts-expect-error Dotted.
createForm(order, { onSubmit: () => ({ errors: { 'adress.zip': 'No' } }) });
// @ts-expect-error Bracketed.
createForm(order, { onSubmit: () => ({ errors: { 'lines[1].qyt': 'No' } }) });
// @ts-expect-error In a row.
createForm(order, { onSubmit: () => ({ errors: { lines: [null, { qyt: 'No' }] } }) });
// @ts-expect-error In a row by its index.
createForm(order, { onSubmit: () => ({ errors: { lines: { 1: { qyt: 'No' } } } }) });
// @ts-expect-error In values.
createForm(order, { onSubmit: async () => ({ values: { lines: [{ qyt: '1' }] } }) });
createForm(order, {
  // @ts-expect-error On one path of several.
  async onSubmit(value, { changes }) {
    if (isTaken) return { errors: { emial: 'Taken' } };
    if (changes.email) return { values: value };
    return undefined;
  },
});
const reject = async () => ({ errors: { emial: 'Taken' } });
// @ts-expect-error In a function that is declared elsewhere.
createForm(order, { onSubmit: reject });

createForm(order, {
  onSubmit: () => ({ errors: { email: 'Taken' } }),
  // @ts-expect-error In the answer to an autosave.
  autosave: { onSave: async (changes) => ({ values: { emial: changes.email } }) },
});

// Every shape is accepted.

createForm(order, { autosave: { onSave: async (changes) => ({ values: changes }) } });

createForm(order, {
  onSubmit: () => ({ errors: { email: 'No', 'address.zip': ['No'], '': 'No' } }),
});
createForm(order, {
  onSubmit: () => ({ errors: { 'lines[1].qty': 'No', 'lines[0][qty]': 'No' } }),
});
createForm(order, { onSubmit: () => ({ errors: { lines: [null, { qty: 'No' }] } }) });
createForm(order, { onSubmit: () => ({ errors: [{ path: ['email'], message: 'No' }] }) });
createForm(order, { onSubmit: (value) => ({ errors: { [`lines.${value.lines.length}`]: 'No' } }) });
createForm(order, { onSubmit: (value) => ({ values: { ...value, id: 7, emails: [''] } }) });

// So is all that was accepted when a handler's answer was `unknown`.

createForm(order, { onSubmit: () => ({ errors: { general: 'Try later', form: 'Try later' } }) });
createForm(order, { onSubmit() {} });
createForm(order, { onSubmit: async () => {} });
createForm(order, { onSubmit: console.log });
createForm(order, { onSubmit: load });
createForm(order, { onSubmit: () => 'Saved' });
createForm(order, { onSubmit: () => null });
createForm(order, { onSubmit: () => isTaken && load<number>() });
createForm(order, { onSubmit: () => Promise.reject(new Error('No')) });
createForm(order, { onSubmit: () => fetch('/orders') });
createForm(order, { onSubmit: () => JSON.parse('{}') });
createForm(order, { onSubmit: loadNow<unknown> });
createForm(order, { onSubmit: loadNow<never> });
createForm(order, { onSubmit: load<unknown> });
createForm(order, { onSubmit: load<Untyped> });
createForm(order, { onSubmit: load<FormState> });
createForm(order, { onSubmit: load<FormData> });
createForm(order, { onSubmit: load<Record<string, Untyped>> });
createForm(order, { onSubmit: load<{ errors: Untyped; values: unknown }> });
createForm(order, { onSubmit: load<{ errors?: Record<string, string> }> });
createForm(order, { onSubmit: load<{ data: Order; errors?: readonly Error[] }> });
createForm(order, { onSubmit: load<{ errors: number; values: string[] }> });
createForm(order, { onSubmit: load<{ errors: FieldErrors<Order> }> });
createForm(order, { onSubmit: isTaken ? undefined : load<Order> });
createForm(order, { onSubmit: isTaken ? () => 1 : async () => 'Saved' });
createForm(order, { onSubmit: loadNow<(() => number) | (() => Promise<string>)>() });
createForm<typeof order>(order, { onSubmit: (value) => ({ errors: { email: value.email } }) });

declare function mutateAsync(value: Order, options?: { onSuccess?(): void }): Promise<Order>;
declare function post(value: Order, signal?: AbortSignal): Promise<Response>;
createForm(order, { onSubmit: mutateAsync });
createForm(order, { onSubmit: post });

export function createSaving<D extends FormDeclaration, Answer>(
  declaration: D,
  save: (value: Infer<D>) => Answer,
  options: FormOptions<D>,
): void {
  createForm(declaration, options);
  createForm(declaration, { ...options, onSubmit: save });
  createForm(declaration, { onSubmit: async (value) => save(value) });
  createForm(declaration, { onSubmit: (value) => ({ errors: save(value) }) });
  createForm(declaration, { onSubmit: () => ({ errors: { email: 'Taken' } }) });
  createForm(order, { onSubmit: load<Answer> });
  createForm(group({ email: field(), more: declaration }), {
    onSubmit: () => ({ errors: { email: 'Taken', more: { a: 'No' } } }),
  });
  createForm(declaration, { onSubmit: (value) => options.onSubmit?.(value) });
  createForm(declaration, { onSubmit: (value, details) => options.onSubmit?.(value, details) });
  createSaving(declaration, options.onSubmit ?? save, {});
}
createForm(loadNow<Group>(), { onSubmit: () => ({ errors: { emial: 'Taken' } }) });

// A handler's parameters keep their types.

createForm(order, { onSubmit: (value) => expectTypeOf(value).toEqualTypeOf<Order>() });
createForm(order, {
  onSubmit: (_value, { changes }) => expectTypeOf(changes).toEqualTypeOf<Changes<typeof order>>(),
});
// @ts-expect-error The value is no text.
createForm(order, { onSubmit: (value: string) => value });
// @ts-expect-error The second argument is no number.
createForm(order, { onSubmit: (_value: Order, count: number) => count });

// `setErrors` and `state`.

const { setErrors } = createForm(order);
const zodError = loadNow<z.ZodError<Order>>();
setErrors({ 'lines[1].qty': 'No', 'lines[0][qty]': ['No'], email: { message: 'No' } });
setErrors({ address: { zip: 'No' }, lines: [null, { qty: 'No' }] });
setErrors({ lines: { 1: { qty: ['No'] } }, 'lines.0': { qty: 'No' } });
setErrors([{ field: 'email', message: 'No', code: 7 }, 'No']);
setErrors(loadNow<readonly StandardSchemaV1.Issue[]>());
setErrors(loadNow<Record<string, string[]>>());
setErrors(loadNow<FieldErrors<Order>>());
setErrors(zodError.issues);
setErrors(z.flattenError(zodError));
setErrors(z.formatError(zodError));
setErrors(z.treeifyError(zodError));
setErrors(v.flatten(loadNow<[v.BaseIssue<unknown>]>()));
// @ts-expect-error A misspelt name.
setErrors({ email: 'No', emial: 'No' });
// @ts-expect-error A misspelt member.
setErrors({ address: { zpi: 'No' } });
// @ts-expect-error A misspelt member of a row.
setErrors({ lines: [null, { qyt: 'No' }] });
// @ts-expect-error A message is no number.
setErrors({ email: 7 });
createForm(order, { state: { errors: { lines: [null, { qty: 'No' }] } } });
createForm(order, { state: { errors: zodError.issues } });
createForm(order, { state: loadNow<FormState>() });

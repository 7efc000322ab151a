import { field, group, list, type FormDeclaration, type Infer } from '@fieldwright/core';
import { useForm, useList, type UseFormOptions } from '@fieldwright/react';
import { expectTypeOf } from 'vitest';

const order = group({ email: field(), lines: list(field()) });
type Order = Infer<typeof order>;

declare function mutateAsync(value: Order, options?: { onSuccess?(): void }): Promise<Order>;

export function Answers() {
  // @ts-expect-error A misspelt name.
  useForm(order, { onSubmit: async ({ email }) => ({ errors: { emial: email } }) });
  // @ts-expect-error A misspelt name.
  useForm(order, { autosave: { onSave: (changes) => ({ values: { line: changes.lines } }) } });
  useForm(order, { onSubmit: async (_value, { changes }) => ({ values: changes }) });
  useForm(order, { onSubmit: mutateAsync });
  useForm<typeof order>(order, { onSubmit: ({ email }) => ({ errors: { email } }) });
}

export function useSavingForm<D extends FormDeclaration, Answer>(
  declaration: D,
  save: (value: Infer<D>) => Promise<Answer>,
  options: UseFormOptions<D>,
) {
  useForm(declaration, options);
  useForm(declaration, { onSubmit: (value) => options.onSubmit?.(value) });
  return useForm(declaration, { ...options, onSubmit: save });
}

export function Focus() {
  const { validate, fields } = useForm(order);
  const { add } = useList(fields.lines, { focusNew: true });
  expectTypeOf(validate({ focus: true })).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(add()).toEqualTypeOf<(typeof fields.lines.rows)[number]>();
  // @ts-expect-error There is no such option.
  void fields.email.validate({ focused: true });
  void Promise.resolve('saved').then(validate);
  // oxlint-disable-next-line typescript/no-misused-promises -- apps pass it as it is
  return <input onClick={validate} onBlur={fields.email.validate} />;
}

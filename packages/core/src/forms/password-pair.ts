import { field, type FieldOptions } from '../fields/field-of-type.ts';
import type { Field } from '../fields/field.ts';
import { defineRule } from '../rules/rule.ts';
import type { RequiredSpec } from '../validation/spec.ts';
import type { Declaration } from './declaration.ts';
import { group, toGroup } from './group.ts';
import { formPlanOf, groupFor } from './plan.ts';

/** Two inputs with one value. Where values are given, one string stands for both. */
export interface PasswordPair<Empty = never> extends Declaration<
  { password: string; confirmation: string },
  string | Empty
> {
  readonly '~kind': 'group';
  readonly fields: { readonly password: Field<Empty>; readonly confirmation: Field<Empty> };
}

// Not `equalTo`, which takes two spellings of an accent for the same. A hash would not.
const isConfirmed = defineRule(
  'equalTo',
  ({ password, confirmation }: Record<string, unknown>) => password === confirmation,
  { message: 'Enter the same value in both fields' },
);

/** A new password and its confirmation. The options are the password's. Both must be valid, and then equal. */
export function passwordPair(options?: RequiredSpec<FieldOptions<unknown>>): PasswordPair;
/** With the optional strategy, both may be left empty. */
export function passwordPair<Empty = undefined>(
  options: FieldOptions<Empty>,
): PasswordPair<NoInfer<Empty>>;
export function passwordPair(options: FieldOptions<unknown> = {}): Declaration {
  const own = { type: 'newPassword', ...options, sensitive: true } as const;
  const pair = group({
    password: field(own),
    confirmation: field({ ...own, typeRules: [], rules: [], asyncRules: [] }),
  }).across(['password', 'confirmation'], isConfirmed);
  return toGroup({ ...groupFor(formPlanOf(pair), undefined), valueKey: 'password' });
}

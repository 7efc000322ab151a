// What a field's engine is given in a form.
import { toInput } from '../../fields/given-value.ts';
import type { FieldPlan } from '../../forms/plan.ts';
import { withoutChecks } from '../../masks/mask.ts';
import type { LocaleOptions } from '../../support/messages.ts';
import { isAbsent } from '../../support/values.ts';
import { unseal } from '../../validation/codec.ts';
import { isSameInput, type FieldState, type StoreSpec } from '../field-state.ts';
import type { Seed } from './node.ts';

/** It still shows its text, and no rule sees it. */
export const unchecked = (spec: StoreSpec): StoreSpec => ({
  ...spec,
  strategy: 'optional',
  '~isOptional': true,
  rules: [],
  asyncRules: [],
  '~output': undefined,
  mask: spec.mask && withoutChecks(spec.mask),
  '~codec': spec['~codec'] && { ...spec['~codec'], isUnchecked: true },
});

/** A field's first state, and whether it has been given a value of its own, which nothing may then derive. */
export function startField(
  plan: FieldPlan,
  { name, isActive, initial: given, shown, isAdded }: Seed,
  language: LocaleOptions | undefined,
): { state: FieldState; isGiven: boolean } {
  const initial = toInput(given, plan, name);
  const reopened =
    shown !== undefined && isActive
      ? plan['~field']?.transience?.reopen(shown, initial)
      : undefined;
  // What was posted for a sensitive field does not come back, and the initial value is not what was posted.
  const input = reopened
    ? reopened.input
    : (unseal(shown) ?? (shown === null && plan.sensitive ? '' : initial));
  const isEdited = !isSameInput(input, initial, plan, language);
  const isGiven = isAdded ? given != null : isEdited || !isAbsent(unseal(shown));
  const state: FieldState = {
    initial,
    input,
    cause: isEdited ? 'edit' : 'load',
    isEdited,
    isInactive: !isActive,
    name,
    ...(reopened && { advice: reopened.advice }),
  };
  return { state, isGiven };
}

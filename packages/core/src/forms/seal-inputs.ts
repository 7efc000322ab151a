import { isList, isObject } from '../support/values.ts';
import { seal } from '../validation/codec.ts';
import { groupFor, type Plan } from './plan.ts';

/** Nested inputs, such as a draft stores, fit to go where a program's values do. */
export function sealInputs(plan: Plan, inputs: unknown): unknown {
  if (plan['~kind'] === 'field') return seal(inputs, plan);
  if (plan['~kind'] === 'list')
    return isList(inputs) ? inputs.map((row) => sealInputs(plan.row, row)) : inputs;
  if (!isObject(inputs)) return inputs;
  const members = Object.entries(groupFor(plan, inputs).fields)
    .filter(([key]) => Object.hasOwn(inputs, key))
    .map(([key, member]) => [key, sealInputs(member, inputs[key])] as const);
  return { ...inputs, ...Object.fromEntries(members) };
}

import { isList } from '../support/values.ts';
import type { Issue, Result } from '../validation/result.ts';
import type { Declaration, DeclarationAt, FieldName, Infer } from './declaration.ts';
import { inspect, inspectCount, relateMembers, type Outcome } from './inspect.ts';
import { fitIssues } from './limit-issues.ts';
import { countRows, memberIn, memberOf } from './plan.ts';
import { read, type ParseFormOptions } from './read-input.ts';
import { checkIsSync, refuse } from './validate-form.ts';

/**
 * Checks one member of a form's input, by its dotted name, with the `when`, `across` and `derive` that
 * bear on it. One that is inactive, or is computed from one that is invalid, is valid as `undefined`.
 */
export function validateField<D extends Declaration, Name extends FieldName<D>>(
  declaration: D,
  name: Name,
  input: unknown,
  options?: ParseFormOptions,
): Result<Infer<DeclarationAt<D, Name>> | undefined> {
  const reading = read(declaration, input, options);
  const inspection = {
    options: reading.options,
    mostIssues: reading.limits.issues,
    wantsWarnings: true,
  };
  let { plan } = reading;
  // An input that is refused is not looked at, but the name is still checked.
  let refusal = reading.excess && refuse(reading.excess, reading);
  let values = refusal ? undefined : reading.values;
  let path: Issue['path'] = [];
  let isActive = true;
  let getOutcome: (() => Outcome | undefined) | undefined;
  for (const key of name.split('.')) {
    if (plan['~kind'] === 'group' && Object.hasOwn(plan.fields, key)) {
      const members = relateMembers(plan, values, path, inspection);
      if (!refusal) isActive &&= members.isActive(key);
      getOutcome = () => members.outcomeOf(key);
      values = memberOf(plan, values, key);
      path = [...path, key];
      plan = memberIn(plan, key).plan;
    } else if (plan['~kind'] === 'list' && /^\d+$/.test(key)) {
      if (isList(values) && countRows(values) > plan.max) {
        const isLeftOut = Number(key) >= Math.min(values.length, plan.max);
        if (isLeftOut) refusal ??= inspectCount(plan, values, path, inspection);
      }
      const { rowSlot } = plan;
      getOutcome = () => inspect(rowSlot, values, path, inspection);
      values = isList(values) ? values[Number(key)] : undefined;
      path = [...path, Number(key)];
      plan = plan.row;
    } else throw new TypeError(`The form has no field "${name}".`);
  }
  checkIsSync(plan);
  const outcome = isActive ? (refusal ?? getOutcome?.()) : undefined;
  const { value, check } = outcome ?? {};
  const issues = fitIssues(outcome?.issues ?? [], reading.limits, reading.options);
  const warnings = check?.warnings.map((warning) => ({ ...warning, path })) ?? [];
  return issues.length
    ? { isValid: false, issues, warnings }
    : { isValid: true, value, issues, warnings };
}

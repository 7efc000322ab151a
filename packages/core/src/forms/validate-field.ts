import { isList } from '../support/values.ts';
import type { Issue, Result } from '../validation/result.ts';
import type { Declaration, DeclarationAt, FieldName, Infer } from './declaration.ts';
import { inspect, inspectCount, inspectGroup, relateMembers } from './inspect.ts';
import { fitIssues } from './limit-issues.ts';
import type { Outcome, Path } from './outcome.ts';
import {
  countRows,
  groupFor,
  memberIn,
  memberOf,
  partsOf,
  type GroupPlan,
  type Plan,
} from './plan.ts';
import { read, type ParseFormOptions } from './read-input.ts';
import { checkIsSync, refuse } from './validate-form.ts';

const casesOf = (plan: Plan): GroupPlan[] =>
  plan['~kind'] === 'variant' ? [...plan.casePlans.values()] : [];

/** Whether these keys lead to anything, in any case of a variant. */
function declares(plan: Plan, keys: readonly string[]): boolean {
  const [key, ...rest] = keys;
  if (key === undefined) return true;
  if (plan['~kind'] === 'variant') return partsOf(plan).some((each) => declares(each, keys));
  if (plan['~kind'] === 'list') return /^\d+$/.test(key) && declares(plan.row, rest);
  if (plan['~kind'] === 'field' || !Object.hasOwn(plan.fields, key)) return false;
  return declares(memberIn(plan, key).plan, rest);
}

/** The issues in a place, from the first source that has any. */
function firstWithin(place: Path, sources: readonly (() => readonly Issue[])[]): readonly Issue[] {
  for (const find of sources) {
    const issues = find().filter(({ path }) => place.every((key, at) => path[at] === key));
    if (issues.length) return issues;
  }
  return [];
}

/**
 * Checks one member of a form's input, by its dotted name, with the `when`, `across`, `derive` and `pipe` that
 * bear on it. One that is inactive, or is computed from one that is invalid, is valid as `undefined`.
 */
export function validateField<D extends Declaration, Name extends FieldName<D>>(
  declaration: D,
  name: Name,
  input: unknown,
  options?: ParseFormOptions,
): Result<Infer<DeclarationAt<D, Name>> | undefined>;
export function validateField(
  declaration: Declaration,
  name: string,
  input: unknown,
  options?: ParseFormOptions,
): Result<unknown> {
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
  /** What the rules and the schemas of the groups around it find, in it or elsewhere. */
  const fromAbove: (() => readonly Issue[])[] = [];
  const keys = name.split('.');
  for (const [depth, key] of keys.entries()) {
    const chosen =
      plan['~kind'] === 'field' || plan['~kind'] === 'list' ? undefined : groupFor(plan, values);
    const group =
      chosen && [chosen, ...casesOf(plan)].find((each) => declares(each, keys.slice(depth)));
    if (group) {
      const members = relateMembers(group, values, path, inspection);
      if (!refusal) isActive &&= group === chosen && members.isActive(key);
      if (group.schema) {
        checkIsSync(group);
        const [input, place] = [values, path];
        fromAbove.push(() => inspectGroup(group, input, place, inspection).issues);
      } else if (depth < keys.length - 1) fromAbove.push(() => members.issuesAcross(key));
      getOutcome = () => members.outcomeOf(key);
      values = memberOf(group, values, key);
      path = [...path, key];
      plan = memberIn(group, key).plan;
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
  const own = outcome?.issues ?? [];
  const isOpen = outcome && !refusal && !own.length;
  const found = isOpen ? firstWithin(path, fromAbove.reverse()) : own;
  const issues = fitIssues(found, reading.limits, reading.options);
  const warnings = check?.warnings.map((warning) => ({ ...warning, path })) ?? [];
  return issues.length
    ? { isValid: false, issues, warnings }
    : { isValid: true, value, issues, warnings };
}

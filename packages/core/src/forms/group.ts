import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkChoice } from '../support/check-option.ts';
import { once } from '../support/once.ts';
import { isList, propertyOf } from '../support/values.ts';
import type { Declaration, DeriveOptions, Group, Members, PipeOptions } from './declaration.ts';
import { joinPipes, toPipe } from './pipe.ts';
import {
  isAsync,
  planOf,
  type Condition,
  type CrossRule,
  type Derivation,
  type GroupPlan,
  type Plan,
} from './plan.ts';
import { prepareGroup } from './prepare-plan.ts';
import { standardPropsOf } from './validate-form.ts';

type Parts = Omit<GroupPlan, 'prepared'>;

function checkNames(owner: string, { fields }: Parts, names: readonly string[], test: unknown) {
  if (!isList(names) || !names.length || typeof test !== 'function')
    throw new TypeError(`Call ${owner} with an array of names and a function.`);
  const unknown = names.find((name) => !Object.hasOwn(fields, name));
  if (unknown !== undefined)
    throw new TypeError(`${owner} names "${unknown}", which is not in the group.`);
}

/** Whether one of `names` is `other`, or leads to it by way of `when` and `derive`. */
function dependsOn({ conditions, derivations }: Parts, names: readonly string[], other: string) {
  const reached = new Set(names);
  // A set's iteration takes in what is added on the way.
  for (const name of reached)
    for (const relation of [...(conditions.get(name) ?? []), derivations.get(name)])
      relation?.on.forEach((each) => reached.add(each));
  return reached.has(other);
}

function toDerivation(plan: Parts, given: Omit<Derivation, 'field'>): Derivation {
  const { name, on, compute, until } = given;
  checkNames('derive', plan, on, compute);
  checkNames('derive', plan, [name], compute);
  checkChoice('until', until, ['edited']);
  const field = planOf(plan.fields[name]);
  if (field['~kind'] !== 'field')
    throw new TypeError(`Only a field can be derived, and "${name}" is a ${field['~kind']}.`);
  if (plan.derivations.has(name)) throw new TypeError(`"${name}" is already derived.`);
  if (dependsOn(plan, on, name))
    throw new TypeError(`"${name}" cannot be derived from itself, or from what depends on it.`);
  return { ...given, field };
}

const adding = <T extends { name: string }>(all: ReadonlyMap<string, readonly T[]>, item: T) =>
  new Map(all).set(item.name, [...(all.get(item.name) ?? []), item]);

/** A plan with its methods. Each makes a new group, so that one can serve in several forms. */
export function toGroup(plan: Parts): Declaration & GroupPlan {
  const declaration = {
    ...plan,
    '~isPiped': !!plan.schema,
    prepared: once(() => prepareGroup(plan)),
    '~standard': standardPropsOf((): Declaration => declaration),
    when(name: string, on: readonly string[], test: Condition['test']) {
      checkNames('when', plan, on, test);
      checkNames('when', plan, [name], test);
      if (dependsOn(plan, on, name))
        throw new TypeError(`Whether "${name}" is active cannot depend on "${name}" itself.`);
      return toGroup({ ...plan, conditions: adding(plan.conditions, { name, on, test }) });
    },
    across(on: readonly [string, ...string[]], rule: CrossRule['rule']) {
      checkNames('across', plan, on, rule);
      const name = on.at(-1) ?? on[0];
      return toGroup({ ...plan, crossRules: adding(plan.crossRules, { name, on, rule }) });
    },
    pipe(schema: StandardSchemaV1, options?: PipeOptions) {
      const pipe = joinPipes(plan.schema, toPipe(schema, options));
      return toGroup({ ...plan, schema: pipe, isAsync: plan.isAsync || pipe.isAsync });
    },
    derive(
      name: string,
      on: readonly string[],
      compute: Derivation['compute'],
      options?: DeriveOptions,
    ) {
      const derivation = toDerivation(plan, { name, on, compute, until: options?.until });
      return toGroup({ ...plan, derivations: new Map(plan.derivations).set(name, derivation) });
    },
  };
  return declaration;
}

export function checkMemberName(key: string): void {
  if (key === '' || key === '__proto__' || key.startsWith('~') || key.includes('.'))
    throw new TypeError(`A field cannot be named "${key}". To nest one, use a group.`);
}

export const groupOfPlans = (fields: Readonly<Record<string, Plan>>): Declaration & GroupPlan =>
  toGroup({
    '~kind': 'group',
    fields,
    keys: Object.keys(fields),
    conditions: new Map(),
    crossRules: new Map(),
    derivations: new Map(),
    isAsync: Object.values(fields).some(isAsync),
  });

/** Declares a form, or a part of one. It is a Standard Schema, whose value has the members' names. */
export function group<M extends Members>(members: M): Group<M>;
export function group(members: Members): Declaration {
  // A bare schema gets the error that says what to do with one.
  if (propertyOf(members, '~standard')) planOf(members, 'The argument of group');
  if (!members || typeof members !== 'object' || isList(members) || '~kind' in members)
    throw new TypeError('Call group with an object of fields, as in group({ name: field() }).');
  const entries = Object.keys(members).map((key) => {
    checkMemberName(key);
    return [key, planOf(members[key], `The member "${key}"`)] as const;
  });
  return groupOfPlans(Object.fromEntries(entries));
}

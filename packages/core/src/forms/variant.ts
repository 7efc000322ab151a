import { choice } from '../fields/choice.ts';
import { isList, isObject } from '../support/values.ts';
import type { Cases, Declaration, PipeOptions, Variant, VariantOptions } from './declaration.ts';
import { checkMemberName, groupOfPlans, toGroup } from './group.ts';
import { bypassing, joinPipes, toPipe } from './pipe.ts';
import { planOf, type FieldPlan, type GroupPlan, type Pipe, type VariantPlan } from './plan.ts';
import { standardPropsOf } from './validate-form.ts';

interface VariantParts {
  readonly tagKey: string;
  readonly tag: FieldPlan;
  readonly cases: ReadonlyMap<string, GroupPlan>;
  readonly pipe?: Pipe;
  /** A list's key, which is one field whatever the cases declare. */
  readonly sharedKey?: string;
}

/** A member is held by the first case that has the very same declaration under its name. */
function holdersOf({ cases, sharedKey }: VariantParts, { fields }: GroupPlan) {
  const holderOf = (key: string) =>
    [...cases].find(([, other]) => key === sharedKey || other.fields[key] === fields[key])?.[0];
  return new Map(Object.keys(fields).map((key) => [key, holderOf(key) ?? '']));
}

/** A case as a group of its own, with the tag as its first member. */
function toCasePlan(parts: VariantParts, own: GroupPlan): GroupPlan {
  const { tagKey, tag, pipe } = parts;
  const ownPipe = own.schema && bypassing(tagKey, own.schema);
  return toGroup({
    ...own,
    fields: { [tagKey]: tag, ...own.fields },
    keys: [tagKey, ...own.keys],
    holders: holdersOf(parts, own),
    schema: pipe ? joinPipes(ownPipe, pipe) : ownPipe,
    isAsync: own.isAsync || !!pipe?.isAsync,
  });
}

/** Until a case is chosen, the members that all cases share unconditionally are in the form. */
function toCommonGroup({ cases, sharedKey }: VariantParts): GroupPlan {
  const all = [...cases.values()];
  const isCommon = ([key, member]: [string, unknown]) =>
    all.every(
      ({ fields, conditions, derivations }) =>
        (key === sharedKey || fields[key] === member) &&
        !conditions.has(key) &&
        !derivations.has(key),
    );
  const members = Object.entries(all[0]?.fields ?? {}).filter(isCommon);
  return groupOfPlans(Object.fromEntries(members));
}

function caseGroupOf(declaration: unknown, name: string): GroupPlan {
  const plan = planOf(declaration, `The case "${name}"`);
  if (plan['~kind'] === 'group' && !plan.valueKey) return plan;
  throw new TypeError(`The case "${name}" must be a group: wrap it in group({ … }).`);
}

function toVariant(parts: VariantParts): Declaration & VariantPlan {
  const { tagKey, tag, cases, pipe } = parts;
  const casePlans = new Map(Array.from(cases, ([name, own]) => [name, toCasePlan(parts, own)]));
  const declaration = {
    '~kind': 'variant' as const,
    '~standard': standardPropsOf((): Declaration => declaration),
    fields: { [tagKey]: tag },
    cases: Object.fromEntries(cases),
    tagKey,
    tag,
    casePlans,
    // With no case, a schema could only say so again.
    untagged: { ...toCasePlan(parts, toCommonGroup(parts)), schema: undefined },
    isAsync: [...casePlans.values()].some(({ isAsync }) => isAsync),
    sharing: (sharedKey: string) => toVariant({ ...parts, sharedKey }),
    pipe: (schema: Parameters<typeof toPipe>[0], options?: PipeOptions) =>
      toVariant({ ...parts, pipe: joinPipes(pipe, toPipe(schema, options)) }),
  };
  return declaration;
}

/** `variant`, with any choice as its tag. The ids of that choice are the names of the cases. */
export function createVariant(
  tagKey: string,
  cases: Cases,
  tagField: Declaration,
  pipe?: Pipe,
): Declaration {
  checkMemberName(tagKey);
  const plans = Object.entries(cases).map(([name, declaration]) => {
    const plan = caseGroupOf(declaration, name);
    if (Object.hasOwn(plan.fields, tagKey))
      throw new TypeError(`The case "${name}" declares "${tagKey}", which the variant brings.`);
    return [name, plan] as const;
  });
  const tag = planOf(tagField);
  if (tag['~kind'] !== 'field') throw new TypeError('The tag of a variant must be a choice.');
  return toVariant({ tagKey, tag, cases: new Map(plans), ...(pipe && { pipe }) });
}

/**
 * Declares a discriminated union: a choice named `key` among the cases, with the members of the chosen one beside it.
 * A case that is left keeps its text, and is neither checked nor in the value.
 */
export function variant<const Key extends string, C extends Cases>(
  key: Key,
  cases: C,
  options?: VariantOptions<NoInfer<keyof C & string>>,
): Variant<Key, C>;
export function variant(key: string, cases: Cases, options: VariantOptions = {}): Declaration {
  const items = isObject(cases) && !isList(cases) && !('~kind' in cases) ? Object.keys(cases) : [];
  if (typeof key !== 'string' || !items.length || items.includes(''))
    throw new TypeError(
      "Call variant with a name and its cases, as in variant('method', { card: group({ … }) }).",
    );
  const { initialValue, messages, showErrors } = options;
  if (initialValue !== undefined && !items.includes(initialValue))
    throw new TypeError(`The variant has no case "${initialValue}" to start on.`);
  return createVariant(key, cases, choice({ items, initialValue, messages, showErrors }));
}

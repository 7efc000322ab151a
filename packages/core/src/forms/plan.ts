// Declarations as forms read them, once the caller's types have been checked.
import { postingOf, type WithInternals } from '../fields/field-internals.ts';
import type { Field } from '../fields/field.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isObject, isText, propertyOf } from '../support/values.ts';
import { hasAsyncRules } from '../validation/async-rules.ts';
import type { AnyRule } from '../validation/check.ts';
import type { PreparedSpec } from '../validation/prepare.ts';
import type { Issue } from '../validation/result.ts';
import type { Outcome } from '../validation/run-schema.ts';
import type { AnySpec } from '../validation/spec.ts';

export interface PreparedField {
  readonly whole: PreparedSpec;
  /** For a result that holds no warnings. */
  readonly blocking: PreparedSpec;
}

/**
 * The place of a declaration in a group or a list. What is worked out for a field is kept here, and
 * not on the field, which a user may spread into another.
 */
export interface Slot {
  readonly plan: Plan;
  /** A field's. It is set at the field's first check, which is when a faulty spec throws. */
  prepared: PreparedField | undefined;
}

export interface Member extends Slot {
  readonly key: string;
  /** Its plan, if it is a field that no `when`, `across` or `derive` names, and that has no async rules to wait for. */
  readonly loneField: FieldPlan | undefined;
  /** It is a field that costs no more than one text, and no object inherits its name. */
  readonly isPlain: boolean;
  /** The members that hold a rule across it and others. */
  readonly crossHolders: readonly string[];
}

export interface PreparedGroup {
  readonly members: readonly Member[];
  readonly membersByKey: ReadonlyMap<string, Member>;
  readonly hasOnlyPlainMembers: boolean;
  /** What its value starts as. To copy an object that has the keys is faster than to add them. */
  readonly blank: object;
}

type Siblings = Record<string, unknown>;

/** Our own issue for a value that a schema has refused, if we know of one. */
export type Wording = (value: unknown, options: LocaleOptions | undefined) => Issue | undefined;

/** What `fromSchema` adds to the declarations that it derives. */
interface Judged {
  /** The inputs that a server hands to the schema around it unread. */
  readonly '~passes'?: readonly unknown[];
  readonly '~wording'?: Wording;
}

export interface FieldPlan extends AnySpec, Judged, WithInternals, Pick<Field, 'showErrors'> {
  readonly '~kind': 'field';
}

export interface Condition {
  readonly name: string;
  readonly on: readonly string[];
  readonly test: (values: Siblings) => boolean;
}

export interface CrossRule {
  /** The member that shows its issue. */
  readonly name: string;
  readonly on: readonly string[];
  readonly rule: AnyRule;
}

export interface Derivation {
  readonly name: string;
  readonly on: readonly string[];
  readonly field: FieldPlan;
  readonly compute: (values: Siblings) => unknown;
  /** `'edited'` if it gives way to a value of the person's. Without it, the field is always computed. */
  readonly until: 'edited' | undefined;
}

/** One Standard Schema over a group, or several in a row. */
export interface Pipe {
  readonly schemas: readonly unknown[];
  /** It is known to be async before it has run. */
  readonly isAsync: boolean;
  readonly debounceMs: number | undefined;
  /** Without `mayWait`, it gives a promise only if something in it is async. */
  readonly run: (value: unknown, options: { mayWait: boolean }) => Outcome | PromiseLike<Outcome>;
}

export interface GroupPlan extends Judged {
  readonly '~kind': 'group';
  readonly fields: Readonly<Record<string, Plan>>;
  readonly keys: readonly string[];
  /** All three by the name of the member that they bear on. */
  readonly conditions: ReadonlyMap<string, readonly Condition[]>;
  readonly crossRules: ReadonlyMap<string, readonly CrossRule[]>;
  readonly derivations: ReadonlyMap<string, Derivation>;
  readonly isAsync: boolean;
  /** It is worked out when first asked for. */
  readonly prepared: () => PreparedGroup;
  /** The member whose value is the group's own. A lone text then stands for every member. */
  readonly valueKey?: string;
  readonly schema?: Pipe | undefined;
  /** A variant's case has, for each member but the tag, the name of the case that holds its state. */
  readonly holders?: ReadonlyMap<string, string>;
}

export interface ListPlan extends Judged {
  readonly '~kind': 'list';
  readonly row: Plan;
  readonly rowSlot: Slot;
  /** The field of a row that is its identity. */
  readonly key: string | undefined;
  readonly min: number;
  readonly max: number;
  /** What a form starts with when it is given none. */
  readonly initialRows?: readonly unknown[] | undefined;
  /** Checks the number of rows. */
  readonly counting: PreparedSpec;
  readonly isAsync: boolean;
}

export interface VariantPlan extends Judged {
  readonly '~kind': 'variant';
  readonly tagKey: string;
  readonly tag: FieldPlan;
  /** Each with the tag as its first member. */
  readonly casePlans: ReadonlyMap<string, GroupPlan>;
  /** What it is while no case is chosen. */
  readonly untagged: GroupPlan;
  readonly isAsync: boolean;
  /** A variant whose cases have one field under this name. */
  readonly sharing: (key: string) => VariantPlan;
}

export type Plan = FieldPlan | GroupPlan | ListPlan | VariantPlan;

/** No list is longer, so that a request can't make a server build one. */
export const MOST_ROWS = 10_000;

/** A list's rows. Those of a post may be only the first of as many as it claims. */
type Rows = readonly unknown[] & { readonly claimedLength?: number };

/** The rows that were built of a posted list that claims more. */
export const cutRows = (rows: unknown[], claimedLength: number): Rows =>
  Object.assign(rows, { claimedLength });

export const countRows = (rows: Rows): number => rows.claimedLength ?? rows.length;

const isPlan = (declaration: unknown): declaration is Plan =>
  isObject(declaration) && !!declaration['~kind'];

export function planOf(declaration: unknown, owner = 'A form'): Plan {
  if (isPlan(declaration)) return declaration;
  if (propertyOf(declaration, '~standard'))
    throw new TypeError(
      `${owner} is a schema, and no declaration. Make one of an object with fromSchema, from '@fieldwright/core/schema', or give a field the rule schemaRule(schema).`,
    );
  throw new TypeError(`${owner} must be made by field, checkbox, group or list.`);
}

export function formPlanOf(declaration: unknown): GroupPlan | VariantPlan {
  const plan = planOf(declaration);
  if (plan['~kind'] === 'group' || plan['~kind'] === 'variant') return plan;
  throw new TypeError('A form is a group: wrap this in group({ … }).');
}

/** The case that a value of the tag chooses. */
export const caseFor = ({ tag, casePlans, untagged }: VariantPlan, tagValue: unknown): GroupPlan =>
  casePlans.get(postingOf(tag).write(tagValue)[0] ?? '') ?? untagged;

/** The group that these values are of: for a variant, the case that they name. */
export const groupFor = (plan: GroupPlan | VariantPlan, values: unknown): GroupPlan =>
  plan['~kind'] === 'group' ? plan : caseFor(plan, memberOf(plan.untagged, values, plan.tagKey));

/** The declarations directly within another. */
export function partsOf(plan: Plan): readonly Plan[] {
  if (plan['~kind'] === 'field') return [];
  if (plan['~kind'] === 'list') return [plan.row];
  return plan['~kind'] === 'group' ? Object.values(plan.fields) : [...plan.casePlans.values()];
}

export const slotFor = (plan: Plan): Slot => ({ plan, prepared: undefined });

/** A group's member, by a key that has been checked to be one of its own. */
export function memberIn(group: GroupPlan, key: string): Member {
  const member = group.prepared().membersByKey.get(key);
  if (!member) throw new RangeError(`The group has no member "${key}".`);
  return member;
}

export const isAsync = (plan: Plan): boolean =>
  plan['~kind'] === 'field' ? hasAsyncRules(plan) : plan.isAsync;

export const holdsSecret = (plan: Plan): boolean =>
  plan['~kind'] === 'field' ? !!plan.sensitive : partsOf(plan).some(holdsSecret);

/** A member's part of a group's input. What every object inherits, such as `constructor`, is none. */
export function memberOf(group: GroupPlan, input: unknown, key: string): unknown {
  if (group.valueKey && isText(input)) return input;
  if (!isObject(input)) return undefined;
  return key in Object.prototype && !Object.hasOwn(input, key) ? undefined : input[key];
}

export const nameIn = (parent: string, key: string | number): string =>
  parent ? `${parent}.${key}` : String(key);

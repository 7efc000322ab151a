// Declarations as the engine reads them, once the caller's types have been checked.
import type { WithInternals } from '../fields/field-internals.ts';
import type { Field } from '../fields/field.ts';
import type { Formatter } from '../formatters/format.ts';
import type { MaskChecks } from '../masks/mask.ts';
import type { Rule } from '../rules/rule.ts';
import { hasAsyncRules } from '../validation/async-rules.ts';
import type { AnySpec } from '../validation/spec.ts';

/** A field's steps, ready to run. */
export interface QuickCheck {
  readonly plan: FieldPlan;
  /** The `typeof` of the inputs that every step takes. Any other is left to `evaluate`. */
  readonly type: 'string' | 'boolean';
  readonly maxTextSize: number;
  readonly mask: MaskChecks | undefined;
  readonly formatters: readonly Formatter<unknown>[];
  readonly rules: readonly Rule<unknown>[];
  /** `notEmpty`, unless it is among the rules. */
  readonly presence: Rule<unknown> | undefined;
}

export interface PreparedGroup {
  readonly members: readonly { readonly key: string; readonly quick: QuickCheck | undefined }[];
  /** What its value starts as. To copy an object that has the keys is faster than to add them. */
  readonly blank: object;
}

type Siblings = Record<string, unknown>;

export interface FieldPlan extends AnySpec, WithInternals, Pick<Field, 'showErrors'> {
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
  readonly rule: Rule<Siblings>;
}

export interface GroupPlan {
  readonly '~kind': 'group';
  readonly fields: Readonly<Record<string, Plan>>;
  readonly keys: readonly string[];
  /** Both by the name of the member that they bear on. */
  readonly conditions: ReadonlyMap<string, readonly Condition[]>;
  readonly crossRules: ReadonlyMap<string, readonly CrossRule[]>;
  readonly isAsync: boolean;
  /** It is worked out when first asked for. */
  readonly prepared: () => PreparedGroup;
  /** The member whose value is the group's own. A lone text then stands for every member. */
  readonly valueKey?: string;
}

export interface ListPlan {
  readonly '~kind': 'list';
  readonly row: Plan;
  readonly min: number;
  readonly max: number;
  /** Checks the number of rows. */
  readonly counting: AnySpec;
  readonly isAsync: boolean;
}

export type Plan = FieldPlan | GroupPlan | ListPlan;

/** No list is longer, so that a request can't make a server build one. */
export const MOST_ROWS = 10_000;

/** A list's rows. Those of a post may be only the first of as many as it claims. */
type Rows = readonly unknown[] & { readonly claimedLength?: number };

/** The rows that were built of a posted list that claims more. */
export const cutRows = (rows: unknown[], claimedLength: number): Rows =>
  Object.assign(rows, { claimedLength });

export const countRows = (rows: Rows): number => rows.claimedLength ?? rows.length;

export function planOf(declaration: unknown, owner = 'A form'): Plan {
  if (!(declaration as Partial<Plan> | undefined)?.['~kind'])
    throw new TypeError(`${owner} must be made by field, checkbox, group or list.`);
  return declaration as Plan;
}

export const isAsync = (plan: Plan): boolean =>
  plan['~kind'] === 'field' ? hasAsyncRules(plan) : plan.isAsync;

export function holdsSecret(plan: Plan): boolean {
  if (plan['~kind'] === 'field') return !!plan.sensitive;
  return plan['~kind'] === 'list'
    ? holdsSecret(plan.row)
    : Object.values(plan.fields).some(holdsSecret);
}

/** A member of a group's input. What every object inherits, such as `constructor`, is none. */
export function memberOf(group: GroupPlan, input: unknown, key: string): unknown {
  if (group.valueKey && typeof input === 'string') return input;
  if (!input || typeof input !== 'object') return undefined;
  return key in Object.prototype && !Object.hasOwn(input, key)
    ? undefined
    : (input as Siblings)[key];
}

export const nameIn = (parent: string, key: string | number): string =>
  parent ? `${parent}.${key}` : String(key);

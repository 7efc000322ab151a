// The size of an input is counted before any rule runs, so that one that is too large costs little.
import { findPosting } from '../fields/field-internals.ts';
import { isList, isObject, isText } from '../support/values.ts';
import { readValue } from '../validation/codec.ts';
import type { AllLimits } from './limits.ts';
import { groupFor, memberOf, type FieldPlan, type Plan } from './plan.ts';

/** The limits on the size of an input. */
export type SizeLimit = 'rows' | 'fields' | 'text';

/** Ends a walk over an input, from any depth. */
class OverBudget extends Error {
  readonly limit: SizeLimit;

  constructor(limit: SizeLimit) {
    super(`The input is past limits.${limit}.`);
    this.limit = limit;
  }
}

/** A longer text is refused unread, unless its field has asked for it by `maxTextSize`. */
const MOST_FOR_ONE_TEXT = 1_000_000;

/** What an input has cost so far. Spend it inside `withinBudget`. */
export class Budget {
  readonly #limits: AllLimits;
  #rows = 0;
  #fields = 0;
  #text = 0;

  constructor(limits: AllLimits) {
    this.#limits = limits;
  }

  spendRows(count: number): void {
    this.#rows += count;
    if (this.#rows > this.#limits.rows) throw new OverBudget('rows');
  }

  spendFields(count: number): void {
    this.#fields += count;
    if (this.#fields > this.#limits.fields) throw new OverBudget('fields');
  }

  spendText(length: number): void {
    this.#text += Math.min(length, MOST_FOR_ONE_TEXT);
    if (this.#text > this.#limits.text) throw new OverBudget('text');
  }
}

/** What a walk gave, or else the limit that ended it. */
interface Walked {
  readonly values?: unknown;
  readonly excess?: SizeLimit;
}

/** Runs a walk that spends a budget. */
export function withinBudget(walk: () => unknown): Walked {
  try {
    return { values: walk() };
  } catch (error) {
    if (error instanceof OverBudget) return { excess: error.limit };
    throw error;
  }
}

export function spendOnField(budget: Budget, plan: FieldPlan, value: unknown): void {
  // An object may be encoded as a text of any length.
  const text = plan['~codec'] && isObject(value) ? readValue(value, plan) : value;
  if (isText(text)) budget.spendText(text.length);
  const size = findPosting(plan)?.sizeOf?.(value);
  if (!size) return;
  budget.spendFields(size.parts);
  budget.spendText(size.text);
}

const lengthOf = (value: unknown) => (isText(value) ? value.length : 0);

/** Follows the declaration, so an object that stands in many places is paid for in each. */
function spendOnValues(budget: Budget, plan: Plan, values: unknown): void {
  if (plan['~kind'] === 'field') return spendOnField(budget, plan, values);
  if (plan['~kind'] === 'variant') return spendOnValues(budget, groupFor(plan, values), values);
  if (plan['~kind'] === 'group') {
    budget.spendFields(plan.keys.length);
    for (const member of plan.prepared().members) {
      // This is most fields, and every check of a form pays for the way that they are read.
      if (member.isPlain && isObject(values)) budget.spendText(lengthOf(values[member.key]));
      // A text in place of the group is paid for too.
      else if (member.isPlain && member.loneField) budget.spendText(lengthOf(values));
      else spendOnValues(budget, member.plan, memberOf(plan, values, member.key));
    }
  } else if (isList(values)) {
    const count = Math.min(values.length, plan.max);
    budget.spendRows(count);
    for (let index = 0; index < count; index++) spendOnValues(budget, plan.row, values[index]);
  }
}

/** A few ordinary fields, which is most forms, are within the limits whatever they hold. */
function isAlwaysWithin(limits: AllLimits, plan: Plan): boolean {
  if (plan['~kind'] !== 'group') return false;
  const { members, hasOnlyPlainMembers } = plan.prepared();
  const isFew =
    members.length <= limits.fields && members.length * MOST_FOR_ONE_TEXT <= limits.text;
  return isFew && hasOnlyPlainMembers;
}

/** The limit that some values are past, if there is one. */
export const excessIn = (plan: Plan, values: unknown, limits: AllLimits): SizeLimit | undefined =>
  isAlwaysWithin(limits, plan)
    ? undefined
    : withinBudget(() => spendOnValues(new Budget(limits), plan, values)).excess;

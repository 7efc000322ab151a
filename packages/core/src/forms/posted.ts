// Between a form's post, which is flat and holds text, and values, which nest.
import { findPosting } from '../fields/field-internals.ts';
import { isList, isObject } from '../support/values.ts';
import { seal } from '../validation/codec.ts';
import { readText } from '../validation/validate-text.ts';
import { spendOnField, type Budget } from './budget.ts';
import type { AllLimits } from './limits.ts';
import {
  groupFor,
  memberOf,
  nameIn,
  type FieldPlan,
  type GroupPlan,
  type ListPlan,
  type Plan,
} from './plan.ts';
import type { Writing } from './post-conventions.ts';
import { nestPost, type Entries } from './sort-post.ts';

/** `FormData` or `URLSearchParams`, of any realm. */
interface Posted extends Entries {
  getAll(name: string): unknown[];
}

export const isPosted = (input: unknown): input is Posted =>
  isObject(input) && typeof input.getAll === 'function';

function readField(
  plan: FieldPlan,
  entries: readonly unknown[],
  { locale, conventions }: Writing,
  budget: Budget,
) {
  const posting = findPosting(plan);
  if (posting) {
    const value = posting.read(entries);
    spendOnField(budget, plan, value);
    return value;
  }
  // Two texts under one name could be read two ways. As an array, they are an issue.
  if (entries.length > 1) return seal(entries, plan);
  spendOnField(budget, plan, entries[0]);
  return seal(readText(entries[0], plan, { locale }, conventions), plan);
}

/** The values of a post. Call it inside `withinBudget`. */
export const readPosted = (
  root: Plan,
  posted: Entries,
  writingOf: (name: string) => Writing,
  limits: AllLimits,
): unknown =>
  nestPost(root, posted, limits, (plan, entries, name, budget) =>
    readField(plan, entries, writingOf(name), budget),
  );

/** What was posted first for each field, by dotted name. The post must be within the limits. */
export function firstEntries(root: Plan, posted: Entries, limits: AllLimits): Map<string, unknown> {
  const first = new Map<string, unknown>();
  nestPost(root, posted, limits, (_plan, entries, name) => {
    if (entries.length) first.set(name, entries[0]);
  });
  return first;
}

/** Which parts of the values to write. By default, all. */
export interface Extent {
  readonly countOf: (list: ListPlan, rows: readonly unknown[]) => number;
  readonly includes: (group: GroupPlan, key: string) => boolean;
}

const WHOLE: Extent = { countOf: (_list, rows) => rows.length, includes: () => true };

/** What a form with these values would post. `textsOf` gives each field's entries. */
export function writePosted<Entry extends string | File>(
  plan: Plan,
  values: unknown,
  textsOf: (plan: FieldPlan, value: unknown, name: string) => readonly Entry[],
  extent = WHOLE,
  name = '',
): [name: string, entry: Entry | string][] {
  if (plan['~kind'] === 'field') return textsOf(plan, values, name).map((text) => [name, text]);
  if (plan['~kind'] === 'variant')
    return writePosted(groupFor(plan, values), values, textsOf, extent, name);
  if (plan['~kind'] === 'group')
    return Object.entries(plan.fields).flatMap(([key, member]) =>
      extent.includes(plan, key)
        ? writePosted(member, memberOf(plan, values, key), textsOf, extent, nameIn(name, key))
        : [],
    );
  if (!isList(values)) return [];
  const length = extent.countOf(plan, values);
  const rows = Array.from({ length }, (_row, index) =>
    writePosted(plan.row, values[index], textsOf, extent, nameIn(name, index)),
  );
  // A last row that posts nothing, such as a box that is not ticked, would not be seen.
  if (rows.at(-1)?.length === 0) rows.push([[nameIn(name, 'length'), String(length)]]);
  return rows.flat();
}

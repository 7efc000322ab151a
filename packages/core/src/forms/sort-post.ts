// Gives the flat entries of a post the shape of a declaration, within a budget.
import { postingOf } from '../fields/field-internals.ts';
import { isText } from '../support/values.ts';
import { Budget } from './budget.ts';
import type { AllLimits } from './limits.ts';
import {
  caseFor,
  cutRows,
  memberIn,
  MOST_ROWS,
  nameIn,
  type FieldPlan,
  type ListPlan,
  type Plan,
  type VariantPlan,
} from './plan.ts';

export interface Entries {
  forEach(visit: (entry: unknown, name: string) => void): void;
}

/** The entries of a post that have a place in the declaration. */
interface Sorted {
  readonly entries: unknown[];
  parts?: Map<string, Sorted>;
  /** A variant's, which can be sorted only once its tag has been read. */
  unsorted?: [name: string, entry: unknown][];
  /** How many rows a list says that it has, by its indexes or its `length`. */
  length: number;
  /** One more than the last index of a row that is kept. */
  end: number;
}

const createSorted = (entries: unknown[] = []): Sorted => ({ entries, length: 0, end: 0 });

const NOTHING = /* @__PURE__ */ createSorted();

const COUNT = /^(0|[1-9]\d*)$/;

/** Notes what a key says of a list's length, and tells whether it names a row to keep. */
function noteRow(plan: ListPlan, list: Sorted, key: string): boolean {
  if (!COUNT.test(key)) return false;
  const count = Number(key) + 1;
  list.length = Math.max(list.length, count);
  if (count > plan.max) return false;
  list.end = Math.max(list.end, count);
  return true;
}

function sort(plan: Plan, into: Sorted, name: string, entry: unknown, budget: Budget): void {
  if (plan['~kind'] === 'field') return;
  if (plan['~kind'] === 'variant') {
    (into.unsorted ??= []).push([name, entry]);
    return;
  }
  const isGroup = plan['~kind'] === 'group';
  if (!isGroup && name === 'length' && isText(entry) && COUNT.test(entry)) {
    into.length = Math.max(into.length, Number(entry));
    return;
  }
  const dot = name.indexOf('.');
  const key = dot < 0 ? name : name.slice(0, dot);
  if (!(isGroup ? Object.hasOwn(plan.fields, key) : noteRow(plan, into, key))) return;

  let part = into.parts?.get(key);
  if (!part) {
    if (isGroup) budget.spendFields(1);
    else budget.spendRows(1);
    part = createSorted();
    into.parts ??= new Map();
    into.parts.set(key, part);
  }
  if (dot < 0) part.entries.push(entry);
  else
    sort(isGroup ? memberIn(plan, key).plan : plan.row, part, name.slice(dot + 1), entry, budget);
}

/**
 * Nests what `readField` makes of each field's entries. Those that the declaration has no place
 * for are dropped. Call it inside `withinBudget`.
 */
export function nestPost(
  root: Plan,
  posted: Entries,
  limits: AllLimits,
  readField: (
    plan: FieldPlan,
    entries: readonly unknown[],
    name: string,
    budget: Budget,
  ) => unknown,
): unknown {
  const all = createSorted();
  // Sorting pays for what is posted, and nesting for what is built, skipped rows included.
  const sorting = new Budget(limits);
  posted.forEach((entry, name) => sort(root, all, name, entry, sorting));
  const budget = new Budget(limits);
  // A row may post nothing, but lists within lists must not turn a few names into many rows.
  let gapsLeft = MOST_ROWS;

  function nestRows(plan: ListPlan, { entries, parts, length, end }: Sorted, name: string) {
    // Rows may also come as one name, repeated. They follow those that have an index.
    const claimed = length + entries.length;
    const count = length > plan.max ? end : Math.min(claimed, plan.max);
    const gaps = Math.min(length, count) - (parts?.size ?? 0);
    if (gaps > gapsLeft) return cutRows([], Infinity);
    gapsLeft -= gaps;
    budget.spendRows(count);
    const rows = Array.from({ length: count }, (_row, index) => {
      const row = index < length ? parts?.get(`${index}`) : createSorted([entries[index - length]]);
      return nest(plan.row, row ?? NOTHING, nameIn(name, index));
    });
    return count < claimed ? cutRows(rows, claimed) : rows;
  }

  function nestCase(plan: VariantPlan, { entries, unsorted = [] }: Sorted, name: string) {
    const tags = unsorted.flatMap(([key, entry]) => (key === plan.tagKey ? [entry] : []));
    const group = caseFor(plan, postingOf(plan.tag).read(tags));
    const sorted = createSorted(entries);
    for (const [key, entry] of unsorted) sort(group, sorted, key, entry, sorting);
    return nest(group, sorted, name);
  }

  function nest(plan: Plan, sorted: Sorted, name: string): unknown {
    const { entries, parts } = sorted;
    if (plan['~kind'] === 'field') return readField(plan, entries, name, budget);
    if (plan['~kind'] === 'list') return nestRows(plan, sorted, name);
    if (plan['~kind'] === 'variant') return nestCase(plan, sorted, name);
    budget.spendFields(plan.keys.length);
    const [text] = entries;
    if (entries.length === 1 && isText(text)) {
      budget.spendText(text.length);
      return text;
    }
    if (entries.length) return entries;
    const members: Record<string, unknown> = {};
    for (const { key, plan: member } of plan.prepared().members)
      members[key] = nest(member, parts?.get(key) ?? NOTHING, nameIn(name, key));
    return members;
  }
  return nest(root, all, '');
}

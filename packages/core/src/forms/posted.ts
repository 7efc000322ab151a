// Between a form's post, which is flat and holds text, and values, which nest.
import { isList, isText } from '../support/values.ts';
import { readText } from '../validation/validate-text.ts';
import { TOO_MANY_ROWS } from './inspect.ts';
import { memberOf, MOST_ROWS, nameIn, type FieldPlan, type Plan } from './plan.ts';
import type { Writing } from './post-conventions.ts';

/** `FormData` or `URLSearchParams`, of any realm. */
export interface Posted {
  getAll(name: string): unknown[];
  forEach(visit: (entry: unknown, name: string) => void): void;
}

export const isPosted = (input: unknown): input is Posted =>
  typeof (input as Partial<Posted> | undefined)?.getAll === 'function';

/** The entries of a post that have a place in the declaration. */
interface Sorted {
  readonly entries: unknown[];
  readonly parts: Map<string, Sorted>;
  length: number;
}

const createSorted = (): Sorted => ({ entries: [], parts: new Map(), length: 0 });

const COUNT = /^(0|[1-9]\d*)$/;

function sort(plan: Plan, into: Sorted, name: string | undefined, entry: unknown): void {
  if (plan['~kind'] === 'field' || name === undefined) {
    if (name === undefined) into.entries.push(entry);
    return;
  }
  const dot = name.indexOf('.');
  const key = dot < 0 ? name : name.slice(0, dot);
  let part: Plan | undefined;
  if (plan['~kind'] === 'group')
    part = Object.hasOwn(plan.fields, key) ? plan.fields[key] : undefined;
  else if (name === 'length' && isText(entry) && COUNT.test(entry))
    into.length = Math.max(into.length, Number(entry));
  else if (COUNT.test(key)) {
    into.length = Math.max(into.length, Number(key) + 1);
    if (into.length <= MOST_ROWS) part = plan.row;
  }
  if (!part) return;
  if (!into.parts.has(key)) into.parts.set(key, createSorted());
  sort(part, into.parts.get(key)!, dot < 0 ? undefined : name.slice(dot + 1), entry);
}

function readField(plan: FieldPlan, entries: readonly unknown[], { locale, conventions }: Writing) {
  if (plan['~posting']) return plan['~posting'].read(entries);
  // Two texts under one name could be read two ways. As an array, they are an issue.
  return entries.length > 1 ? entries : readText(entries[0], plan, { locale }, conventions);
}

/** Is told what was posted for each field. */
type Visit = (name: string, plan: FieldPlan, entries: readonly unknown[]) => void;

/** The values of a post. Entries that the declaration has no place for are dropped. */
export function readPosted(
  root: Plan,
  posted: Pick<Posted, 'forEach'>,
  writingOf: (name: string) => Writing,
  visit?: Visit,
): unknown {
  const all = createSorted();
  posted.forEach((entry, name) => sort(root, all, name, entry));
  // A row may post nothing, but lists within lists must not turn a few names into millions of rows.
  let gapsLeft = MOST_ROWS;

  const read = (plan: Plan, { entries, parts, length }: Sorted, name: string): unknown => {
    if (plan['~kind'] === 'field') {
      visit?.(name, plan, entries);
      return readField(plan, entries, writingOf(name));
    }
    const readPart = (part: Plan, key: string, sorted = parts.get(key)) =>
      read(part, sorted ?? createSorted(), nameIn(name, key));
    if (plan['~kind'] === 'group') {
      if (entries.length) return entries.length > 1 || !isText(entries[0]) ? entries : entries[0];
      return Object.fromEntries(plan.keys.map((key) => [key, readPart(plan.fields[key]!, key)]));
    }
    // Rows may also come as one name, repeated.
    const count = length + entries.length;
    if (count > MOST_ROWS || length - parts.size > gapsLeft) return TOO_MANY_ROWS;
    gapsLeft -= length - parts.size;
    return Array.from({ length: count }, (_row, index) =>
      readPart(
        plan.row,
        String(index),
        index < length ? undefined : { ...createSorted(), entries: [entries[index - length]] },
      ),
    );
  };
  return read(root, all, '');
}

/** What a form with these values would post. `textsOf` gives each field's entries. */
export function writePosted(
  plan: Plan,
  values: unknown,
  textsOf: (plan: FieldPlan, value: unknown, name: string) => readonly string[],
  name = '',
): [name: string, text: string][] {
  if (plan['~kind'] === 'field') return textsOf(plan, values, name).map((text) => [name, text]);
  if (plan['~kind'] === 'group')
    return plan.keys.flatMap((key) =>
      writePosted(plan.fields[key]!, memberOf(plan, values, key), textsOf, nameIn(name, key)),
    );
  if (!isList(values) || values.length > MOST_ROWS) return [];
  const rows = Array.from(values, (row, index) =>
    writePosted(plan.row, row, textsOf, nameIn(name, index)),
  );
  // A last row that posts nothing, such as a box that is not ticked, would not be seen.
  if (rows.at(-1)?.length === 0) rows.push([[nameIn(name, 'length'), String(values.length)]]);
  return rows.flat();
}

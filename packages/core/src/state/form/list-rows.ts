import { MOST_ROWS, type ListPlan } from '../../forms/plan.ts';
import { isList } from '../../support/values.ts';
import { differs, read } from './capture.ts';
import { isSameOrder } from './merge-order.ts';
import type { FormNode, Seed } from './node.ts';
import { idIn, matchById, withExactId } from './row-identity.ts';

/** The rows of a list as they are, as they were loaded, and as they were saved. */
export interface ListRows {
  plan: ListPlan;
  current: readonly FormNode[];
  /** Those of the baseline, whether or not they are still in the list. */
  baseline: readonly FormNode[];
  /** Those that have been saved since, if any have. */
  saved: readonly FormNode[] | undefined;
  /** Rows that were saved under a new identity or none, and have yet to be loaded. */
  unconfirmed: ReadonlySet<FormNode>;
  /** Saved rows that a load from before the save lacked. The save's answer may still have them. */
  dropped?: readonly FormNode[] | undefined;
  /** It has been given rows to start from, if only none. */
  isLoaded: boolean;
  /** How rows that were given before any were loaded meet the loaded ones: in their place, or by index. */
  early: 'whole' | 'byIndex' | undefined;
  readonly create: (index: number, seed?: Pick<Seed, 'initial' | 'shown' | 'isAdded'>) => FormNode;
}

export const toRows = (values: unknown): readonly unknown[] | undefined =>
  isList(values) ? values.slice(0, MOST_ROWS) : undefined;

/** The values of at least `min` rows. */
export function padded({ plan }: ListRows, values: unknown): unknown[] {
  const given = toRows(values === undefined ? plan.initialRows : values) ?? [];
  return Array.from({ length: Math.max(given.length, plan.min) }, (_row, index) =>
    withExactId(given[index], plan),
  );
}

/** Makes the baseline's rows, and gives those to show. What a rejected post held goes to the row with its identity, or else to the one at its index. */
export function startRows(rows: ListRows, seed: Seed): readonly FormNode[] {
  const { key } = rows.plan;
  const first = padded(rows, seed.initial);
  const shown = toRows(seed.shown);
  const places = new Map(first.map((values, index) => [idIn(values, key), index]));
  const origins = shown?.map((values, index) => {
    const id = idIn(values, key);
    if (!id) return idIn(first[index], key) ? undefined : index;
    const origin = places.get(id);
    places.delete(id);
    return origin;
  });
  const shownAt = new Map(origins?.map((origin, index) => [origin, shown?.[index]]));
  rows.baseline = first.map((initial, index) =>
    rows.create(index, { initial, shown: shownAt.get(index), isAdded: seed.isAdded }),
  );
  if (shown && !rows.isLoaded) rows.early = 'whole';
  const rowAt = (origin: number | undefined, index: number) =>
    rows.baseline[origin ?? -1] ?? rows.create(index, { shown: shown?.[index] });
  return origins?.map(rowAt) ?? rows.baseline;
}

/** The rows that the server is known to hold. */
export const knownRows = (rows: ListRows): readonly FormNode[] => rows.saved ?? rows.baseline;

/** Whether rows hold other values than the server is known to have for `others`. */
export const differFrom = (rows: readonly FormNode[], others: readonly FormNode[]): boolean =>
  rows.length !== others.length ||
  rows.some((row, index) => differs(row.capture(), others[index]?.known()));

export function holdsChange(rows: ListRows): boolean {
  const { current } = rows;
  if (rows.early === 'whole') return true;
  if (isSameOrder(current, knownRows(rows))) return current.some((row) => row.isEdited());
  return !rows.isLoaded || differFrom(current, knownRows(rows));
}

/** The row of each value that comes from the server. A key that the person has changed still finds its row. */
export const matchLoaded = (rows: ListRows, values: readonly unknown[]): (FormNode | undefined)[] =>
  matchById(values, rows.plan.key, [
    [[...knownRows(rows), ...(rows.dropped ?? [])], (row) => row.known()],
    [[...rows.baseline, ...rows.current], (row) => row.baseline()],
    [without(rows.current, knownRows(rows)), (row) => read(row.capture(), 'formatted')],
  ]);

/** The row of each value that a program or a draft gives. One that was removed can come back. */
export const matchGiven = (rows: ListRows, values: readonly unknown[]): (FormNode | undefined)[] =>
  matchById(values, rows.plan.key, [
    [rows.current, (row) => read(row.capture(), 'input')],
    [knownRows(rows), (row) => row.known()],
  ]);

export function without(
  rows: readonly FormNode[],
  others: readonly (FormNode | undefined)[],
): FormNode[] {
  const excluded = new Set(others);
  return rows.filter((row) => !excluded.has(row));
}

// A list's part of a draft. docs/records.md has the three formats.
import { sealInputs } from '../../forms/seal-inputs.ts';
import { isObject, propertyOf } from '../../support/values.ts';
import { ROWS } from './draft-format.ts';
import {
  holdsChange,
  knownRows,
  matchGiven,
  matchLoaded,
  toRows,
  without,
  type ListRows,
} from './list-rows.ts';
import { isSameOrder, mergeOrder } from './merge-order.ts';
import { someNode, type FormNode } from './node.ts';
import { matchByContent } from './row-content.ts';
import { idIn } from './row-identity.ts';

/** All the rows that the edits were made on, since a list is saved whole, maybe before it has loaded. */
const BASELINE = '~baseline';

/** The index of a row, which is below `MOST_ROWS`. */
const ROW_INDEX = /^\d{1,4}$/;

/** A sensitive identity is never stored, so to a draft it is none. */
const hasId = (row: FormNode, key: string | undefined) => !!idIn(row.save('known'), key);

const holdsSecret = (row: FormNode) =>
  someNode(row, ({ engine }) => !!(engine?.spec.sensitive || engine?.isSecret));

function saveById(rows: ListRows) {
  const { current } = rows;
  const base = knownRows(rows);
  const indexes = new Map(base.map((row, index) => [row, index]));
  return {
    [BASELINE]: base.map((row) => row.save('known')),
    [ROWS]: current.map((row) =>
      indexes.has(row)
        ? { from: indexes.get(row), values: row.save('edited') }
        : { values: row.save('all') },
    ),
  };
}

export const saveAll = ({ current }: ListRows): unknown[] =>
  current.map((row) => row.save('all') ?? null);

/** Whether the server's rows have identities. One that has yet to get its own is then found by its content. */
function canTellRows(rows: ListRows) {
  const { key } = rows.plan;
  const known = knownRows(rows);
  return known.length ? known.some((row) => hasId(row, key)) : key !== undefined && rows.isLoaded;
}

export function saveEdits(rows: ListRows): unknown {
  if (!holdsChange(rows)) return undefined;
  const { current, early } = rows;
  const known = knownRows(rows);
  const isInPlace = early !== 'whole' && isSameOrder(current, known);
  if (!early && canTellRows(rows)) return saveById(rows);
  // By index, an edit could come back on another row. But whole rows would come back without their secrets.
  if (!isInPlace || (rows.isLoaded && !early && !current.some(holdsSecret))) return saveAll(rows);
  const edited = current
    .map((row, index) => [index, row.save('edited')] as const)
    .filter(([, values]) => values !== undefined);
  return edited.length ? Object.fromEntries(edited) : undefined;
}

/** The rows that a list is to have, and the values to restore in each. */
interface Restored {
  readonly current: readonly FormNode[];
  readonly edits: ReadonlyMap<FormNode, unknown>;
}

function restoreById(rows: ListRows, stored: readonly unknown[], entries: readonly unknown[]) {
  const matches = matchLoaded(rows, stored);
  const { key = '' } = rows.plan;
  const found = stored.map(
    (inputs, index) =>
      matches[index] ?? rows.create(index, { initial: sealInputs(rows.plan.row, inputs) }),
  );
  const sent = found.filter((row) => !hasId(row, key));
  const arrivals = without(knownRows(rows), matches);
  const byContent = matchByContent(key, { sent, nameless: [], arrivals, mayGuess: () => false });
  const loadedAs = new Map([...byContent].map(([arrival, row]) => [row, arrival]));
  const base = found.map((row) => loadedAs.get(row) ?? row);
  const edits = new Map<FormNode, unknown>();
  // A new row with an id of its own may have reached the server as the page was closing.
  const values = entries.map((entry) => propertyOf(entry, 'values'));
  const byOwnId = matchGiven(rows, values);
  entries.forEach((entry, index) => {
    const from = propertyOf(entry, 'from');
    const row = typeof from === 'number' ? base[from] : byOwnId[index];
    edits.set(row && !edits.has(row) ? row : rows.create(edits.size), values[index]);
  });
  const mine = [...edits.keys()];
  if (knownRows(rows).some((row) => hasId(row, rows.plan.key))) {
    const current = mergeOrder(base, mine, rows.current, (row) => !!edits.get(row));
    // What has been typed while the draft was on its way stays too.
    const typed = without(rows.current, current).filter((row) => row.isEdited());
    return { current: [...current, ...typed], edits };
  }
  // Until the rows load, those that the draft was made on stand for them.
  const blank = rows.baseline.filter((row) => !row.isEdited());
  rows.baseline = base;
  rows.unconfirmed = new Set(sent);
  return { current: [...mine, ...without(rows.current, blank)], edits };
}

const hasLoadedRows = ({ isLoaded, baseline }: ListRows) =>
  isLoaded && baseline.some((row) => row.isLoaded());

function restoreWhole(rows: ListRows, values: readonly unknown[]): Restored {
  if (!hasLoadedRows(rows)) rows.early = 'whole';
  // No row is taken by its index, since a draft has no sensitive values, and must not get another row's.
  const current = matchGiven(rows, values).map((row, index) => row ?? rows.create(index));
  return { current, edits: new Map(current.map((row, index) => [row, values[index]])) };
}

function restoreByIndex(rows: ListRows, values: Readonly<Record<string, unknown>>): Restored {
  if (!hasLoadedRows(rows)) rows.early = 'byIndex';
  const indexes = Object.keys(values).filter((key) => ROW_INDEX.test(key));
  const length = Math.max(rows.current.length, ...indexes.map((key) => Number(key) + 1));
  const current = Array.from(
    { length },
    (_row, index) => rows.current[index] ?? rows.create(index),
  );
  if (rows.early) rows.baseline = current;
  return { current, edits: new Map(current.map((row, index) => [row, values[index]])) };
}

export function restoreRows(rows: ListRows, draft: unknown): Restored | undefined {
  if (!isObject(draft)) return undefined;
  const entries = toRows(draft[ROWS]);
  if (entries) return restoreById(rows, toRows(draft[BASELINE]) ?? [], entries);
  if (holdsChange(rows)) return undefined;
  const values = toRows(draft);
  return values ? restoreWhole(rows, values) : restoreByIndex(rows, draft);
}

// Merges loaded rows with those that the person has.
import { isSame } from '../../support/is-same.ts';
import { isList } from '../../support/values.ts';
import { read } from './capture.ts';
import {
  differFrom,
  holdsChange,
  knownRows,
  matchLoaded,
  padded,
  without,
  type ListRows,
} from './list-rows.ts';
import { mergeOrder } from './merge-order.ts';
import type { FormNode, LoadOptions } from './node.ts';
import { matchByContent } from './row-content.ts';
import { idIn } from './row-identity.ts';

type Merged = Pick<ListRows, 'current' | 'baseline' | 'saved'>;

function loadById(rows: ListRows, values: readonly unknown[], key: string, options: LoadOptions) {
  const known = knownRows(rows);
  const byId = matchLoaded(rows, values);
  const found = values.map((initial, index) => byId[index] ?? rows.create(index, { initial }));
  const removed = options.mayBeStale ? without(rows.baseline, known) : [];
  const unmatched = without([...known, ...removed], byId);
  const present = new Set(rows.current);
  const byContent = matchByContent(key, {
    sent: unmatched.filter((row) => rows.unconfirmed.has(row)),
    nameless: unmatched.filter((row) => !rows.unconfirmed.has(row) && !idIn(row.known(), key)),
    arrivals: without(found, byId),
    // A save's answer has all that was sent. In a later load the row may be another, which must get no edit.
    mayGuess: (row) =>
      !options.mayBeStale && (!!options.isPartial || (present.has(row) && !row.isEdited())),
  });
  const baseline = found.map((row) => byContent.get(row) ?? row);

  // A load that may be older than the save has yet to show the rows that were added, removed or moved.
  // One that the person has removed since is not forgotten, or the save's answer would bring it back as new.
  const saved =
    options.mayBeStale && rows.saved
      ? mergeOrder(rows.baseline, rows.saved, baseline, (row) => !present.has(row))
      : undefined;
  const current =
    rows.early === 'whole'
      ? rows.current
      : mergeOrder(known, rows.current, saved ?? baseline, (row) => row.isEdited());
  baseline.forEach((row, index) => row.load(values[index], options));
  return { current, baseline, saved };
}

/** Takes each value for the row that stands at its index in `base`. */
function loadByIndex(
  rows: ListRows,
  base: readonly FormNode[],
  values: readonly unknown[],
  { isPartial }: LoadOptions,
): Merged {
  const gone = base.slice(values.length).filter((row) => !row.isEdited());
  const baseline = values.map((initial, index) => {
    base[index]?.load(initial, { isPartial });
    return base[index] ?? rows.create(index, { initial });
  });
  const current = [...without(rows.current, gone), ...baseline.slice(base.length)];
  return { current, baseline, saved: undefined };
}

const isSameRows = (a: readonly FormNode[], b: readonly unknown[]) =>
  isSame(
    a.map((row) => row.baseline()),
    b,
  );

/** With no identity, nothing says which loaded row an edit belongs to, unless the rows are the same. */
function loadWithoutIds(rows: ListRows, values: readonly unknown[], options: LoadOptions): Merged {
  const { current, saved } = rows;
  const known = knownRows(rows);
  const isFirst = rows.early ? rows.early === 'byIndex' : !rows.isLoaded && !saved;
  if (isFirst) return loadByIndex(rows, known, values, options);
  const isChanged = holdsChange(rows);
  const mayUndoSave = !!saved && options.mayBeStale;
  if (!isChanged && !mayUndoSave) return loadByIndex(rows, current, values, options);

  const loaded = values.map((initial, index) => rows.create(index, { initial }));
  const isAs = (inputs: readonly unknown[]) => isSameRows(loaded, inputs);
  if (mayUndoSave && (options.isSaveKept || isAs(rows.baseline.map((row) => row.baseline()))))
    return rows;
  if (
    !isChanged ||
    !differFrom(current, loaded) ||
    isAs(current.map((row) => read(row.capture(), 'formatted')))
  )
    return loadByIndex(rows, current, values, options);
  if (!rows.early && isAs(known.map((row) => row.known())))
    return loadByIndex(rows, known, values, options);
  return { current, baseline: loaded, saved: undefined };
}

/** Makes the values the baseline, and gives the rows that the list is to have. */
export function loadRows(
  rows: ListRows,
  given: unknown,
  options: LoadOptions,
): readonly FormNode[] {
  const { key } = rows.plan;
  const values = padded(rows, given);
  const hasIds =
    key !== undefined &&
    rows.early !== 'byIndex' &&
    (values.some((value) => idIn(value, key)) ||
      (!values.length && rows.unconfirmed.size > 0) ||
      knownRows(rows).some((row) => idIn(row.known(), key)));
  const { current, baseline, saved } = hasIds
    ? loadById(rows, values, key, options)
    : loadWithoutIds(rows, values, options);
  rows.dropped = saved && without(knownRows(rows), saved);
  rows.baseline = baseline;
  rows.saved = saved;
  if (hasIds) rows.unconfirmed = new Set(saved && without([...rows.unconfirmed], baseline));
  rows.isLoaded = isList(given) || given === null;
  // An empty list may only stand in for rows that are on their way.
  if (isList(given) && given.length) rows.early = undefined;
  return current;
}

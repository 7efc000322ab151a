import { MOST_ROWS, nameIn, type ListPlan } from '../../forms/plan.ts';
import { toRowParts } from '../../forms/verdict.ts';
import { isSame } from '../../support/is-same.ts';
import { isList } from '../../support/values.ts';
import { evaluate } from '../../validation/evaluate.ts';
import type { ChangeCause } from '../field-state.ts';
import { createBranch } from './branch.ts';
import { differs, read } from './capture.ts';
import { restoreRows, saveAll, saveEdits } from './list-draft.ts';
import { loadRows } from './list-load.ts';
import {
  holdsChange,
  knownRows,
  matchGiven,
  padded,
  startRows,
  toRows,
  without,
  type ListRows,
} from './list-rows.ts';
import { isSameOrder } from './merge-order.ts';
import { withoutEvent, type FormContext, type FormNode, type Seed } from './node.ts';
import { idIn, withExactId } from './row-identity.ts';

function checkIndex(index: number, count: number) {
  if (!Number.isInteger(index) || index < 0 || index >= count)
    throw new RangeError(`The list has no place ${index}.`);
}

export function createListNode(firstPlan: ListPlan, seed: Seed, context: FormContext): FormNode {
  let stores: readonly object[] = [];
  let indexes = new Map<FormNode, number>();
  let issue: string | undefined;
  /** What was last loaded, until something is saved. */
  let loaded: { values: unknown } | undefined = { values: seed.initial };
  let isInPlace = true;
  /** Once rows have moved: those that differ from the baseline's at their index, and those that may. */
  const unlike = new Set<FormNode>();
  const unsure = new Set<FormNode>();

  /** Gives nothing while each row can speak for itself. */
  function isDirty() {
    if (isInPlace) return undefined;
    if (rows.current.length !== rows.baseline.length) return true;
    for (const row of unsure) {
      if (unlike.size) break;
      unsure.delete(row);
      const original = rows.baseline[indexes.get(row) ?? -1];
      if (differs(row.capture(), original?.baseline())) unlike.add(row);
    }
    return unlike.size > 0;
  }

  const branch = createBranch(
    {
      node: () => node,
      respond() {},
      issue: () => issue,
      isDirty,
      verdict() {
        const verdicts = rows.current.map((row) => row.verdict());
        return {
          isValid: !issue && verdicts.every(({ isValid }) => isValid),
          value: verdicts.map(({ value }) => value),
          parts: toRowParts(rows.plan, verdicts),
        };
      },
      values: () => rows.current.map((row) => row.values()),
      extras: () => ({
        rows: stores,
        canAdd: stores.length < rows.plan.max,
        canRemove: stores.length > rows.plan.min,
      }),
    },
    seed,
    context,
  );

  const report: Seed['report'] = (row, change, cause) => {
    if (!indexes.has(row)) return;
    unlike.delete(row);
    if (!isInPlace) unsure.add(row);
    branch.report(row, change, cause);
  };
  const createRow: ListRows['create'] = (index, given) =>
    context.createNode(rows.plan.row, {
      ...given,
      name: nameIn(branch.store.name, index),
      isActive: branch.shared.isActive(),
      report,
    });

  const rows: ListRows = {
    plan: firstPlan,
    current: [],
    baseline: [],
    saved: undefined,
    unconfirmed: new Set(),
    isLoaded: isList(seed.initial) && !seed.isAdded,
    early: undefined,
    create: createRow,
  };

  /** `cause` is needed where the rows may be others than before. */
  function setRows(next: readonly FormNode[], cause?: ChangeCause) {
    const isChanged = !isSameOrder(next, rows.current);
    const before = indexes;
    indexes = new Map(next.map((row, index) => [row, index]));
    for (const row of without(rows.current, next)) {
      branch.forget(row);
      // That ends its checks, and whatever waits for them.
      row.place({ name: row.store.name, isActive: false });
    }
    rows.current = next;
    isInPlace = isSameOrder(next, rows.baseline);
    unlike.clear();
    unsure.clear();
    next.forEach((row, index) => {
      const name = nameIn(branch.store.name, index);
      if (!isInPlace) unsure.add(row);
      if (!before.has(row)) branch.report(row, 'state');
      const isActive = branch.shared.isActive();
      if (row.store.name !== name || row.isActive() !== isActive) row.place({ name, isActive });
    });
    issue = evaluate(next, rows.plan.counting, context.language).issues[0]?.message;
    if (!isChanged) return branch.update({});
    stores = next.map((row) => row.store);
    context.errors = undefined;
    if (cause !== 'load') context.edits++;
    branch.update({}, 'value', cause);
  }

  const edit = <T>(change: (copy: FormNode[]) => T) =>
    context.batch(() => {
      const copy = [...rows.current];
      const result = change(copy);
      setRows(copy, 'edit');
      if (context.showErrors !== 'submit') branch.shared.reveal();
      return result;
    });

  const insert = (index: number, values?: unknown) =>
    edit((copy) => {
      checkIndex(index, Math.min(copy.length + 1, MOST_ROWS));
      const row = createRow(index, { initial: withoutEvent(values), isAdded: true });
      copy.splice(index, 0, row);
      return row.store;
    });

  const methods = {
    add: (values?: unknown) => insert(rows.current.length, values),
    insert,
    remove(index: number) {
      checkIndex(index, rows.current.length);
      edit((copy) => copy.splice(index, 1));
    },
    move(from: number, to: number) {
      for (const index of [from, to]) checkIndex(index, rows.current.length);
      edit((copy) => copy.splice(to, 0, ...copy.splice(from, 1)));
    },
  };

  /** Each value goes to the row with its identity, or else to the one at its index, if that has none. */
  function assign(values: readonly unknown[]) {
    const { key } = rows.plan;
    if (!rows.isLoaded) rows.early = 'whole';
    const next = matchGiven(
      rows,
      values.map((each) => withExactId(each, rows.plan)),
    ).map((match, index) => {
      const row = rows.current[index];
      const isFree = row && !idIn(read(row.capture(), 'formatted'), key) && !idIn(row.known(), key);
      return match ?? (isFree ? row : createRow(index));
    });
    setRows(next, 'set');
    next.forEach((row, index) => row.set(values[index], 'replace'));
  }

  /** Rows that were removed are among them, since a load or a draft may bring one back. */
  const everyRow = () => new Set([...rows.current, ...rows.baseline, ...knownRows(rows)]);

  const node: FormNode = {
    ...branch.shared,
    store: Object.defineProperty(Object.assign(branch.store, methods), 'rows', {
      enumerable: true,
      get: () => stores,
    }),
    children: () => rows.current,
    childAt: (index) => rows.current[Number(index)],
    place(position) {
      branch.place(position);
      setRows(rows.current);
    },
    stage(next) {
      if (next['~kind'] === 'list') for (const row of rows.current) row.stage?.(next.row);
    },
    configure(next) {
      if (next['~kind'] !== 'list') return;
      rows.plan = next;
      for (const row of everyRow()) row.configure(next.row);
      setRows(rows.current);
    },
    set(values, mode) {
      if (mode === 'restore') {
        const restored = restoreRows(rows, values);
        if (restored) setRows(restored.current, 'draft');
        return restored?.edits.forEach((edits, row) => row.set(edits, 'restore'));
      }
      const isCleared = values === null || mode === 'replace';
      const given = toRows(values) ?? (isCleared ? padded(rows, []) : undefined);
      if (given) assign(given);
    },
    load(values, options) {
      if (values === undefined && options.isPartial) return;
      if (loaded && isSame(values, loaded.values)) return;
      const next = loadRows(rows, values, options);
      loaded = rows.saved || options.isPartial ? undefined : { values };
      setRows(next, 'load');
    },
    reset(values) {
      loaded = { values };
      rows.saved = undefined;
      rows.unconfirmed = new Set();
      rows.dropped = undefined;
      rows.isLoaded = isList(values);
      rows.early = undefined;
      rows.baseline = padded(rows, values).map((initial, index) => {
        rows.current[index]?.reset(initial);
        return rows.current[index] ?? createRow(index, { initial });
      });
      setRows(rows.baseline, 'reset');
      branch.update({ isRevealed: false, outerError: undefined }, 'state', 'reset');
    },
    capture: () => ({
      kind: 'list',
      node,
      rows: rows.current.map((row) => row.capture()),
    }),
    confirm(capture) {
      if (capture.kind !== 'list') return;
      const { key } = rows.plan;
      const ids = new Map(knownRows(rows).map((row) => [row, idIn(row.known(), key)]));
      for (const row of capture.rows) row.node.confirm(row);
      rows.saved = capture.rows.map((row) => row.node);
      // Should a load bring a removed row back, its edits have gone with it.
      for (const row of without(rows.baseline, [...rows.saved, ...rows.current]))
        row.reset(row.baseline());
      const renamed = rows.saved.filter((row) => (ids.get(row) ?? '') !== idIn(row.known(), key));
      rows.unconfirmed = new Set([...rows.unconfirmed, ...renamed]);
      rows.early = undefined;
      loaded = undefined;
    },
    rebase() {
      for (const row of everyRow()) row.rebase();
      rows.isLoaded ||= !!rows.saved;
      rows.baseline = knownRows(rows);
      rows.dropped = undefined;
      rows.saved = undefined;
      setRows(rows.current);
    },
    baseline: () => rows.baseline.map((row) => row.baseline()),
    known: () => knownRows(rows).map((row) => row.known()),
    isLoaded: () => rows.isLoaded,
    isEdited: () => holdsChange(rows),
    save(scope) {
      if (scope === 'known') return knownRows(rows).map((row) => row.save(scope) ?? null);
      return scope === 'all' ? saveAll(rows) : saveEdits(rows);
    },
  };

  setRows(startRows(rows, seed), 'load');
  return node;
}

import { MOST_ROWS, nameIn, type ListPlan } from '../../forms/plan.ts';
import { isSame } from '../../support/is-same.ts';
import { isList, isObject } from '../../support/values.ts';
import { evaluate } from '../../validation/evaluate.ts';
import { createBranch } from './branch.ts';
import {
  checkSameShape,
  withoutEvent,
  type FormContext,
  type FormNode,
  type Seed,
} from './node.ts';

/** The index of a row, which is below `MOST_ROWS`. */
const ROW_INDEX = /^\d{1,4}$/;

function checkIndex(index: number, count: number) {
  if (!Number.isInteger(index) || index < 0 || index >= count)
    throw new RangeError(`The list has no place ${index}.`);
}

export function createListNode(firstPlan: ListPlan, seed: Seed, context: FormContext): FormNode {
  let plan = firstPlan;
  let rows: readonly FormNode[] = [];
  let stores: readonly object[] = [];
  /** The row of each initial value, whether or not it is still in the list. */
  let originals: readonly FormNode[] = [];
  /** Its rows were given whole, so they no longer stand for the initial values. */
  let isReplaced = false;
  let initial = seed.initial;
  /** The rows that were last saved, which newer initial values stand for. */
  let saved: readonly FormNode[] | undefined;
  let own: { issue?: string | undefined; isDirty: boolean } = { isDirty: false };

  const branch = createBranch(
    {
      node: () => node,
      respond() {},
      own: () => own,
      verdict: () => ({
        isValid: !own.issue && rows.every((row) => row.verdict().isValid),
        value: rows.map((row) => row.verdict().value),
      }),
      values: () => rows.map((row) => row.values()),
      extras: () => ({
        rows: stores,
        canAdd: rows.length < plan.max,
        canRemove: rows.length > plan.min,
      }),
    },
    seed,
    context,
  );

  const present = new Set<FormNode>();
  const createRow = (index: number, initial?: unknown, shown?: unknown) =>
    context.createNode(plan.row, {
      name: nameIn(branch.store.name, index),
      isActive: branch.shared.isActive(),
      initial,
      shown,
      report(row, change) {
        if (present.has(row)) branch.report(row, change);
      },
    });

  function setRows(next: readonly FormNode[]) {
    const isChanged = next.length !== rows.length || next.some((row, index) => row !== rows[index]);
    const wasDirty = own.isDirty;
    const staying = new Set(next);
    for (const row of rows.filter((each) => !staying.has(each))) {
      present.delete(row);
      branch.forget(row);
      // That ends its checks, and whatever waits for them.
      row.place({ name: row.store.name, isActive: false });
    }
    rows = next;
    rows.forEach((row, index) => {
      const name = nameIn(branch.store.name, index);
      if (!present.has(row)) branch.report(row, 'state');
      present.add(row);
      const isActive = branch.shared.isActive();
      if (row.store.name !== name || row.isActive() !== isActive) row.place({ name, isActive });
    });
    own = {
      issue: evaluate(rows, plan.counting, context.language).issues[0]?.message,
      isDirty:
        rows.length !== originals.length || rows.some((row, index) => row !== originals[index]),
    };
    if (isChanged) {
      stores = rows.map((row) => row.store);
      context.errors = undefined;
      if (wasDirty || own.isDirty) context.edits++;
    }
    branch.update({}, isChanged ? 'value' : 'state');
  }

  const toRows = (values: unknown) => (isList(values) ? values.slice(0, MOST_ROWS) : undefined);
  const padded = (values: unknown) => {
    const given = toRows(values) ?? [];
    return Array.from({ length: Math.max(given.length, plan.min) }, (_row, index) => given[index]);
  };

  const edit = <T>(change: (copy: FormNode[]) => T) =>
    context.batch(() => {
      const copy = [...rows];
      const result = change(copy);
      setRows(copy);
      if (context.showErrors !== 'submit') branch.shared.reveal();
      return result;
    });

  const insert = (index: number, values?: unknown) =>
    edit((copy) => {
      checkIndex(index, Math.min(copy.length + 1, MOST_ROWS));
      const row = createRow(index, withoutEvent(values));
      copy.splice(index, 0, row);
      return row.store;
    });

  /** A draft holds an array if rows have come, gone or moved, and else the edited rows by index. */
  function restore(values: unknown) {
    if (!isObject(values) || node.isEdited()) return;
    const given = toRows(values);
    const entries = Object.entries(given ?? values).filter(([key]) => ROW_INDEX.test(key));
    if (given) {
      isReplaced = true;
      // New rows, since a draft has no sensitive values, and must not get another row's.
      setRows(given.map((_value, index) => createRow(index)));
    } else {
      // The initial rows may have yet to load.
      const length = Math.max(rows.length, ...entries.map(([key]) => Number(key) + 1));
      originals = Array.from({ length }, (_row, index) => rows[index] ?? createRow(index));
      setRows(originals);
    }
    for (const [key, value] of entries) rows[Number(key)]?.set(value, 'restore');
  }

  const methods = {
    add: (values?: unknown) => insert(rows.length, values),
    insert,
    remove(index: number) {
      checkIndex(index, rows.length);
      edit((copy) => copy.splice(index, 1));
    },
    move(from: number, to: number) {
      for (const index of [from, to]) checkIndex(index, rows.length);
      edit((copy) => copy.splice(to, 0, ...copy.splice(from, 1)));
    },
  };

  const node: FormNode = {
    ...branch.shared,
    store: Object.defineProperty(Object.assign(branch.store, methods), 'rows', {
      enumerable: true,
      get: () => stores,
    }),
    children: () => rows,
    place(position) {
      branch.place(position);
      setRows(rows);
    },
    configure(next) {
      checkSameShape(next['~kind'] === 'list');
      plan = next;
      for (const row of rows) row.configure(plan.row);
      setRows(rows);
    },
    set(values, mode) {
      if (mode === 'restore') return restore(values);
      const given =
        toRows(values) ?? (values === null || mode === 'replace' ? padded([]) : undefined);
      if (!given) return;
      isReplaced = true;
      const next = given.map((_value, index) => rows[index] ?? createRow(index));
      setRows(next);
      next.forEach((row, index) => row.set(given[index], 'replace'));
    },
    noteSending() {
      const sent = rows;
      return () => {
        saved = sent;
      };
    },
    load(values) {
      if (isSame(values, initial)) return;
      initial = values;
      // They may be these very rows, back from wherever they were saved.
      const basis = [node.values(), node.verdict().value].some((now) => isSame(now, values))
        ? rows
        : saved;
      if (basis) {
        originals = basis;
        isReplaced = false;
        saved = undefined;
      }
      if (isReplaced) return;
      const given = padded(values);
      const added = given
        .slice(originals.length)
        .map((value, index) => createRow(rows.length + index, value));
      originals.slice(0, given.length).forEach((row, index) => {
        if (present.has(row)) row.load(given[index]);
      });
      const gone = new Set(originals.slice(given.length).filter((row) => !row.isEdited()));
      originals = [...originals.slice(0, given.length), ...added];
      setRows([...rows.filter((row) => !gone.has(row)), ...added]);
    },
    reset(values) {
      initial = values;
      isReplaced = false;
      saved = undefined;
      originals = padded(values).map((value, index) => {
        rows[index]?.reset(value);
        return rows[index] ?? createRow(index, value);
      });
      setRows(originals);
      branch.update({ isRevealed: false, outerError: undefined });
    },
    isEdited: () => own.isDirty || rows.some((row) => row.isEdited()),
    save(scope) {
      if (scope === 'all' || own.isDirty || isReplaced)
        return rows.map((row) => row.save('all') ?? null);
      const edited = rows
        .map((row, index) => [index, row.save('edited')] as const)
        .filter(([, value]) => value !== undefined);
      return edited.length ? Object.fromEntries(edited) : undefined;
    },
  };

  const shown = toRows(seed.shown);
  originals = padded(seed.initial).map((value, index) => createRow(index, value, shown?.[index]));
  isReplaced = !!shown;
  setRows(
    shown?.map((value, index) => originals[index] ?? createRow(index, undefined, value)) ??
      originals,
  );
  return node;
}

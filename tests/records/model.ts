// What a form should hold, over plain data. It shares no code with the store.
import { isDeepStrictEqual } from 'node:util';

/** No two rows have one `name`, and nobody edits it. The model knows a row by that, and the store by its `id`. */
export interface Row {
  readonly id: string;
  readonly name: string;
  readonly qty: string;
}

export interface Doc {
  readonly title: string;
  readonly note: string;
  readonly rows: readonly Row[];
}

export const namesOf = (rows: readonly Row[]): string[] => rows.map(({ name }) => name);

export const rowIn = (rows: readonly Row[], name: string): Row | undefined =>
  rows.find((row) => row.name === name);

/** Whether the rows that both lists have stand in one order. */
export function isInOrder(a: readonly Row[], b: readonly Row[]): boolean {
  const shared = (rows: readonly Row[], others: readonly Row[]) =>
    namesOf(rows).filter((name) => rowIn(others, name));
  return isDeepStrictEqual(shared(a, b), shared(b, a));
}

/** The members that differ. A list is whole. */
export const changesOf = (from: Doc, to: Doc): Partial<Doc> =>
  Object.fromEntries(
    Object.entries(to).filter(([key, value]) => !isDeepStrictEqual(value, from[key])),
  );

export const VALIDITY = {
  title: (doc: Doc) => doc.title !== '',
  note: () => true,
  rows: (doc: Doc) => doc.rows.every(({ qty }) => qty !== ''),
};

export const isValid = (doc: Doc): boolean => Object.values(VALIDITY).every((test) => test(doc));

/** Each field's text, by its key or by the name of its row. */
export const cellsOf = ({ title, note, rows }: Doc): Record<string, string> => ({
  title,
  note,
  ...Object.fromEntries(rows.map(({ name, qty }) => [name, qty])),
});

function differingCells(from: Doc, to: Doc): string[] {
  const before = cellsOf(from);
  return Object.entries(cellsOf(to)).flatMap(([cell, text]) => (text === before[cell] ? [] : cell));
}

/** A row that only `other` has stays behind its neighbour there, or at the end. */
function weave(leading: readonly Row[], other: readonly Row[]): Row[] {
  const rows = [...leading];
  const end = other.findLastIndex((row) => leading.includes(row)) + 1;
  other.slice(0, end).forEach((row, index) => {
    if (!rows.includes(row)) rows.splice(rows.indexOf(other[index - 1]) + 1, 0, row);
  });
  return [...rows, ...other.slice(end)];
}

/** Takes `theirs`, but for the cells that are `own`, and for the rows that `mine` has added, removed or moved. */
function merge(old: Doc, mine: Doc, theirs: Doc, own: readonly string[]): Doc {
  const kept = mine.rows.flatMap((row) => {
    const other = rowIn(theirs.rows, row.name);
    if (other) return own.includes(row.name) ? { ...other, qty: row.qty } : other;
    return own.includes(row.name) || !rowIn(old.rows, row.name) ? row : [];
  });
  const arrived = theirs.rows.filter(({ name }) => !rowIn(old.rows, name) && !rowIn(kept, name));
  const rows = [...kept, ...arrived];
  const sides = [theirs, mine].map((side) =>
    side.rows.flatMap(({ name }) => rowIn(rows, name) ?? []),
  );
  const [leading, other] = isInOrder(old.rows, mine.rows) ? sides : sides.toReversed();
  return {
    title: (own.includes('title') ? mine : theirs).title,
    note: (own.includes('note') ? mine : theirs).note,
    rows: weave(leading, other),
  };
}

export interface Success {
  readonly sent: Doc;
  readonly changes: Partial<Doc>;
  readonly answer: Doc | undefined;
  readonly after: 'keep' | 'rebase' | 'reset';
  readonly isAutosave: boolean;
  /** The form has been reset since. */
  readonly isOutdated: boolean;
  /** A submit that was pressed after the last reset is next. */
  readonly isFollowed: boolean;
}

export class Model {
  shown: Doc;
  baseline: Doc;
  /** What the server is known to hold. */
  known: Doc;
  /** What was loaded during a save. */
  due: Doc | undefined;
  /** The cells that a load was the last to change. */
  readonly #loaded = new Set<string>();

  /** What the server was last known to hold in each cell, even of a row that has gone. */
  readonly #held: Record<string, string>;

  constructor(doc: Doc) {
    this.#held = cellsOf(doc);
    this.shown = this.baseline = this.known = doc;
  }

  edit(patch: Partial<Doc>): void {
    const next = { ...this.shown, ...patch };
    for (const cell of differingCells(this.shown, next)) this.#loaded.delete(cell);
    this.shown = next;
  }

  /** The cells in which the person has made the form differ from `doc`. */
  editsSince(doc: Doc): string[] {
    return differingCells(doc, this.shown).filter((cell) => !this.#loaded.has(cell));
  }

  #take(doc: Doc) {
    const next = merge(this.known, this.shown, doc, this.editsSince(this.known));
    for (const cell of differingCells(this.shown, next)) this.#loaded.add(cell);
    this.shown = next;
    this.known = doc;
    Object.assign(this.#held, cellsOf(doc));
  }

  load(doc = this.due): void {
    if (!doc) return;
    const { known, shown } = this;
    this.#take(doc);
    // With no identity among its rows, a list that holds a change is kept whole.
    const lacksIds = doc.rows.length > 0 && [...known.rows, ...doc.rows].every(({ id }) => !id);
    if (lacksIds && changesOf(known, shown).rows) this.shown = { ...this.shown, rows: shown.rows };
    this.baseline = doc;
    this.due = undefined;
  }

  reset(): void {
    this.load();
    this.known = this.baseline;
    this.edit(this.baseline);
  }

  succeed({ sent, changes, answer, after, isAutosave, isOutdated, isFollowed }: Success): void {
    const { due, known } = this;
    const before = { ...this.#held };
    if (isOutdated) {
      this.load();
      if (after !== 'rebase' || isFollowed) return;
      this.load(isAutosave ? { ...this.known, ...changes } : sent);
      this.load(answer);
      return;
    }
    this.known = sent;
    this.#take(sent);
    const own = Object.entries(cellsOf(this.shown)).filter(([cell]) => !this.#loaded.has(cell));
    if (due) {
      // It may be older than the save, so only what is new in it counts. An autosave wins even over that.
      const now = cellsOf(due);
      const saved = differingCells(known, sent).filter(
        (cell) => cell in now && (isAutosave || now[cell] === before[cell]),
      );
      const removed = namesOf((isAutosave ? changes.rows : sent.rows) ?? []).filter(
        (name) => !(name in now) && !rowIn(this.shown.rows, name),
      );
      this.#take(merge(known, sent, due, [...saved, ...removed]));
      // Even a row that this save left out learns its id.
      const rows = this.shown.rows.map((row) => ({
        ...row,
        id: rowIn(due.rows, row.name)?.id ?? row.id,
      }));
      this.shown = { ...this.shown, rows };
      this.baseline = due;
      this.due = undefined;
    }
    if (after === 'rebase') this.load(answer ?? this.known);
    if (after === 'reset' && !isFollowed) this.load(answer ?? this.baseline);
    // A row that the older load dropped and the answer has brought back still holds what was typed in it.
    const cells = cellsOf(this.shown);
    for (const [cell, text] of own) if (cells[cell] === text) this.#loaded.delete(cell);
  }
}

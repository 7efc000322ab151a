import type { Doc, Row } from './model.ts';

/** The items with one of them moved. */
export function moved<T>(items: readonly T[], from: number, to: number): T[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}

const withId = (row: Row): Row => ({ ...row, id: `#${row.name}` });

export const COLLEAGUE_CHANGES = ['title', 'note', 'qty', 'add', 'delete', 'move'] as const;

/** One record of a server, which gives new rows their ids. */
export class ServerRecord {
  readonly key: string;
  doc: Doc;
  version = 0;

  constructor(key: string, count: number) {
    this.key = key;
    const names = Array.from({ length: count }, (_row, index) => `${key}${index}`);
    const rows = names.map((name) => withId({ id: '', name, qty: `${name}-qty` }));
    this.doc = { title: `${key}-title`, note: `${key}-note`, rows };
  }

  patch(changes: Partial<Doc>): Doc {
    const doc = { ...this.doc, ...changes };
    this.doc = { ...doc, rows: doc.rows.map(withId) };
    this.version++;
    return this.doc;
  }

  /** A colleague's change. `text` has never been used. */
  change(kind: (typeof COLLEAGUE_CHANGES)[number], a: number, b: number, text: string): void {
    const { rows } = this.doc;
    const at = a % rows.length;
    if (kind === 'title' || kind === 'note') this.patch({ [kind]: text });
    else if (kind === 'add') {
      const row = { id: '', name: text, qty: `${text}-qty` };
      this.patch({ rows: rows.toSpliced(a % (rows.length + 1), 0, row) });
    } else if (!rows.length) return;
    else if (kind === 'qty') this.patch({ rows: rows.with(at, { ...rows[at], qty: text }) });
    else if (kind === 'delete') this.patch({ rows: rows.toSpliced(at, 1) });
    else this.patch({ rows: moved(rows, at, b % rows.length) });
  }
}

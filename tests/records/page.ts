// The real form, in the model's terms.
import { createForm, field, group, list } from '@fieldwright/core';
import { engineOf, formEngineOf } from '@fieldwright/core/internal';
import type { Doc, Row } from './model.ts';
import type { ServerRecord } from './server.ts';

export const DRAFT_MS = 100;
export const AUTOSAVE_MS = 800;

/** Each `afterSubmit`, or an autosave beside the submits. */
export type Mode = 'keep' | 'rebase' | 'reset' | 'autosave';

/** Stands for `onSubmit`, and for `onSave`, which has no `value`. */
export type Send = (changes: Partial<Doc>, value?: Doc) => Promise<unknown>;

const optional = field({ strategy: 'optional', emptyValue: '' });
// The store knows a saved new row by most of its content, so `code` repeats the name.
const row = group({ id: optional, name: field(), code: field(), qty: field() });
const declaration = group({ title: field(), note: optional, rows: list(row) });

const withCode = (each: Row) => ({ ...each, code: each.name });

export const toValues = (doc: Doc) => ({ ...doc, rows: doc.rows.map(withCode) });

const toDoc = ({ rows, ...others }): Doc => ({
  ...others,
  ...(rows && { rows: rows.map(({ id, name, qty }) => ({ id, name, qty })) }),
});

const fetchValues = ({ doc, version }: ServerRecord) => ({ ...toValues(doc), version });

export class Page {
  form;
  #options;
  readonly #mode: Mode;
  readonly #drafts = new Map<string, string>();

  constructor(mode: Mode) {
    this.#mode = mode;
  }

  #optionsFor({ key }: ServerRecord, send: Send) {
    const storage = {
      getItem: (name) => this.#drafts.get(name),
      setItem: (name, text) => this.#drafts.set(name, text),
      removeItem: (name) => this.#drafts.delete(name),
    };
    const onSave = (changes) => send(toDoc(changes));
    return {
      key,
      draft: { key, storage, debounceMs: DRAFT_MS },
      onSubmit: (value, { changes }) => send(toDoc(changes), toDoc(value)),
      onSubmitError() {},
      ...(this.#mode === 'autosave'
        ? { autosave: { onSave, onError() {}, debounceMs: AUTOSAVE_MS }, afterSubmit: 'rebase' }
        : { afterSubmit: this.#mode }),
    };
  }

  /** Makes a new form, which finds the drafts of the one before. */
  open(record: ServerRecord, send: Send, { isLate }: { isLate: boolean }): void {
    const initialValues = isLate ? undefined : fetchValues(record);
    this.#options = { ...this.#optionsFor(record, send), initialValues };
    this.form = createForm(declaration, this.#options);
    this.load(record);
  }

  load(record: ServerRecord): void {
    this.#options = { ...this.#options, initialValues: fetchValues(record) };
    formEngineOf(this.form).configure(declaration, this.#options);
  }

  /** Gives the same form a new key, as a render does. */
  goTo(record: ServerRecord, send: Send): void {
    this.#options = this.#optionsFor(record, send);
    this.load(record);
    const { draft } = this.#options;
    formEngineOf(this.form).keepDraft(() => draft);
  }

  /** `place` is a member's key, or a row's index. */
  type(place: string | number, text: string): void {
    const { fields } = this.form;
    engineOf(fields[place] ?? fields.rows.rows[place].fields.qty).enter(text);
  }

  insert(index: number, added: Row): void {
    this.form.fields.rows.insert(index, withCode({ ...added, qty: '' }));
    this.type(index, added.qty);
  }

  state() {
    const { form } = this;
    return {
      values: toDoc(form.getValues()),
      changes: toDoc(form.getChanges()),
      dirty: Object.keys(form.fields).filter((key) => form.fields[key].getSnapshot().isDirty),
      isDirty: form.getSnapshot().isDirty,
    };
  }

  namesWithError(message: string): string[] {
    return this.form.fields.rows.rows
      .filter(({ fields }) => fields.qty.getSnapshot().error === message)
      .map(({ fields }) => fields.name.getSnapshot().value);
  }
}

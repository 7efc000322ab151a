// A form, a server and a model, which are taken through the same steps.
import { expect, vi } from 'vitest';
import { changesOf, isValid, Model, rowIn, VALIDITY, type Doc } from './model.ts';
import { AUTOSAVE_MS, DRAFT_MS, Page, toValues, type Mode, type Send } from './page.ts';
import { moved, ServerRecord } from './server.ts';
import { Submit } from './submit.ts';

export interface Setup {
  readonly mode: Mode;
  /** Whether a save returns `{ values }`. */
  readonly answers: boolean;
  readonly rows: number;
}

/** The call of `onSubmit` or `onSave` that is under way. */
interface Save extends PromiseWithResolvers<unknown> {
  readonly server: ServerRecord;
  readonly model: Model;
  readonly changes: Partial<Doc>;
  readonly value: Doc | undefined;
  /** Set once the call has been checked. */
  sent?: Doc;
  /** Set once the server has taken it. */
  stored?: Doc;
  isOutdated?: boolean;
}

const withoutIds = (member: unknown) => JSON.stringify(member, ['name', 'qty']);

export class Session {
  readonly #setup: Setup;
  readonly #page: Page;
  #server: ServerRecord;
  #model: Model;
  #loadedVersion = 0;
  #save: Save | undefined;
  #submits: Submit[] = [];
  #overlaps = 0;
  #texts = 0;

  constructor(setup: Setup) {
    this.#setup = setup;
    this.#page = new Page(setup.mode);
    this.#createRecord();
    this.#page.open(this.#server, this.#sender(), { isLate: false });
  }

  /** Each text is new, so that it shows where it came from. */
  #text = (origin: string) => `${origin}${this.#texts++}`;

  #createRecord() {
    this.#server = new ServerRecord(`${this.#text('record')}.`, this.#setup.rows);
    this.#model = new Model(this.#server.doc);
    this.#loadedVersion = 0;
  }

  #sender(): Send {
    const [server, model] = [this.#server, this.#model];
    return (changes, value) => {
      if (this.#save) this.#overlaps++;
      this.#save = { ...Promise.withResolvers(), server, model, changes, value };
      return this.#save.promise;
    };
  }

  #waiting = (model: Model) =>
    this.#submits.filter((each) => each.model === model && each.result === undefined);

  /** If such saves meet both a reset and a load, a new row loses its id until the next load. No step does that. */
  #savesOfNewRows() {
    const hasNewRow = (doc: Doc) => doc.rows.some(({ id }) => !id);
    const submits = this.#submits.filter(({ moment }) => hasNewRow(moment));
    return this.#save && hasNewRow(this.#save.sent) ? [this.#save, ...submits] : submits;
  }

  /** `how` is a new text, none, or the baseline's. */
  edit(at: number, how: 'new' | 'empty' | 'back'): void {
    const { shown, baseline } = this.#model;
    const { rows } = shown;
    const index = (at % (rows.length + 2)) - 2;
    const key = ['title', 'note'][index + 2];
    const back = key ? baseline[key] : rowIn(baseline.rows, rows[index].name)?.qty;
    const text = { new: this.#text('mine'), empty: '', back }[how];
    if (text === undefined) return;
    this.#page.type(key ?? index, text);
    this.#model.edit(
      key ? { [key]: text } : { rows: rows.with(index, { ...rows[index], qty: text }) },
    );
  }

  changeRows(how: 'add' | 'remove' | 'move', a: number, b: number): void {
    const { rows } = this.#model.shown;
    const at = a % (rows.length + (how === 'add' ? 1 : 0));
    if (how === 'add') {
      const added = { id: '', name: this.#text('new'), qty: this.#text('mine') };
      this.#page.insert(at, added);
      this.#model.edit({ rows: rows.toSpliced(at, 0, added) });
    } else if (rows.length && how === 'remove') {
      this.#page.form.fields.rows.remove(at);
      this.#model.edit({ rows: rows.toSpliced(at, 1) });
    } else if (rows.length) {
      this.#page.form.fields.rows.move(at, b % rows.length);
      this.#model.edit({ rows: moved(rows, at, b % rows.length) });
    }
  }

  colleague(kind, a: number, b: number): void {
    this.#server.change(kind, a, b, this.#text('theirs'));
  }

  refetch(): void {
    if (this.#savesOfNewRows().some(({ isOutdated }) => isOutdated)) return;
    const { doc, version } = this.#server;
    this.#page.load(this.#server);
    if (version === this.#loadedVersion) return;
    this.#loadedVersion = version;
    for (const submit of this.#submits) submit.hear(doc);
    if (this.#save?.model === this.#model) this.#model.due = doc;
    else this.#model.load(doc);
  }

  submit(): void {
    const isSending = this.#save?.model === this.#model && !this.#save.isOutdated;
    const submit = new Submit(this.#model, isSending ? this.#save.sent : undefined);
    this.#submits.push(submit);
    void this.#page.form.submit().then((result) => (submit.result = result));
  }

  /** The server takes the save, and its answer is still on the way. */
  store(): void {
    const { mode, answers } = this.#setup;
    // A form that goes back to its first values makes something else than its record.
    const changes = mode === 'reset' && !answers ? {} : this.#save?.changes;
    if (this.#save) this.#save.stored ??= this.#save.server.patch(changes);
  }

  /** Ends the save. `at` picks the row that `errors` are about. */
  async answer(how: 'success' | 'throw' | 'errors', at = 0): Promise<void> {
    const save = this.#save;
    if (!save) return;
    if (how === 'success') this.store();
    this.#save = undefined;
    if (!save.stored) return this.#refuse(save, how === 'errors' ? at : undefined);

    const { model, sent, changes, value, isOutdated = false } = save;
    const { mode, answers } = this.#setup;
    const answer = answers ? save.stored : undefined;
    for (const submit of this.#waiting(model)) {
      submit.isSent ||= !!value && submit.allows(value);
      if (isOutdated) submit.undone = value ?? changes;
      else {
        submit.settle(sent);
        submit.hear(answer ?? sent);
      }
    }
    save.resolve(answer && { values: toValues(answer) });
    await vi.advanceTimersByTimeAsync(0);
    const isFollowed = this.#waiting(model).some((submit) => !submit.isOutdated);
    const after = mode === 'autosave' ? 'rebase' : mode;
    model.succeed({ sent, changes, answer, after, isAutosave: !value, isOutdated, isFollowed });
  }

  async #refuse({ model, sent, value, resolve, reject, isOutdated }: Save, at: number | undefined) {
    for (const submit of this.#waiting(model)) submit.settle(model.known);
    const index = at % sent.rows.length;
    const refused = sent.rows[index];
    const message = this.#text('error');
    if (refused) resolve({ errors: { [`rows.${index}.qty`]: message } });
    else reject(new Error('Offline'));
    await vi.advanceTimersByTimeAsync(0);

    const isAsSent = () => refused && rowIn(model.shown.rows, refused.name)?.qty === refused.qty;
    const isDue = value && model === this.#model && !isOutdated && isAsSent();
    model.load();
    // The next submit clears the errors of this one.
    const names = isDue && isAsSent() && !this.#save?.value ? [refused.name] : [];
    expect(this.#page.namesWithError(message), 'the rows with the error').toEqual(names);
  }

  reset(): void {
    if (this.#model.due && this.#savesOfNewRows().length) return;
    this.#page.form.reset();
    this.#model.reset();
    for (const each of [this.#save, ...this.#submits]) if (each) each.isOutdated = true;
  }

  openAnother(): void {
    this.#createRecord();
    this.#page.goTo(this.#server, this.#sender());
  }

  /** The page is closed, which loses a save that has yet to reach the server, and is opened again. */
  async reopen(isLate: boolean): Promise<void> {
    if (this.#save?.stored) await this.answer('success');
    await this.check();
    // With no identity among its saved rows, a list is drafted whole, and there is no merge to check.
    const { rows } = this.#model.known;
    if (rows.length && !rows.some(({ id }) => id)) return;
    await vi.advanceTimersByTimeAsync(DRAFT_MS);
    vi.clearAllTimers();
    this.#save = undefined;
    this.#submits = [];
    const { doc, version } = this.#server;
    // A draft takes a list that starts empty for one whose rows are on their way.
    const isEmptied = rows.length > 0 && !doc.rows.length;
    this.#page.open(this.#server, this.#sender(), { isLate: isLate || isEmptied });
    this.#loadedVersion = version;
    this.#model.load(doc);
  }

  async wait(isLong: boolean): Promise<void> {
    await vi.advanceTimersByTimeAsync(isLong ? AUTOSAVE_MS : DRAFT_MS);
  }

  #checkCall(save: Save) {
    const { model, value, changes } = save;
    save.sent = value ?? { ...model.known, ...changes };
    const [submit] = this.#waiting(model);
    if (value) {
      expect(submit?.allows(value), 'a submit sends the values of its moment').toBe(true);
      save.isOutdated = submit.isOutdated;
    }
    if (model !== this.#model || save.isOutdated) return;
    const doc = value ?? model.shown;
    const references = [model.baseline, model.known, { ...doc, ...(value && submit.undone) }];
    const due = references.flatMap((from) => Object.keys(changesOf(from, doc)));
    // An autosave that goes before a submit may also send what differs from that.
    const keys = [...due, ...(!value && submit ? Object.keys(changes) : [])];
    const expected = keys.filter((key) => VALIDITY[key](doc)).map((key) => [key, doc[key]]);
    expect(changes, 'the changes sent').toEqual(Object.fromEntries(expected));
  }

  /** What must hold after every step. */
  async check(): Promise<void> {
    await vi.advanceTimersByTimeAsync(0);
    const { shown, baseline } = this.#model;
    const changes = changesOf(baseline, shown);
    const dirty = Object.keys(changes);
    expect(this.#page.state()).toEqual({
      values: shown,
      changes,
      dirty,
      isDirty: dirty.length > 0,
    });

    expect(this.#overlaps, 'saves that overlap').toBe(0);
    if (this.#save && !this.#save.sent) this.#checkCall(this.#save);
    for (const { result, isSent, moment } of this.#submits) {
      if (result) expect(isSent, 'a submit that resolved true has been sent').toBe(true);
      if (!isValid(moment)) expect(result, 'an invalid submit').toBe(false);
    }
    this.#submits = this.#submits.filter(({ result }) => result === undefined);
  }

  isIdle = (): boolean => !this.#save && !this.#submits.length;

  /** Lets every save succeed, and checks what an autosave has left. */
  async finish(): Promise<void> {
    const [model, { form }] = [this.#model, this.#page];
    const unsavedKeys = () => Object.keys(changesOf(model.known, model.shown));
    // The end of a save that is under way may yet bring a colleague's values.
    const last = this.#save ? [] : unsavedKeys().filter((key) => VALIDITY[key](model.shown));
    const { shown } = model;
    for (let round = 0; round < 50; round++) {
      await this.wait(true);
      if (form.getSnapshot().autosave.status === 'failed') void form.saveNow();
      await this.check();
      if (!this.#save) break;
      await this.answer('success');
      await this.check();
    }
    if (this.#setup.mode !== 'autosave') return;

    const held = unsavedKeys();
    expect(
      held.filter((key) => VALIDITY[key](model.shown)),
      'what is unsaved',
    ).toEqual([]);
    expect(form.getSnapshot().autosave.status === 'invalid').toBe(held.length > 0);
    for (const key of last) expect(withoutIds(this.#server.doc[key])).toBe(withoutIds(shown[key]));
  }
}

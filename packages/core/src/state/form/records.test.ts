import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { LINES, linesOf, openRecord, order, slowly } from '../../../../../tests/support/records.ts';
import {
  checkbox,
  field,
  group,
  list,
  passwordPair,
  toFormState,
  validateForm,
} from '../../index.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const [FIG, NUT] = LINES;
const OAT = { id: '3', item: 'oat', qty: '3' };
const RECORD = { title: 'Old', lines: LINES };
const qtyOf = (form, index) => form.fields.lines.rows[index].fields.qty;
const isDirty = (form) => form.getSnapshot().isDirty;

describe('a load', () => {
  it('keeps an edit on its row, whose store stays the same', () => {
    const { form, load } = openRecord(order, RECORD);
    const [fig] = form.fields.lines.rows;
    fig.fields.qty.setText('50');
    load({ ...RECORD, lines: [NUT, { ...FIG, item: 'figs' }] });
    expect([linesOf(form), form.fields.lines.rows[1] === fig]).toEqual(['nut:2 figs:50', true]);
  });

  it.each([
    ['leaves a removed row out', ({ remove }) => remove(0), [NUT, FIG, OAT], 'nut:2 oat:3'],
    [
      'keeps a new row last',
      ({ add }) => add({ item: 'pea', qty: '9' }),
      [NUT, FIG],
      'nut:2 fig:1 pea:9',
    ],
    ['keeps the order of a move', ({ move }) => move(0, 1), [FIG, NUT, OAT], 'nut:2 fig:1 oat:3'],
    ['drops an unedited row', () => {}, [NUT], 'nut:2'],
    [
      'keeps an edited row that the server has dropped',
      ({ rows }) => rows[0].fields.qty.setText('7'),
      [NUT],
      'fig:7 nut:2',
    ],
  ])('%s', (_name, change, lines, shown) => {
    const { form, load } = openRecord(order, RECORD);
    change(form.fields.lines);
    load({ ...RECORD, lines });
    expect(linesOf(form)).toBe(shown);
  });

  it('finds a row whose key has been edited, and pairs equal keys in order', () => {
    const declaration = group({ lines: list(order.fields.lines.row, { key: 'item' }) });
    const twin = { ...FIG, qty: '4' };
    const { form, load } = openRecord(declaration, { lines: [FIG, twin, NUT] });
    form.fields.lines.rows[1].fields.item.setText('nut');
    load({ lines: [{ ...NUT, qty: '8' }, FIG, { ...twin, qty: '5' }] });
    expect(linesOf(form)).toBe('nut:8 fig:1 nut:5');
  });

  it('keeps an edited list with no identity whole, and takes other rows for one that is not', () => {
    const declaration = group({ a: list(field()), b: list(field()) });
    const { form, load } = openRecord(declaration, { a: ['x', 'y'], b: ['x', 'y'] });
    form.fields.a.rows[0].setText('mine');
    load({ a: ['y', 'x', 'z'], b: ['y', 'x', 'z'] });
    expect([form.getValues(), form.getChanges()]).toEqual([
      { a: ['mine', 'y'], b: ['y', 'x', 'z'] },
      { a: ['mine', 'y'] },
    ]);
    form.reset();
    expect(form.getValues().a).toEqual(['y', 'x', 'z']);
  });

  it('does not take a row that was typed in before it for one of its own', () => {
    const declaration = group({ lines: list(order.fields.lines.row, { min: 2 }) });
    const { form, load } = openRecord(declaration);
    qtyOf(form, 0).setText('9');
    load({ lines: LINES });
    expect(linesOf(form)).toBe('fig:1 nut:2 :9');
  });

  it.each(['Old', undefined])('replaces a field that was changed back to %s', (title) => {
    const { form, load } = openRecord(order, { ...RECORD, title });
    for (const text of ['Olde', title ?? '']) form.fields.title.setText(text);
    load({ ...RECORD, title: 'Theirs' });
    expect(form.getSnapshot()).toMatchObject({ values: { title: 'Theirs' }, isDirty: false });
  });

  it('that is the first leaves a field that the person has emptied', () => {
    const { form, load } = openRecord(order);
    for (const text of ['x', '']) form.fields.title.setText(text);
    load(RECORD);
    expect(form.getChanges()).toEqual({ title: '' });
  });

  it('takes other rows for a list whose only edit is in an inactive member', () => {
    const row = group({ a: field(), b: field() }).when('b', ['a'], ({ a }) => a === 'on');
    const { form, load } = openRecord(group({ rows: list(row) }), { rows: [{ a: 'off' }] });
    form.fields.rows.rows[0].fields.b.setText('Hidden');
    load({ rows: [{ a: 'new' }] });
    expect([form.getValues(), isDirty(form)]).toEqual([{ rows: [{ a: 'new' }] }, false]);
  });

  it('follows the ids of rows that a program has set, or a rejected post has brought', () => {
    const lines = [NUT, { ...FIG, qty: '' }];
    const state = toFormState(validateForm(order, { ...RECORD, lines }));
    const [set, posted] = [openRecord(order, RECORD), openRecord(order, RECORD, { state })];
    set.form.setValues({ lines });
    for (const { form, load } of [set, posted]) {
      load({ ...RECORD, lines: [FIG, { ...NUT, qty: '6' }] });
      expect(linesOf(form)).toBe('nut:6 fig:');
    }
  });
});

it('refuses a key that names no field of the row', () => {
  expect(() => list(group({ id: field() }), { key: 'sku' })).toThrow('"sku" does not');
});

it('gives each change its cause', () => {
  const { form, load } = openRecord(order, RECORD);
  const causes = [];
  const note = () =>
    causes.push(`${form.fields.title.getSnapshot().cause}/${form.getSnapshot().cause}`);
  note();
  form.setValues({ title: 'Set' });
  note();
  form.fields.lines.remove(0);
  note();
  form.reset();
  note();
  load({ ...RECORD, title: 'New' });
  note();
  expect(causes).toEqual(['load/load', 'set/set', 'set/edit', 'reset/reset', 'load/load']);
});

describe('changes', () => {
  const profile = group({
    note: field({ strategy: 'optional' }),
    nick: field({ strategy: 'optional', emptyValue: null }),
    address: group({ city: field(), zip: field() }),
    isGift: checkbox(),
    card: field(),
    password: passwordPair({ strategy: 'optional' }),
  }).when('card', ['isGift'], ({ isGift }) => isGift);
  const loaded = { note: 'a', nick: 'b', address: { city: 'Nice', zip: '06000' } };

  it('are nested, and hold what was emptied in a form that JSON keeps', async () => {
    const onSubmit = vi.fn();
    const { form } = openRecord(profile, loaded, { onSubmit });
    form.setValues({ note: '', nick: '', address: { zip: '06100' }, password: 'Correct horse 9' });
    await form.submit();
    expect(JSON.parse(JSON.stringify(onSubmit.mock.lastCall[1].changes))).toEqual({
      note: '',
      nick: null,
      address: { zip: '06100' },
      password: 'Correct horse 9',
    });
  });

  it('leave out an inactive member until it is active, even after a rebase', async () => {
    const { form } = openRecord(profile, loaded, { afterSubmit: 'rebase' });
    form.setValues({ card: 'Hello' });
    expect([form.getChanges(), isDirty(form), await form.submit()]).toEqual([{}, false, true]);
    form.setValues({ isGift: true });
    expect(form.getChanges()).toEqual({ isGift: true, card: 'Hello' });
  });

  it('are none for a list whose rows are others, but whose values are the same', () => {
    const { form } = openRecord(order, RECORD);
    form.fields.lines.remove(1);
    const row = form.fields.lines.add({ ...NUT, qty: '' });
    expect(form.getChanges()).toEqual({ lines: [FIG, { ...NUT, qty: '' }] });
    row.fields.qty.setText('2');
    expect([form.getChanges(), isDirty(form)]).toEqual([{}, false]);
  });

  it('take back what an earlier submit has saved, though the baseline has stayed', async () => {
    const onSubmit = vi.fn();
    const { form } = openRecord(order, RECORD, { onSubmit });
    for (const title of ['New', 'Old']) {
      form.setValues({ title });
      await form.submit();
    }
    expect(onSubmit.mock.lastCall[1].changes).toEqual({ title: 'Old' });
  });
});

describe('after a submit', () => {
  /** Submits the title New, does something meanwhile, and waits for the answer. */
  async function save(options, meanwhile = () => {}, before = () => {}) {
    const opened = openRecord(order, RECORD, { onSubmit: slowly(), ...options });
    opened.form.setValues({ title: 'New' });
    before(opened.form);
    void opened.form.submit();
    meanwhile(opened);
    await vi.runAllTimersAsync();
    return opened;
  }

  it.each([
    [undefined, 'New', true, 'Old'],
    ['rebase', 'New', false, 'New'],
    ['reset', 'Old', false, 'Old'],
  ])('%s shows %s, with dirty %s, and a reset gives %s', async (afterSubmit, ...expected) => {
    const { form } = await save({ afterSubmit });
    const seen = [form.getValues().title, isDirty(form)];
    form.reset();
    expect([...seen, form.getValues().title]).toEqual(expected);
  });

  it.each([
    ['rebase', 'New'],
    ['reset', 'Old'],
  ])('%s keeps an edit that was made meanwhile', async (afterSubmit, title) => {
    const { form } = await save({ afterSubmit }, ({ form }) => qtyOf(form, 0).setText('5'));
    expect([form.getValues().title, form.getChanges()]).toEqual([
      title,
      { lines: [{ ...FIG, qty: '5' }, NUT] },
    ]);
  });

  it('an edit back to the old value stays, and is dirty', async () => {
    const { form } = await save({ afterSubmit: 'rebase' }, ({ form }) =>
      form.setValues({ title: 'Old' }),
    );
    expect(form.getChanges()).toEqual({ title: 'Old' });
  });

  it('the answer is the baseline, even where it is the old value', async () => {
    const onSubmit = slowly(() => ({ values: { title: 'Old' } }));
    const { form } = await save({ afterSubmit: 'rebase', onSubmit });
    expect([form.getValues(), isDirty(form)]).toEqual([RECORD, false]);
  });

  it('a newer record replaces what was saved, even with the old value', async () => {
    const { form, load } = await save({});
    load({ ...RECORD, version: 2 });
    expect([form.getValues(), isDirty(form)]).toEqual([RECORD, false]);
  });

  it('a load that came meanwhile takes nothing back by repeating the old record', async () => {
    const { form } = await save(
      { afterSubmit: 'rebase' },
      ({ load }) => load({ title: 'Old', lines: [FIG, { ...NUT, qty: '8' }, OAT] }),
      ({ fields }) => {
        fields.lines.remove(0);
        fields.lines.add({ item: 'pea', qty: '9' });
      },
    );
    expect([form.getValues().title, linesOf(form), isDirty(form)]).toEqual([
      'New',
      'nut:8 oat:3 pea:9',
      false,
    ]);
  });

  it.each([
    ['as they were', (item) => item],
    ['changed', (item) => `${item}s`],
  ])('new rows that come back %s get their ids, and keep later edits', async (_name, rename) => {
    const stored = [
      { id: '8', item: rename('pea'), qty: '4' },
      { id: '9', item: rename('rye'), qty: '5' },
    ];
    const { form } = await save(
      {
        afterSubmit: 'rebase',
        onSubmit: slowly(() => ({ values: { lines: [...stored, ...LINES] } })),
      },
      ({ form }) => qtyOf(form, 3).setText('50'),
      ({ fields }) =>
        stored.forEach(({ qty }, index) => fields.lines.add({ item: ['pea', 'rye'][index], qty })),
    );
    expect(form.getValues().lines).toEqual([stored[0], { ...stored[1], qty: '50' }, ...LINES]);
  });

  it('a failure leaves the baseline', async () => {
    const onSubmit = slowly(() => ({ errors: { title: 'No' }, values: { title: 'x' } }));
    const { form } = await save({ afterSubmit: 'rebase', onSubmit });
    expect(form.getChanges()).toEqual({ title: 'New' });
  });

  it('the answer for the record before leaves the next one alone', async () => {
    const other = { title: 'Other', lines: [] };
    const answers = [{ values: { title: 'Saved' } }, { errors: { title: 'No' } }];
    for (const answer of answers) {
      const options = { key: 1, afterSubmit: 'rebase', onSubmit: slowly(() => answer) };
      const { form } = await save(options, ({ load }) => load(other, { key: 2 }));
      expect(form.getSnapshot()).toMatchObject({ values: other, isDirty: false, hasFailed: false });
    }
  });
});

it('takes a first key for the same record, and a new one for another', () => {
  const { form, load } = openRecord(order);
  form.setValues({ title: 'Typed' });
  load(RECORD, { key: 7 });
  load(RECORD, { key: '7' });
  expect(form.getValues().title).toBe('Typed');
  load(RECORD, { key: 8 });
  expect(form.getSnapshot()).toMatchObject({ values: RECORD, isDirty: false });
});

describe('a submit during a save', () => {
  const sentBy = (onSubmit) => onSubmit.mock.calls.map(([{ title }]) => title);

  it('is sent after it with the values of its own moment, unless it would repeat it', async () => {
    const onSubmit = slowly();
    const { form } = openRecord(order, RECORD, { onSubmit });
    const submits = ['A', 'A', 'B', 'B', 'A'].map((title) => {
      form.setValues({ title });
      return form.submit();
    });
    form.setValues({ title: 'Never submitted' });
    await vi.advanceTimersByTimeAsync(150);
    expect([sentBy(onSubmit), form.getSnapshot().isSubmitting]).toEqual([['A', 'B'], true]);
    await vi.runAllTimersAsync();
    expect([sentBy(onSubmit), await Promise.all(submits), form.getSnapshot().isSubmitting]).toEqual(
      [['A', 'B', 'A'], [true, true, true, true, true], false],
    );
  });

  it('is refused at once if it is invalid', async () => {
    const onSubmit = slowly();
    const { form } = openRecord(order, RECORD, { onSubmit });
    void form.submit();
    form.setValues({ title: '' });
    expect([await form.submit(), form.getSnapshot().isSubmitting]).toEqual([false, true]);
    await vi.runAllTimersAsync();
    expect(sentBy(onSubmit)).toEqual(['Old']);
  });

  it.each([
    [undefined, ['lines']],
    [{ errors: { title: 'No' } }, ['title', 'lines']],
  ])('after the answer %j has the changes %j', async (answer, names) => {
    const onSubmit = slowly((_value, { changes }) => (changes.lines ? undefined : answer));
    const { form } = openRecord(order, RECORD, { onSubmit, afterSubmit: 'rebase' });
    form.setValues({ title: 'New' });
    void form.submit();
    form.fields.lines.remove(0);
    void form.submit();
    await vi.runAllTimersAsync();
    expect(Object.keys(onSubmit.mock.lastCall[1].changes)).toEqual(names);
    expect(form.getSnapshot()).toMatchObject({ isDirty: false, hasFailed: false });
  });

  it('sends a new row with the id that the first has got for it', async () => {
    const onSubmit = slowly(({ lines }) => ({
      values: { lines: lines.map((line) => ({ ...line, id: line.id ?? '9' })) },
    }));
    const { form } = openRecord(
      order,
      { title: 'Old', lines: [] },
      { onSubmit, afterSubmit: 'rebase' },
    );
    form.fields.lines.add({ item: 'pea', qty: '1' });
    void form.submit();
    qtyOf(form, 0).setText('2');
    void form.submit();
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.lastCall[0].lines).toEqual([{ id: '9', item: 'pea', qty: '2' }]);
  });

  it('goes to the handler of its own record', async () => {
    const [first, second] = [slowly(), slowly()];
    const { form, load } = openRecord(order, RECORD, { key: 1, onSubmit: first });
    void form.submit();
    form.setValues({ title: 'Last' });
    const queued = form.submit();
    load({ title: 'Other' }, { key: 2, onSubmit: second });
    await vi.runAllTimersAsync();
    expect([await queued, sentBy(first), sentBy(second)]).toEqual([true, ['Old', 'Last'], []]);
  });
});

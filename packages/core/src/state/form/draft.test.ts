import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import inPlace from '../../../../../tests/fixtures/draft-v1-rows.json' with { type: 'json' };
import fixture from '../../../../../tests/fixtures/draft-v1.json' with { type: 'json' };
import withIds from '../../../../../tests/fixtures/draft-v2.json' with { type: 'json' };
import {
  createStorage,
  LINES,
  linesOf,
  openRecord,
  order,
} from '../../../../../tests/support/records.ts';
import { signup, VALID } from '../../../../../tests/support/signup.ts';
import { checkbox, createForm, field, group, list } from '../../index.ts';
import { formEngineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const open = (storage, { declaration = signup, onError, ...options } = {}) =>
  createForm(declaration, { ...options, draft: { key: 'signup', storage, onError } });

it('opens the draft of version 1 whole', () => {
  const { fields, getValues } = open(createStorage(JSON.stringify(fixture)));
  expect(getValues()).toMatchObject({ ...fixture.values, name: 'Kim Lee' });
  expect([fields.name, fields.phones.rows[2]].map((each) => each.getSnapshot().text)).toEqual([
    ' Kim  Lee',
    '(202) 55',
  ]);
});

it('saves that format once typing pauses, and nothing sensitive', () => {
  const storage = createStorage();
  const form = open(storage);
  form.setValues({ ...fixture.values, password: 'correct horse' });
  vi.advanceTimersByTime(400);
  form.fields.name.setText('K');
  form.fields.name.setText(fixture.values.name);
  vi.advanceTimersByTime(499);
  expect(storage.text).toBeUndefined();
  vi.advanceTimersByTime(1);
  expect([JSON.parse(storage.text), storage.setItem.mock.calls.length]).toEqual([fixture, 1]);
});

it('keeps sensitive fields out of rows, and puts none in from a draft', () => {
  const declaration = group({
    cards: list(group({ name: field(), number: field({ type: 'creditCard' }) })),
  });
  const storage = createStorage();
  open(storage, { declaration }).fields.cards.add({ name: 'Work', number: '4242' });
  vi.runAllTimers();
  expect(JSON.parse(storage.text).values).toEqual({ cards: [{ name: 'Work' }] });
  storage.text = storage.text.replace('"name"', '"number":"1","name"');
  expect(open(storage, { declaration }).getValues()).toEqual({
    cards: [{ name: 'Work', number: '' }],
  });
});

it('is cleared by a submit that succeeds and by a reset, and by nothing else', async () => {
  const storage = createStorage();
  const onSubmit = vi.fn().mockReturnValueOnce({ errors: { name: 'No' } });
  const form = open(storage, { onSubmit });
  form.setValues(VALID);
  await form.submit();
  vi.runAllTimers();
  expect(storage.text).toContain(VALID.name);
  form.fields.name.setText('Ana');
  await form.submit();
  vi.runAllTimers();
  expect(storage.text).toBeUndefined();
  form.fields.name.setText('Kim');
  vi.runAllTimers();
  expect(storage.text).toContain('Kim');
  form.reset();
  vi.runAllTimers();
  expect(storage.text).toBeUndefined();
});

it('of an older declaration restores the fields that still exist', () => {
  const values = {
    name: 'Kim',
    fax: '1',
    address: 'Main St',
    phones: 'one',
    terms: 'yes',
    email: { user: 'kim' },
  };
  const form = open(createStorage(JSON.stringify({ version: 1, values })));
  expect(form.getValues()).toEqual({ ...createForm(signup).getValues(), name: 'Kim' });
});

it.each(['{', 'null', '[]', '{"version":3,"values":{"name":"Kim"}}'])(
  'that is %s is reported, and left until an edit',
  (text) => {
    const [storage, onError] = [createStorage(text), vi.fn()];
    const form = open(storage, { onError });
    vi.runAllTimers();
    expect([onError.mock.calls.length, form.getValues().name, storage.text]).toEqual([1, '', text]);
  },
);

it('that storage has no room for is reported, and the form works on', async () => {
  const [storage, onError] = [createStorage(), vi.fn()];
  const full = new DOMException('Full', 'QuotaExceededError');
  storage.setItem.mockImplementation(() => {
    throw full;
  });
  const form = open(storage, { onError });
  form.setValues(VALID);
  vi.runAllTimers();
  expect([onError.mock.calls, await form.submit()]).toEqual([[[full]], true]);
});

it('from a slow adapter overwrites no typing, and its steps keep their order', async () => {
  const inner = createStorage(JSON.stringify(fixture));
  const storage = {
    getItem: () => wait(100).then(inner.getItem),
    setItem: (key, text) => wait(900).then(() => inner.setItem(key, text)),
    removeItem: () => wait(1).then(inner.removeItem),
  };
  const form = open(storage);
  form.fields.name.setText('Ana');
  await vi.advanceTimersByTimeAsync(700);
  expect(form.getValues()).toMatchObject({ name: 'Ana', email: 'kim@' });
  form.clearDraft();
  await vi.runAllTimersAsync();
  expect([inner.setItem.mock.calls.length, inner.text]).toEqual([1, undefined]);
});

it('keeps the sensitive initial values of rows that have stayed in place, even if they load late', () => {
  const declaration = group({ rows: list(group({ name: field(), pin: field({ type: 'pin4' }) })) });
  const initialValues = {
    rows: [
      { name: 'a', pin: '1111' },
      { name: 'b', pin: '2222' },
    ],
  };
  const storage = createStorage();
  open(storage, { declaration, initialValues }).fields.rows.rows[1].fields.name.setText('x');
  vi.runAllTimers();
  expect(JSON.parse(storage.text)).toEqual(inPlace);
  const form = open(createStorage(JSON.stringify(inPlace)), { declaration });
  formEngineOf(form).configure(declaration, { initialValues });
  expect(form.getValues().rows).toEqual([initialValues.rows[0], { name: 'x', pin: '2222' }]);
});

it('under a new key starts from the new record alone', () => {
  const storage = createStorage();
  const form = open(storage, { initialValues: { name: 'One' } });
  form.fields.name.setText('Typed');
  formEngineOf(form).configure(signup, {
    initialValues: { name: 'Two' },
    draft: { key: 'other', storage },
  });
  vi.runAllTimers();
  expect([form.getValues().name, storage.setItem.mock.calls]).toEqual([
    'Two',
    [['signup', '{"version":1,"values":{"name":"Typed"}}']],
  ]);
});

const reopen = (stored, declaration, values, options) => {
  const storage = createStorage(stored && JSON.stringify(stored));
  const draft = { key: 'record', storage };
  return { ...openRecord(declaration, values, { draft, ...options }), storage };
};

it('wins over late values, even with values that are the defaults', () => {
  const declaration = group({ isOn: checkbox(), note: field(), other: field() });
  const { form, load } = reopen({ version: 1, values: { isOn: false, note: '' } }, declaration);
  load({ isOn: false, note: '', other: 'cached' });
  load({ isOn: true, note: 'old', other: 'new' });
  expect([form.getValues().other, form.getChanges(), form.fields.note.getSnapshot().cause]).toEqual(
    ['new', { isOn: false, note: '' }, 'draft'],
  );
});

describe('of rows with ids', () => {
  const [FIG, NUT] = LINES;
  const NEWER = { lines: [{ id: '3', item: 'oat', qty: '3' }, NUT, { ...FIG, item: 'figs' }] };

  it('is saved as version 2', () => {
    const { form, storage } = reopen(undefined, order, { lines: LINES });
    form.setValues({ title: 'New' });
    form.fields.lines.rows[0].fields.qty.setText('50');
    form.fields.lines.remove(1);
    form.fields.lines.add({ item: 'pea' });
    vi.runAllTimers();
    expect(JSON.parse(storage.text)).toEqual(withIds);
  });

  it.each([
    ['are there', NEWER],
    ['come late', undefined],
    ['replace an empty list', { lines: [] }],
  ])('is merged with newer rows that %s', (_name, first) => {
    const { form, load } = reopen(withIds, order, first);
    load(NEWER);
    expect(linesOf(form)).toBe('oat:3 figs:50 pea:');
  });

  it('shows every row before they have loaded, since a save would send them whole', () => {
    const { form, storage } = reopen(undefined, order, { lines: LINES });
    form.fields.lines.rows[1].fields.qty.setText('9');
    vi.runAllTimers();
    expect(linesOf(reopen(JSON.parse(storage.text), order).form)).toBe('fig:1 nut:9');
  });

  it('brings back an edited row that the server has dropped', () => {
    expect(linesOf(reopen(withIds, order, { lines: [NUT] }).form)).toBe('fig:50 pea:');
  });

  it.each([
    [[{ ...NUT, qty: '9' }], 'nut:9'],
    [{ 1: { qty: '9' } }, 'fig:1 nut:9'],
  ])('opens whole from version 1, as %j', (lines, shown) => {
    for (const first of [{ lines: LINES }, undefined]) {
      const { form, load } = reopen({ version: 1, values: { lines } }, order, first);
      load({ lines: LINES });
      expect(linesOf(form)).toBe(shown);
      load({ lines: [FIG, { ...NUT, item: 'nut', qty: '4' }], version: 2 });
      expect(linesOf(form)).toBe(shown);
    }
  });

  it('holds no secret, and gives each row its own back', () => {
    const row = group({ id: field(), name: field(), pin: field({ type: 'pin4' }) });
    const declaration = group({ rows: list(row) });
    const rows = [
      { id: 'a', name: 'Ana', pin: '1111' },
      { id: 'b', name: 'Ben', pin: '2222' },
    ];
    const { form, storage } = reopen(undefined, declaration, { rows });
    form.fields.rows.move(0, 1);
    vi.runAllTimers();
    expect(storage.text).not.toMatch(/1111|2222/);
    const reopened = reopen(JSON.parse(storage.text), declaration, { rows }).form;
    expect(reopened.getValues().rows).toEqual(rows.toReversed());
  });

  it.each([[null], [7], [{ from: 9 }], [{ from: 0 }, { from: 0 }]])(
    'survives the rows %j',
    (...entries) => {
      const lines = { '~baseline': [FIG, 'x'], '~rows': entries };
      const onError = vi.fn();
      const storage = createStorage(
        JSON.stringify({ version: 2, values: { title: 'New', lines } }),
      );
      const form = open(storage, { declaration: order, initialValues: { lines: LINES }, onError });
      const keys = form.fields.lines.rows.map(({ key }) => key);
      expect([form.getValues().title, new Set(keys).size, onError.mock.calls]).toEqual([
        'New',
        keys.length,
        [],
      ]);
    },
  );
});

it('of rows with no identity puts no edit on another row', () => {
  const declaration = group({ tags: list(field()) });
  const { form, storage } = reopen(undefined, declaration, { tags: ['a', 'b'] });
  form.fields.tags.rows[0].setText('a!');
  vi.runAllTimers();
  const reopened = reopen(JSON.parse(storage.text), declaration, { tags: ['b', 'a'] }).form;
  expect(reopened.getValues().tags).toEqual(['a!', 'b']);
});

it('keeps only what was typed during a save that succeeds', async () => {
  const { form, storage } = reopen(
    undefined,
    order,
    { title: 'Old', lines: LINES },
    { onSubmit: () => wait(900) },
  );
  form.fields.lines.remove(0);
  void form.submit();
  form.setValues({ title: 'Later' });
  await vi.runAllTimersAsync();
  expect(JSON.parse(storage.text).values).toEqual({ title: 'Later' });
});

it('waits for a member that is declared late', () => {
  const early = group({ a: field() });
  const { form, load, storage } = reopen({ version: 1, values: { b: 'Drafted' } }, early);
  form.fields.a.setText('Typed');
  vi.runAllTimers();
  expect(storage.text).toContain('Drafted');
  load({ b: 'Loaded' }, {}, group({ a: field(), b: field() }));
  expect(form.getValues()).toEqual({ a: 'Typed', b: 'Drafted' });
});

it('of the record before is left alone by what is loaded for the next', () => {
  const { form, load, storage } = reopen(undefined, order, { title: 'One' });
  form.setValues({ title: 'Typed' });
  load(undefined, { draft: { key: 'other', storage: createStorage() } });
  load({ title: 'Two' });
  expect(storage.text).toContain('Typed');
});

it('is cleared when the form goes on to another record under the same draft key', () => {
  const { form, load, storage } = reopen(undefined, order, { title: 'One' }, { key: 1 });
  form.setValues({ title: 'Typed' });
  vi.runAllTimers();
  load({ title: 'Two' }, { key: 2 });
  vi.runAllTimers();
  expect(storage.text).toBeUndefined();
});

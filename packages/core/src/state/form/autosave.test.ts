import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import {
  createStorage,
  LINES,
  openRecord,
  order,
  slowly,
} from '../../../../../tests/support/records.ts';
import { field, group } from '../../index.ts';
import { engineOf, formEngineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const RECORD = { title: 'Old', lines: LINES };
const pass = vi.advanceTimersByTimeAsync;

function open({ declaration = order, record = RECORD, answer, onError, ...options } = {}) {
  const onSave = slowly(answer);
  const opened = openRecord(declaration, record, { autosave: { onSave, onError }, ...options });
  return {
    ...opened,
    onSave,
    sent: () => onSave.mock.calls.map(([changes]) => changes),
    status: () => opened.form.getSnapshot().autosave.status,
    type: (text, name = 'title') => engineOf(opened.form.fields[name]).enter(text, { text }),
  };
}

it('sends the changes once typing pauses, and makes them the baseline', async () => {
  const { form, sent, type } = open();
  const statuses = new Set([form.getSnapshot().autosave.status]);
  form.subscribe(({ autosave }) => statuses.add(autosave.status));
  type('N');
  await pass(799);
  type('New');
  await pass(799);
  expect(sent()).toEqual([]);
  await vi.runAllTimersAsync();
  form.reset();
  expect([sent(), [...statuses], form.getValues().title]).toEqual([
    [{ title: 'New' }],
    ['idle', 'waiting', 'saving', 'saved'],
    'New',
  ]);
});

it('sends one at a time, and an edit that takes the one before back', async () => {
  const { form, sent, type } = open();
  type('New');
  void form.saveNow();
  type('Old');
  const saved = form.saveNow();
  await pass(99);
  expect(sent()).toEqual([{ title: 'New' }]);
  await vi.runAllTimersAsync();
  expect([await saved, sent()]).toEqual([true, [{ title: 'New' }, { title: 'Old' }]]);
});

it('holds back what is invalid, a list whole, and shows no error', async () => {
  const { form, sent, status, type } = open();
  type('New');
  const { qty } = form.fields.lines.rows[0].fields;
  qty.setText('');
  await vi.runAllTimersAsync();
  expect([sent(), status(), form.getSnapshot().errors]).toEqual([
    [{ title: 'New' }],
    'invalid',
    {},
  ]);
  expect(await form.saveNow()).toBe(false);
  qty.setText('5');
  await vi.runAllTimersAsync();
  expect([sent()[1], status()]).toEqual([
    { lines: [{ ...LINES[0], qty: '5' }, LINES[1]] },
    'saved',
  ]);
});

it('holds back every member of a rule across them that fails', async () => {
  const declaration = group({ from: field(), to: field() }).across(
    ['from', 'to'],
    ({ from, to }) => from < to,
  );
  const { sent, type } = open({ declaration, record: { from: 'a', to: 'c' } });
  type('x', 'from');
  await vi.runAllTimersAsync();
  type('z', 'to');
  await vi.runAllTimersAsync();
  expect(sent()).toEqual([{ from: 'x', to: 'z' }]);
});

it.each([
  ['free', [{ title: 'free' }], 'saved'],
  ['taken', [], 'invalid'],
])('waits for the check of %s, even after its owner has gone', async (title, changes, last) => {
  const asyncRules = (text) =>
    new Promise((resolve) => setTimeout(resolve, text === 'Old' ? 0 : 3000, text !== 'taken'));
  for (const isUnmounted of [false, true]) {
    const { form, sent, status, type } = open({
      declaration: group({ title: field({ asyncRules }) }),
    });
    const unmount = formEngineOf(form).start();
    type(title);
    if (isUnmounted) unmount();
    await pass(2000);
    expect([sent(), status()]).toEqual([[], 'waiting']);
    await vi.runAllTimersAsync();
    expect([sent(), status()]).toEqual([changes, last]);
  }
});

it.each([
  ['throws', () => Promise.reject(new Error('offline'))],
  ['returns errors', () => ({ errors: { title: 'No' } })],
])('keeps the changes if the save %s, until it is retried', async (_name, fail) => {
  const [answer, onError] = [vi.fn().mockImplementationOnce(fail), vi.fn()];
  const { form, sent, status, type } = open({ answer, onError });
  type('New');
  await vi.runAllTimersAsync();
  const { autosave, errors, hasFailed } = form.getSnapshot();
  expect([autosave, errors, hasFailed, form.getChanges()]).toEqual([
    { status: 'failed', error: onError.mock.lastCall[0] },
    {},
    false,
    { title: 'New' },
  ]);
  void form.saveNow();
  await vi.runAllTimersAsync();
  expect([sent(), status()]).toEqual([[{ title: 'New' }, { title: 'New' }], 'saved']);
});

it('takes the answer, but not for the space that has just been typed', async () => {
  const answer = ({ title }) => ({ values: { title: title.trim().replace('99', '10') } });
  const { form, sent, type } = open({ answer });
  const shown = [];
  for (const text of ['Green ', '99']) {
    type(text);
    await vi.runAllTimersAsync();
    shown.push(form.fields.title.getSnapshot().text);
  }
  expect([shown, sent().length, form.getSnapshot().isDirty]).toEqual([['Green ', '10'], 2, false]);
});

it('lets no late refetch undo what it is sending', async () => {
  const { form, load, type } = open();
  type('abc');
  await pass(850);
  load({ ...RECORD, title: 'a' });
  await vi.runAllTimersAsync();
  expect(form.getSnapshot()).toMatchObject({ values: { title: 'abc' }, isDirty: false });
});

it('sends the last edit of a record to that record, and then clears its draft', async () => {
  const storage = createStorage();
  const { form, load, sent, type } = open({ key: 1, draft: { key: 'a', storage } });
  const next = vi.fn();
  type('First');
  await pass(850);
  type('Last');
  const draft = { key: 'b', storage: createStorage() };
  load({ title: 'Other' }, { key: 2, autosave: { onSave: next }, draft });
  formEngineOf(form).keepDraft(() => draft);
  expect(storage.text).toContain('Last');
  await vi.runAllTimersAsync();
  expect([sent(), next.mock.calls, storage.text]).toEqual([
    [{ title: 'First' }, { title: 'Last' }],
    [],
    undefined,
  ]);
  expect(form.getSnapshot()).toMatchObject({
    values: { title: 'Other' },
    autosave: { status: 'idle' },
  });
});

it('waits for no turn when the page is going, and sends nothing twice', async () => {
  const { form, sent, type } = open();
  const { saveBeforeUnload } = formEngineOf(form);
  type('First');
  void form.saveNow();
  saveBeforeUnload();
  type('Last');
  saveBeforeUnload();
  expect(sent()).toEqual([{ title: 'First' }, { title: 'Last' }]);
  await vi.runAllTimersAsync();
  expect([sent().length, form.getSnapshot().isDirty]).toEqual([2, false]);
});

it('leaves in the draft only what it has not saved', async () => {
  const storage = createStorage();
  const { form, type } = open({ draft: { key: 'a', storage } });
  type('New');
  form.fields.lines.add();
  await vi.runAllTimersAsync();
  expect(Object.keys(JSON.parse(storage.text).values)).toEqual(['lines']);
  form.fields.lines.rows[2].fields.item.setText('pea');
  form.fields.lines.rows[2].fields.qty.setText('1');
  await vi.runAllTimersAsync();
  expect(storage.text).toBeUndefined();
});

it.each([
  [undefined, ['autosave', 'submit']],
  ['rebase', ['submit']],
])('beside a submit with afterSubmit %s sends %j', async (afterSubmit, expected) => {
  const ended = [];
  const onSubmit = () => void ended.push('submit');
  const { form, type } = open({ afterSubmit, onSubmit, answer: () => void ended.push('autosave') });
  type('New');
  void form.submit();
  await vi.runAllTimersAsync();
  expect([ended, form.getSnapshot().isDirty]).toEqual([expected, false]);
});

it.each([undefined, 'rebase'])(
  'saves for a submit with no handler, under afterSubmit %s',
  async (afterSubmit) => {
    const { form, sent, type } = open({ afterSubmit, answer: () => ({ errors: 'No' }) });
    type('New');
    const submitted = form.submit();
    await vi.runAllTimersAsync();
    expect([await submitted, sent(), form.getChanges()]).toEqual([
      false,
      [{ title: 'New' }],
      { title: 'New' },
    ]);
  },
);

it.each([
  [() => ({ errors: { title: 'No' } }), { errors: { title: 'No' } }],
  [() => Promise.reject(new Error('offline')), { error: 'This could not be sent. Try again' }],
])('stops a submit that counts on it if it fails (%#)', async (answer, shown) => {
  const onSubmit = vi.fn();
  const { form, type } = open({ answer, onSubmit, onError() {} });
  type('New');
  const first = form.submit();
  await vi.runAllTimersAsync();
  expect([await first, onSubmit.mock.calls, form.getSnapshot()]).toMatchObject([false, [], shown]);
  type('Old');
  expect(await form.submit()).toBe(true);
});

it('can be turned off and on', async () => {
  const { load, onSave, sent, status, type } = open();
  type('New');
  load(RECORD, { autosave: undefined });
  await vi.runAllTimersAsync();
  expect([sent(), status()]).toEqual([[], 'idle']);
  load(RECORD, { autosave: { onSave } });
  await vi.runAllTimersAsync();
  expect(sent()).toEqual([{ title: 'New' }]);
});

it.each([
  [{ autosave: () => {} }, 'Autosave needs a function'],
  [{ autosave: { onSave() {}, debounceMs: -1 } }, 'debounceMs'],
  [{ afterSubmit: 'clear' }, 'afterSubmit'],
])('refuses the options %j', (options, message) => {
  expect(() => openRecord(order, RECORD, options)).toThrow(message);
});

function openRefused() {
  const opened = open({
    key: 1,
    answer: () => ({ errors: { 'lines[1].qty': 'Too many' } }),
    onError: ({ errors }) => opened.form.setErrors(errors),
  });
  opened.form.fields.lines.getSnapshot().rows[1].fields.qty.setValue('99');
  return opened;
}

it('puts what onError sets on the row that was sent, wherever that is by then', async () => {
  const { form } = openRefused();
  await pass(850);
  form.fields.lines.move(1, 0);
  await pass(50);
  expect(form.getSnapshot().errors).toEqual({ 'lines.0.qty': 'Too many' });
  form.setErrors({ 'lines[1].qty': 'Later' });
  expect(form.getSnapshot().errors).toEqual({ 'lines.1.qty': 'Later' });
});

it("keeps what onError sets about one record's save off the next record", async () => {
  const { form, load, sent } = openRefused();
  load({ title: 'Other', lines: LINES }, { key: 2 });
  await vi.runAllTimersAsync();
  expect([sent().length, form.getSnapshot().errors]).toEqual([1, {}]);
});

it('ends a save whose onError throws, and logs that', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const slip = new Error('slip');
  const onError = vi.fn(() => {
    throw slip;
  });
  const { form, status, type } = open({ answer: () => ({ errors: { title: 'No' } }), onError });
  type('New');
  const saved = form.saveNow();
  await vi.runAllTimersAsync();
  expect([await saved, status(), log.mock.calls]).toEqual([false, 'failed', [[slip]]]);
  expect(onError).toHaveBeenCalledOnce();
  log.mockRestore();
});

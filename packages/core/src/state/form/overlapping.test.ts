// Loads, resets and drafts that meet a save which is under way or waits for its turn.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import {
  createStorage,
  LINES,
  linesOf,
  openRecord,
  order,
  slowly,
} from '../../../../../tests/support/records.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const [FIG, NUT] = LINES;
const TEA = { item: 'tea', qty: '3' };
const withLines = (...lines) => ({ title: 'Old', lines });
const RECORD = withLines(FIG, NUT);

function open(record, options, answer?) {
  const onSubmit = slowly(answer);
  const { form, load } = openRecord(order, record, { onSubmit, ...options });
  const submitTitle = (title) => {
    form.fields.title.setValue(title);
    void form.submit();
  };
  const setQty = (index, qty) => form.fields.lines.rows[index].fields.qty.setValue(qty);
  return { form, load, onSubmit, submitTitle, setQty };
}

describe('a submit that waits for its turn', () => {
  it('takes back a save that was reset before it', async () => {
    const { form, onSubmit, submitTitle } = open(RECORD, { afterSubmit: 'rebase' });
    submitTitle('New');
    form.reset();
    void form.submit();
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.lastCall).toMatchObject([{ title: 'Old' }, { changes: { title: 'Old' } }]);
    expect(form.getSnapshot()).toMatchObject({ isDirty: false, values: { title: 'Old' } });
  });

  it('sends a row once that an older load has dropped, and the answer has brought back', async () => {
    const echo = (values) => ({ values });
    const { form, load, onSubmit, submitTitle, setQty } = open(
      RECORD,
      { afterSubmit: 'rebase' },
      echo,
    );
    submitTitle('One');
    setQty(1, '9');
    void form.submit();
    load(withLines(FIG));
    setQty(1, NUT.qty);
    await vi.runAllTimersAsync();
    expect([onSubmit.mock.lastCall[0].lines, form.getChanges()]).toEqual([
      [FIG, { ...NUT, qty: '9' }],
      { lines: LINES },
    ]);
  });

  it('keeps a loaded row, even if the list is changed after the press', async () => {
    const { form, load, onSubmit, submitTitle } = open(withLines(FIG));
    submitTitle('One');
    submitTitle('Two');
    form.fields.lines.add(TEA);
    load(RECORD);
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.lastCall[0]).toEqual({ title: 'Two', lines: LINES });
  });

  it('does not send what is typed in a loaded row after the press', async () => {
    const { load, onSubmit, submitTitle, setQty } = open(withLines(FIG));
    for (const title of ['One', 'Two', 'Three']) submitTitle(title);
    load(RECORD);
    await vi.advanceTimersByTimeAsync(100);
    setQty(1, '');
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.lastCall[0]).toEqual({ title: 'Three', lines: LINES });
  });

  it('is not joined by one that lacks a row which it has taken in', async () => {
    const { form, load, onSubmit, submitTitle } = open(withLines(FIG));
    submitTitle('One');
    submitTitle('Two');
    load(RECORD);
    await vi.advanceTimersByTimeAsync(100);
    form.fields.lines.remove(1);
    void form.submit();
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.lastCall[0]).toEqual({ title: 'Two', lines: [FIG] });
  });

  it('shows the value with which it has overwritten a loaded one', async () => {
    const { form, load, submitTitle, setQty } = open(RECORD);
    submitTitle('One');
    setQty(0, '5');
    void form.submit();
    setQty(0, '1');
    load(withLines({ ...FIG, qty: '9' }, NUT));
    await vi.runAllTimersAsync();
    expect(linesOf(form)).toBe('fig:5 nut:2');
  });
});

describe('a load during a save', () => {
  it('takes nothing back by repeating the save before', async () => {
    const { form, load, submitTitle } = open(RECORD);
    form.fields.lines.add(TEA);
    submitTitle('One');
    await vi.runAllTimersAsync();
    form.fields.lines.remove(2);
    submitTitle('Two');
    load({ title: 'One', lines: [FIG, NUT, { ...TEA, id: '3' }] });
    await vi.runAllTimersAsync();
    expect([form.getValues().title, linesOf(form)]).toEqual(['Two', 'fig:1 nut:2']);
  });

  it('does not let the answer bring back a row that has been removed', async () => {
    const answer = () => ({ values: RECORD });
    const { form, load, submitTitle } = open(RECORD, { afterSubmit: 'rebase' }, answer);
    submitTitle('One');
    form.fields.lines.remove(1);
    load(withLines(FIG));
    await vi.runAllTimersAsync();
    expect(linesOf(form)).toBe('fig:1');
  });
});

it('does not put the edit of a saved new row on another that has taken its place', async () => {
  const { form, load, submitTitle, setQty } = open(withLines(FIG));
  form.fields.lines.add(TEA);
  submitTitle('Old');
  await vi.runAllTimersAsync();
  setQty(1, '50');
  load(RECORD);
  expect(linesOf(form)).toBe('fig:1 nut:2 tea:50');
});

describe('a submit that resets a form which is typed in meanwhile', () => {
  it('takes the rows that it has sent away', async () => {
    const { form, submitTitle } = open(withLines(), { afterSubmit: 'reset' });
    form.fields.lines.add(TEA);
    submitTitle('One');
    form.fields.lines.add({ item: 'jam', qty: '4' });
    await vi.runAllTimersAsync();
    expect(linesOf(form)).toBe('jam:4');
  });

  it('keeps the whole of a new row that holds an edit', async () => {
    const { form, submitTitle, setQty } = open(withLines(FIG), { afterSubmit: 'reset' });
    form.fields.lines.add().fields.item.setValue('tea');
    setQty(1, '3');
    submitTitle('One');
    setQty(1, '4');
    await vi.runAllTimersAsync();
    expect(linesOf(form)).toBe('fig:1 tea:4');
  });

  it('brings a removed row back without its edits', async () => {
    const { form, submitTitle, setQty } = open(RECORD, { afterSubmit: 'reset' });
    setQty(0, '50');
    form.fields.lines.remove(0);
    submitTitle('One');
    form.fields.title.setValue('Two');
    await vi.runAllTimersAsync();
    expect(linesOf(form)).toBe('fig:1 nut:2');
  });
});

it('drafts an edit that takes back what is being saved', async () => {
  const storage = createStorage();
  const { form, submitTitle } = open(RECORD, { draft: { key: 'order', storage, debounceMs: 10 } });
  submitTitle('New');
  form.fields.title.setValue('Old');
  await vi.runAllTimersAsync();
  expect(JSON.parse(storage.text).values).toEqual({ title: 'Old' });
});

describe.each(['early', 'late'])('a draft that meets %s values', (timing) => {
  function reopen(options, record) {
    const { form, load } = openRecord(order, timing === 'early' ? record : undefined, options);
    load(record);
    return linesOf(form);
  }

  it('lets rows arrive in a list that was empty', () => {
    const options = { draft: { key: 'order', storage: createStorage() } };
    open(withLines(), options).form.fields.lines.add(TEA);
    vi.runAllTimers();
    expect(reopen(options, withLines(FIG))).toBe('fig:1 tea:3');
  });

  it('does not repeat a new row that the server already has under its id', () => {
    const options = { draft: { key: 'order', storage: createStorage() } };
    open(withLines(FIG), options).form.fields.lines.add({ ...NUT, qty: '50' });
    vi.runAllTimers();
    expect(reopen(options, RECORD)).toBe('fig:1 nut:50');
  });

  it('finds a saved row that had yet to get its id', async () => {
    const options = { draft: { key: 'order', storage: createStorage() } };
    const { form, submitTitle, setQty } = open(withLines(FIG), options);
    form.fields.lines.add(TEA);
    submitTitle('Old');
    await vi.runAllTimersAsync();
    setQty(1, '50');
    vi.runAllTimers();
    expect(reopen(options, withLines(NUT, FIG, { ...TEA, id: '3' }))).toBe('nut:2 fig:1 tea:50');
  });
});

it('has an autosave hold nothing back once a load agrees with the changes', () => {
  const draft = { key: 'order', storage: createStorage() };
  open(withLines(FIG), { draft }).form.fields.lines.remove(0);
  vi.runAllTimers();
  const { form, load } = openRecord(order, undefined, { draft, autosave: { onSave() {} } });
  load(withLines());
  vi.runAllTimers();
  expect(form.getSnapshot().autosave.status).toBe('idle');
});

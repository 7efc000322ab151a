import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { invoice, line } from '../../../../../tests/support/derived.ts';
import { createStorage, openRecord, slowly } from '../../../../../tests/support/records.ts';
import * as f from '../../fields.ts';
import { checkbox, createForm, group, list, toFormState, validateForm } from '../../index.ts';
import { engineOf, formEngineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().restoreAllMocks());

const lines = (qty = 2, price = 3) => [{ id: '1', qty, price }];
const qtyOf = (form) => form.fields.lines.rows[0].fields.qty;
const totalOf = (form) => form.fields.total.getSnapshot();

describe('a field that is always computed', () => {
  it('follows edits and rows, through a chain', () => {
    const form = createForm(invoice, { initialValues: { lines: lines(), total: 6 } });
    engineOf(qtyOf(form)).enter('4');
    expect(totalOf(form)).toMatchObject({ value: '12.00', cause: 'derive', isDirty: true });
    expect(form.getSnapshot().cause).toBe('edit');
    expect(form.getChanges()).toMatchObject({ total: '12.00', lines: [{ amount: '12.00' }] });
    form.fields.lines.add({ qty: 1, price: 5, amount: 99 });
    expect(totalOf(form).value).toBe('17.00');
    form.fields.lines.remove(0);
    expect(totalOf(form).value).toBe('5.00');
  });

  it('shows a loaded value as it is, and submits the computed one', async () => {
    const onSubmit = vi.fn();
    const { form, load } = openRecord(invoice, { lines: lines(), total: 99 }, { onSubmit });
    expect(totalOf(form)).toMatchObject({ value: '99.00', cause: 'load', isDirty: false });
    qtyOf(form).setValue('4');
    form.reset();
    expect(totalOf(form)).toMatchObject({ value: '99.00', isDirty: false });
    load({ lines: lines(5), total: 98 });
    form.fields.note.setValue('Soon');
    expect(totalOf(form)).toMatchObject({ value: '98.00', cause: 'load', isDirty: false });
    await form.submit();
    const [value, { changes }] = onSubmit.mock.calls[0];
    expect([value.total, changes]).toEqual(['15.00', { note: 'Soon', total: '15.00' }]);
  });

  it('is clean with its computed value when none is given', () => {
    const { form, load } = openRecord(invoice, { lines: lines() });
    const state = () => [totalOf(form).value, form.getSnapshot().isDirty];
    expect(state()).toEqual(['6.00', false]);
    load({ lines: lines(5), total: null });
    expect(state()).toEqual(['15.00', false]);
    qtyOf(form).setValue('1');
    load({ lines: lines(5, 2) });
    expect(state()).toEqual(['2.00', true]);
    qtyOf(form).setValue('5');
    expect(state()).toEqual(['10.00', false]);
    form.reset({ lines: [] });
    expect(state()).toEqual(['0.00', false]);
  });

  it('is computed again when a load is merged with edits', () => {
    const { form, load } = openRecord(invoice, { lines: lines(), total: 6 });
    qtyOf(form).setValue('4');
    load({ lines: [{ ...lines(2, 5)[0], amount: 10 }], total: 10 });
    expect(form.getValues()).toMatchObject({ total: '20.00', lines: [{ amount: '20.00' }] });
  });

  it('overwrites a value that it is given', () => {
    const form = createForm(invoice, { initialValues: { lines: lines() } });
    engineOf(form.fields.total).enter('1');
    expect(totalOf(form).value).toBe('6.00');
    form.setValues({ total: '1', lines: [{ ...lines(3)[0], amount: '1' }] });
    expect(totalOf(form).value).toBe('9.00');
  });

  it('is empty, with no error of its own, while a source is invalid', async () => {
    const form = createForm(invoice, { initialValues: { lines: lines() } });
    qtyOf(form).setValue('');
    expect(await form.submit()).toBe(false);
    expect(totalOf(form).value).toBe('');
    expect(Object.keys(form.getSnapshot().errors)).toEqual(['lines.0.qty']);
  });

  it('stops a submit by its own rules, even when it is read-only', async () => {
    const form = createForm(invoice, { initialValues: { lines: lines() } });
    engineOf(form.fields.total).update({ isLocked: true });
    qtyOf(form).setValue('50');
    expect(await form.submit()).toBe(false);
    expect(Object.keys(form.getSnapshot().errors)).toEqual(['total']);
    qtyOf(form).setValue('5');
    expect(await form.submit()).toBe(true);
  });

  it('is not drafted, and follows a restored draft', () => {
    const storage = createStorage();
    const options = { draft: { key: 'invoice', storage } };
    qtyOf(openRecord(invoice, { lines: lines() }, options).form).setValue('7');
    vi.runAllTimers();
    expect(storage.text).not.toContain('21');
    const { form, load } = openRecord(invoice, undefined, options);
    load({ lines: lines(2, 4), total: 8 });
    expect(totalOf(form).value).toBe('28.00');
  });

  it('is computed from the texts of a rejected post', () => {
    const post = new URLSearchParams({ 'lines.0.qty': '50', 'lines.0.price': '3', total: '1' });
    const form = createForm(invoice, { state: toFormState(validateForm(invoice, post)) });
    expect(totalOf(form)).toMatchObject({ value: '150.00', error: expect.stringMatching(/100/) });
  });

  it('agrees with its sources in a submit that a load has overtaken', async () => {
    const onSubmit = slowly(({ lines: [{ qty }] }) => ({ values: { lines: lines(qty, 10) } }));
    const { form } = openRecord(invoice, { lines: lines() }, { onSubmit, afterSubmit: 'rebase' });
    for (const qty of ['3', '4']) {
      qtyOf(form).setValue(qty);
      void form.submit();
    }
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.calls[1][0]).toMatchObject({ total: '40.00', lines: [{ price: '10' }] });
    expect([totalOf(form).value, form.getSnapshot().isDirty]).toEqual(['40.00', false]);
  });

  it('is autosaved with its sources, or not at all', async () => {
    const onSave = vi.fn();
    const { form } = openRecord(invoice, { lines: lines() }, { autosave: { onSave } });
    for (const qty of ['', '50', '5']) {
      qtyOf(form).setValue(qty);
      await vi.runAllTimersAsync();
    }
    expect(onSave.mock.calls).toMatchObject([[{ total: '15.00', lines: [{ qty: '5' }] }]]);
    expect(form.getSnapshot().isDirty).toBe(false);
  });

  it('takes the edit and stops a submit when compute throws', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const parsed = group({ json: f.text(), name: f.text({ strategy: 'optional' }) }).derive(
      'name',
      ['json'],
      ({ json }) => JSON.parse(json).name,
    );
    const form = createForm(parsed, { initialValues: { json: '{"name":"a"}' } });
    form.fields.json.setValue('{');
    expect(form.getValues()).toEqual({ json: '{', name: '' });
    expect(await form.submit()).toBe(false);
    expect(form.getSnapshot().errors).toEqual({ name: 'This could not be checked' });
    expect(logged.mock.calls).toEqual([[expect.any(SyntaxError)]]);
    form.fields.json.setValue('{"name":"b"}');
    expect(form.getSnapshot()).toMatchObject({ isValid: true, values: { name: 'b' } });
  });

  it('is computed in a group that a render brings', () => {
    const values = { line: lines()[0] };
    const { form, load } = openRecord(group({}), values);
    const next = group({ line });
    formEngineOf(form).stage(next);
    load(values, {}, next);
    expect(form.getSnapshot()).toMatchObject({
      isDirty: false,
      values: { line: { amount: '6.00' } },
    });
  });

  it('leaves what its control has made of the computed value', () => {
    const form = createForm(invoice, { initialValues: { lines: lines() } });
    qtyOf(form).setValue('');
    engineOf(form.fields.total).normalize('0');
    expect(totalOf(form).value).toBe('0.00');
    qtyOf(form).setValue('3');
    expect(totalOf(form).value).toBe('9.00');
  });

  it('follows a later declaration', () => {
    const base = group({ net: f.decimal(), gross: f.decimal() });
    const taxed = (rate) => base.derive('gross', ['net'], ({ net }) => Number(net) * rate);
    const values = { net: '10' };
    const { form, load } = openRecord(base, values);
    load(values, {}, taxed(2));
    expect(form.getSnapshot()).toMatchObject({ isDirty: false, values: { gross: '20' } });
    form.fields.net.setValue('');
    load(values, {}, base);
    expect(form.fields.gross.getSnapshot().isValid).toBe(false);
    form.fields.net.setValue('5');
    load(values, {}, taxed(3));
    expect(form.getValues().gross).toBe('15');
  });
});

it('agrees with the server after any edits and loads', async () => {
  const optional = { strategy: 'optional' } as const;
  const bill = group({
    why: f.text(),
    due: f.decimal({ ...optional, max: 40 }),
    sum: f.decimal(optional),
    hasOff: checkbox(),
    off: f.decimal(),
    lines: list(line),
  })
    .when('off', ['hasOff'], ({ hasOff }) => hasOff)
    .derive('due', ['sum', 'off'], ({ sum, off }) => Number(sum) - Number(off ?? 0))
    .derive('sum', ['lines'], (all) => all.lines.reduce((sum, row) => sum + Number(row.amount), 0))
    .when('why', ['due'], ({ due }) => Number(due) < 5)
    .across(['due', 'off'], ({ due }) => due !== '4' || 'Not four');
  const text = fc.constantFrom('', '1', '2', '2', '9');
  const steps = fc.array(fc.tuple(fc.nat(15), text, fc.boolean()), { maxLength: 20 });

  const property = fc.asyncProperty(steps, async (all) => {
    const onSubmit = vi.fn();
    const { form, load } = openRecord(bill, { lines: lines(), why: 'a' }, { onSubmit });
    const { hasOff, lines: rows, ...fields } = form.fields;
    for (const [choice, entered, isSubmitted] of all) {
      const texts = [fields, ...rows.rows.map((row) => row.fields)].flatMap(Object.values);
      if (choice === 15) form.reset();
      else if (choice === 14) load({ lines: lines(entered), sum: entered && 77, off: 2, why: 'b' });
      else if (choice === 13) rows.add({ qty: entered, price: 2 });
      else if (choice === 12 && rows.rows.length) rows.remove(0);
      else if (choice === 11) hasOff.setValue(!hasOff.getSnapshot().value);
      else texts[choice % texts.length].setText(entered);
      if (!isSubmitted) continue;

      const isSent = await form.submit();
      const after = validateForm(bill, new URLSearchParams(formEngineOf(form).entries()));
      expect(Object.keys(form.getSnapshot().errors)).toEqual(Object.keys(after.errors ?? {}));
      expect(isSent ? onSubmit.mock.lastCall[0] : undefined).toEqual(after.value);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

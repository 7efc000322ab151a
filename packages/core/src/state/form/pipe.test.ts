import * as f from '@fieldwright/core/fields';
import { checkbox, createForm, group, list, passwordPair, schemaRule } from '@fieldwright/core';
import { engineOf, formEngineOf } from '@fieldwright/core/internal';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { openRecord, slowly } from '../../../../../tests/support/records.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const optional = () => f.text({ strategy: 'optional' });
const order = group({
  title: f.text(),
  lines: list(group({ id: optional(), qty: f.text() })),
  note: optional(),
});
const orderSchema = z.object({
  title: z.string().min(3, 'Say more'),
  lines: z.array(
    z.object({ id: z.string().optional(), qty: z.coerce.number().max(9, 'Too many') }),
  ),
  note: z.string().optional(),
});
const piped = order.pipe(orderSchema);
const ORDER = { title: 'Figs', lines: [{ id: '1', qty: '1' }], note: 'Soon' };
const errorOf = (store) => store.getSnapshot().error;

describe('pipe', () => {
  test('shows an issue as its field is left, while others are empty, and takes it back at once', () => {
    const { title } = createForm(order.pipe(orderSchema.required()), {
      initialValues: { lines: [{}] },
    }).fields;
    title.setValue('ab');
    expect(title.getSnapshot()).toMatchObject({ isValid: false, error: undefined });
    title.touch();
    expect(errorOf(title)).toBe('Say more');
    title.setValue('abc');
    expect(title.getSnapshot()).toMatchObject({ isValid: true, error: undefined });
  });

  test('keeps an issue with its row as that moves, even past an equal one', async () => {
    const form = createForm(piped, {
      initialValues: { title: 'Figs', lines: [{ qty: '10' }, { qty: '1' }] },
    });
    await form.submit();
    form.fields.lines.move(0, 1);
    expect(form.getSnapshot().errors).toEqual({ 'lines.1.qty': 'Too many' });
    form.fields.lines.remove(1);
    expect(form.getSnapshot().isValid).toBe(true);
  });

  test('submits the output, and the part of it that has changed', async () => {
    const onSubmit = vi.fn();
    const withSlug = order.pipe(
      orderSchema.transform((value) => ({ ...value, slug: value.title.toLowerCase() })),
    );
    const form = createForm(withSlug, { initialValues: ORDER, onSubmit, afterSubmit: 'rebase' });
    form.setValues({ lines: [{ id: '1', qty: '2' }], note: '' });
    expect(form.getChanges()).toEqual({ lines: [{ id: '1', qty: '2' }], note: '' });
    await form.submit();
    const [value, { changes }] = onSubmit.mock.calls[0];
    const lines = [{ id: '1', qty: 2 }];
    expect(value).toStrictEqual({ title: 'Figs', lines, slug: 'figs' });
    expect(changes).toStrictEqual({ lines, note: '', slug: 'figs' });
    expect(form.getSnapshot().isDirty).toBe(false);
  });

  test('shows an issue of the whole as the message of the form, once it is submitted', async () => {
    const form = createForm(
      order.pipe(orderSchema.refine(({ title, note }) => title !== note, 'Vary it')),
      { initialValues: ORDER },
    );
    form.fields.note.setValue('Figs');
    expect(form.getSnapshot()).toMatchObject({ isValid: false, error: undefined });
    expect(await form.submit()).toBe(false);
    expect([errorOf(form), form.getSnapshot().errors]).toEqual(['Vary it', {}]);
    form.fields.note.setValue('Later');
    expect(form.getSnapshot()).toMatchObject({ isValid: true, error: undefined });
  });

  test('stops a submit when it fails for want of a disabled field', async () => {
    const onSubmit = vi.fn();
    const form = createForm(piped, { onSubmit });
    engineOf(form.fields.title).update({ isLocked: true });
    expect(await form.submit()).toBe(false);
    expect(errorOf(form)).toBe('title: Enter a valid value');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('shows what it says of a password pair on the password', async () => {
    const signup = group({ secret: passwordPair() }).pipe(
      z.object({ secret: z.string().min(30, 'Longer') }),
    );
    const form = createForm(signup, { initialValues: { secret: 'Correct-horse-9' } });
    await form.submit();
    expect(form.getSnapshot().errors).toEqual({ 'secret.password': 'Longer' });
  });

  test('does not run in a group that is out of the form', () => {
    const check = vi.fn(() => false);
    const form = createForm(
      group({
        isOn: checkbox(),
        inner: group({ text: optional() }).pipe(z.any().refine(check)),
      }).when('inner', ['isOn'], ({ isOn }) => isOn),
    );
    expect([form.getSnapshot().isValid, check.mock.calls.length]).toEqual([true, 0]);
    form.fields.isOn.setValue(true);
    expect(form.getSnapshot().isValid).toBe(false);
    form.fields.isOn.setValue(false);
    expect(form.getSnapshot().isValid).toBe(true);
  });

  test('takes on a schema that is declared anew', () => {
    const { form, load } = openRecord(piped, ORDER);
    load(ORDER, {}, order.pipe(z.object({ title: z.string().min(9) })));
    expect(form.getSnapshot().isValid).toBe(false);
    load(ORDER, {}, order);
    expect(form.getSnapshot().isValid).toBe(true);
  });

  test('holds an autosave back until the schema passes', async () => {
    const onSave = vi.fn();
    const form = createForm(piped, { initialValues: ORDER, autosave: { onSave } });
    form.setValues({ title: 'ab', note: 'Later' });
    await vi.runAllTimersAsync();
    expect([form.getSnapshot().autosave.status, onSave.mock.calls]).toEqual(['invalid', []]);
    form.setValues({ title: 'abc' });
    await vi.runAllTimersAsync();
    expect(onSave.mock.calls).toEqual([[{ title: 'abc', note: 'Later' }]]);
  });

  test('gives a submit that has waited the id that an earlier save got for a new row', async () => {
    const onSubmit = slowly(() => ({ values: { lines: [{ id: '7', qty: 1 }] } }));
    const form = createForm(piped, {
      initialValues: { title: 'Figs', lines: [] },
      onSubmit,
      afterSubmit: 'rebase',
    });
    form.fields.lines.add({ qty: '1' });
    void form.submit();
    form.fields.title.setValue('Nuts');
    void form.submit();
    await vi.runAllTimersAsync();
    expect(onSubmit.mock.calls[1][0]).toEqual({ title: 'Nuts', lines: [{ id: '7', qty: 1 }] });
  });
});

describe('an async schema', () => {
  function open(options, pipeOptions = { debounceMs: 300 }) {
    const isFree = slowly((name) => name !== 'kim');
    const signup = group({ step: group({ name: f.text() }), town: f.text() }).pipe(
      z.object({
        step: z.object({ name: z.string().refine(isFree, 'Taken').toUpperCase() }),
        town: z.string(),
      }),
      pipeOptions,
    );
    const form = createForm(signup, options);
    return { form, isFree, name: form.fields.step.fields.name, town: form.fields.town };
  }

  test('is debounced, and a stale answer is never shown', async () => {
    const { name, isFree } = open();
    for (const text of ['k', 'ki', 'kim']) name.setValue(text);
    name.touch();
    await vi.advanceTimersByTimeAsync(350);
    name.setValue('kimi');
    name.touch();
    await vi.advanceTimersByTimeAsync(100);
    expect(name.getSnapshot()).toMatchObject({ isPending: true, error: undefined });
    await vi.runAllTimersAsync();
    expect(name.getSnapshot().isValid).toBe(true);
    expect(isFree.mock.calls.flat()).toEqual(['kim', 'kimi']);
  });

  test('is found out by itself, and debounced from then on', async () => {
    const { name, isFree } = open({}, {});
    for (const text of ['a', 'ab', 'abc']) name.setValue(text);
    await vi.runAllTimersAsync();
    expect(new Set(isFree.mock.calls.flat())).toEqual(new Set(['a', 'abc']));
  });

  test('is asked at once by a submit, which waits for its output', async () => {
    const onSubmit = vi.fn();
    const { form } = open({ onSubmit });
    form.setValues({ step: { name: 'lee' }, town: 'Nice' });
    void form.submit();
    await vi.advanceTimersByTimeAsync(100);
    expect(onSubmit.mock.calls[0][0]).toEqual({ step: { name: 'LEE' }, town: 'Nice' });
  });

  test('keeps a step waiting, and its issue on show while another field is edited', async () => {
    const { form, name, town } = open();
    name.setValue('kim');
    const step = form.fields.step.validate();
    await vi.runAllTimersAsync();
    expect([await step, errorOf(name)]).toEqual([false, 'Taken']);
    town.setValue('N');
    expect(errorOf(name)).toBe('Taken');
    await vi.runAllTimersAsync();
    expect(name.getSnapshot()).toMatchObject({ isPending: false, error: 'Taken' });
  });

  test('does not refuse a submit by its last answer', async () => {
    const range = group({ from: f.text(), to: f.text() }).pipe(
      z.any().refine(
        slowly(({ from, to }) => from < to),
        { path: ['to'] },
      ),
    );
    const form = createForm(range, { initialValues: { from: '5', to: '3' } });
    await vi.runAllTimersAsync();
    form.fields.from.setValue('1');
    const done = form.submit();
    await vi.runAllTimersAsync();
    expect(await done).toBe(true);
  });

  test('makes no request until the form is watched, or after it has stopped', async () => {
    const { form, isFree, name } = open({ initialValues: { step: { name: 'lee' }, town: 'Nice' } });
    await vi.runAllTimersAsync();
    expect(isFree).not.toHaveBeenCalled();
    form.subscribe(() => {});
    await vi.runAllTimersAsync();
    expect(form.getSnapshot().isValid).toBe(true);
    name.setValue('max');
    formEngineOf(form).start()();
    await vi.runAllTimersAsync();
    expect(isFree).toHaveBeenCalledTimes(1);
  });

  test('that has thrown is asked again by the next submit', async () => {
    const check = vi.fn().mockRejectedValueOnce(new Error('Down')).mockResolvedValue(true);
    const form = createForm(
      group({ text: optional() }).pipe(z.any().refine(check), { debounceMs: 0 }),
    );
    expect([await form.submit(), errorOf(form)]).toEqual([false, 'This could not be checked']);
    expect(await form.submit()).toBe(true);
  });

  test('within another is waited for, whether it passes or fails', async () => {
    const onSubmit = vi.fn();
    const inner = group({ n: f.text() }).pipe(
      z.object({
        n: z.coerce.number().refine(
          slowly((n) => n < 5),
          'Big',
        ),
      }),
    );
    const form = createForm(
      group({ inner }).pipe(z.object({ inner: z.object({ n: z.number() }) })),
      { onSubmit },
    );
    for (const [n, isSent] of [
      ['6', false],
      ['4', true],
    ]) {
      form.setValues({ inner: { n } });
      const done = form.submit();
      await vi.runAllTimersAsync();
      expect(await done).toBe(isSent);
    }
    expect(onSubmit.mock.calls[0][0]).toEqual({ inner: { n: 4 } });
  });

  test("comes before a field's async rules, which it does not keep running", async () => {
    const rule = vi.fn(() => Promise.resolve('No'));
    const form = createForm(
      group({ text: f.text({ asyncRules: rule }) }).pipe(z.any().refine(slowly(() => true))),
    );
    form.fields.text.setValue('a');
    const done = form.submit();
    await vi.runAllTimersAsync();
    expect([await done, form.getSnapshot().errors, rule.mock.calls.length]).toEqual([
      false,
      { text: 'No' },
      1,
    ]);
  });
});

test('a schema in across shows on the fields that its paths name', async () => {
  const form = createForm(order.across(['title', 'lines', 'note'], schemaRule(orderSchema)));
  form.setValues({ title: 'ab', lines: [{ qty: '1' }, { qty: '10' }] });
  await form.submit();
  expect(form.getSnapshot().errors).toEqual({ title: 'Say more', 'lines.1.qty': 'Too many' });
  form.setValues(ORDER);
  expect(form.getSnapshot()).toMatchObject({ isValid: true, errors: {} });
});

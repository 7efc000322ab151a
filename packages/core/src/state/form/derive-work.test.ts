import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { countedOrder } from '../../../../../tests/support/derived.ts';
import { createStorage } from '../../../../../tests/support/records.ts';
import * as f from '../../fields.ts';
import { createForm, group } from '../../index.ts';
import { engineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function openOrder() {
  const { declaration, initialValues, runs } = countedOrder(1000);
  const [storage, onSave] = [createStorage(), vi.fn()];
  const draft = { key: 'order', storage };
  const form = createForm(declaration, { initialValues, draft, autosave: { onSave } });
  const heard: string[] = [];
  const { lines, total, note } = form.fields;
  const stores = lines.rows.flatMap((row) => [row, ...Object.values(row.fields)]);
  for (const store of [lines, total, note, ...stores])
    store.subscribe(() => heard.push(store.name));
  // The first key also makes the form dirty, and starts the autosave's wait.
  engineOf(note).enter('a');
  form.subscribe(() => heard.push('form'));
  runs.length = 0;
  heard.length = 0;
  return { form, runs, heard, storage, onSave };
}

it('computes nothing for a record that brings its values', () => {
  const { declaration, initialValues, runs } = countedOrder(3);
  createForm(declaration, { initialValues });
  expect(runs.filter((run) => run.startsWith('compute'))).toEqual([]);
});

it('spends a key in one of 1,000 rows on that field and what is derived from it', () => {
  const { form, runs, heard, storage, onSave } = openOrder();
  engineOf(form.fields.lines.rows[500].fields.qty).enter('3');
  expect(runs).toEqual(['qty', 'compute amount', 'amount', 'compute total', 'total']);
  expect(heard.toSorted()).toEqual([
    'form',
    'lines',
    'lines.500',
    'lines.500.amount',
    'lines.500.qty',
    'total',
  ]);
  expect([storage.setItem.mock.calls, onSave.mock.calls]).toEqual([[], []]);
});

it('spends a key in a field that nothing names on that field alone', () => {
  const { form, runs, heard } = openOrder();
  engineOf(form.fields.note).enter('ab');
  expect([runs, heard.toSorted()]).toEqual([['note'], ['form', 'note']]);
});

it('computes a field once, with fresh values, when two paths lead to it', () => {
  const sum = vi.fn(({ a, b }) => Number(a) + Number(b));
  const diamond = group({ c: f.decimal(), b: f.decimal(), a: f.decimal() })
    .derive('c', ['a', 'b'], sum)
    .derive('b', ['a'], ({ a }) => Number(a) * 2);
  createForm(diamond, { initialValues: { a: 1, b: 2, c: 3 } }).fields.a.setValue('2');
  expect(sum.mock.calls).toEqual([[{ a: '2', b: '4' }]]);
});

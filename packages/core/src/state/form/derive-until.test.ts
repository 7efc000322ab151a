import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { page, slugify } from '../../../../../tests/support/derived.ts';
import { createStorage, openRecord, slowly } from '../../../../../tests/support/records.ts';
import * as f from '../../fields.ts';
import { createForm, group, list, toFormState, validateForm } from '../../index.ts';
import { engineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const SAVED = { title: 'Old', slug: 'custom' };
const type = (store, text) => engineOf(store).enter(text);

/** The slug after a title has been typed. */
function slugAfter(form, title) {
  type(form.fields.title, title);
  return form.getValues().slug;
}

it('follows until it is edited, and then stays through saves and loads', async () => {
  const { form, load } = openRecord(page, undefined, {
    key: 1,
    onSubmit() {},
    afterSubmit: 'rebase',
  });
  expect([slugAfter(form, 'A b'), slugAfter(form, ''), slugAfter(form, 'C')]).toEqual([
    'a-b',
    '',
    'c',
  ]);
  type(form.fields.slug, 'mine');
  expect(slugAfter(form, 'D')).toBe('mine');
  await form.submit();
  load({ title: 'E', slug: 'mine' });
  expect(slugAfter(form, 'F')).toBe('mine');
  form.reset();
  expect(slugAfter(form, 'G')).toBe('g');
  type(form.fields.slug, '');
  expect(slugAfter(form, 'H')).toBe('');
  load(SAVED, { key: 2 });
  expect(slugAfter(form, 'I')).toBe('i');
});

it('is not computed by a load or a reset', () => {
  const { form, load } = openRecord(page, { title: 'First' });
  expect(form.getValues().slug).toBe('');
  slugAfter(form, 'A');
  form.reset();
  load({ title: 'Second' });
  expect(form.getSnapshot()).toMatchObject({ isDirty: false, values: { slug: '' } });
  load(SAVED);
  expect(form.getSnapshot()).toMatchObject({ isDirty: false, values: SAVED });
});

it('goes back to its baseline with its sources', () => {
  const form = createForm(page, { initialValues: SAVED });
  expect([slugAfter(form, 'Older'), slugAfter(form, 'Old')]).toEqual(['older', 'custom']);
  expect(form.getSnapshot().isDirty).toBe(false);
  const fresh = createForm(page, { initialValues: { title: 'Old' } });
  expect([slugAfter(fresh, 'Older'), slugAfter(fresh, 'Old')]).toEqual(['older', 'old']);
});

it('keeps a value that is set with its source, even the one that it had', () => {
  const form = createForm(page, { initialValues: SAVED });
  form.setValues({ title: 'A', slug: 'custom' });
  expect([form.getValues().slug, slugAfter(form, 'B')]).toEqual(['custom', 'custom']);
  form.reset();
  form.setValues({ title: 'C' });
  expect(form.fields.slug.getSnapshot()).toMatchObject({ value: 'c', cause: 'derive' });
});

it('is computed in a new row, unless that is given one', () => {
  const form = createForm(group({ pages: list(page) }));
  form.fields.pages.add({ title: 'A' });
  form.fields.pages.add(SAVED).fields.title.setValue('B');
  expect(form.getValues().pages.map(({ slug }) => slug)).toEqual(['a', 'custom']);
  form.setValues({ pages: [{ title: 'C' }, { title: 'D' }, { title: 'E' }] });
  expect(form.getValues().pages.map(({ slug }) => slug)).toEqual(['c', 'd', 'e']);
});

it('is a change that survives a load', () => {
  const { form, load } = openRecord(page, SAVED);
  slugAfter(form, 'New');
  load({ title: 'Theirs', slug: 'theirs' });
  expect(form.getChanges()).toEqual({ title: 'New', slug: 'new' });
});

it('takes the answer of a save, and follows on', async () => {
  const onSubmit = slowly(() => ({ values: { slug: 'new-2' } }));
  const form = createForm(page, { initialValues: SAVED, onSubmit, afterSubmit: 'rebase' });
  slugAfter(form, 'New');
  void form.submit();
  await vi.runAllTimersAsync();
  expect(form.getSnapshot()).toMatchObject({ isDirty: false, values: { slug: 'new-2' } });
  expect(slugAfter(form, 'Newer')).toBe('newer');
});

it('follows again in the next entry of a form that a submit resets', async () => {
  const book = group({ ...page.fields, note: f.text({ strategy: 'optional' }) });
  const entry = book.derive('slug', ['title'], slugify, { until: 'edited' });
  const form = createForm(entry, { onSubmit: slowly(), afterSubmit: 'reset' });
  form.setValues(SAVED);
  void form.submit();
  type(form.fields.note, 'Typed meanwhile');
  await vi.runAllTimersAsync();
  expect(slugAfter(form, 'Next')).toBe('next');
});

it('stays while its own check holds it back from an autosave', async () => {
  const checked = group({ title: f.text(), slug: f.text({ asyncRules: async () => 'Taken' }) });
  const declaration = checked.derive('slug', ['title'], slugify, { until: 'edited' });
  const onSave = vi.fn(({ title }) => ({ values: { ...SAVED, title } }));
  const form = createForm(declaration, { initialValues: SAVED, autosave: { onSave } });
  slugAfter(form, 'New');
  await vi.runAllTimersAsync();
  expect([onSave.mock.calls, form.getChanges()]).toEqual([[[{ title: 'New' }]], { slug: 'new' }]);
});

it.each([
  [undefined, 'new', 'newer'],
  ['mine', 'mine', 'mine'],
  ['custom', 'custom', 'custom'],
])('is drafted only if it was typed: %s', (typed, restored, later) => {
  const storage = createStorage();
  const options = { draft: { key: 'page', storage } };
  const first = openRecord(page, SAVED, options).form;
  slugAfter(first, 'New');
  if (typed) type(first.fields.slug, typed);
  vi.runAllTimers();
  expect(JSON.parse(storage.text).values.slug).toBe(typed);

  const late = openRecord(page, undefined, options);
  late.load(SAVED);
  for (const { form } of [openRecord(page, SAVED, options), late])
    expect([form.getValues().slug, slugAfter(form, 'Newer')]).toEqual([restored, later]);
});

it.each(['', 'custom', 'mine'])('shows what a rejected post held: "%s"', (slug) => {
  const result = validateForm(page, new URLSearchParams({ title: 'New', slug }));
  const state = toFormState(result, { '': 'Try later' });
  expect(createForm(page, { initialValues: SAVED, state }).getValues().slug).toBe(slug);
});

import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import inPlace from '../../../../../tests/fixtures/draft-v1-rows.json' with { type: 'json' };
import fixture from '../../../../../tests/fixtures/draft-v1.json' with { type: 'json' };
import { signup, VALID } from '../../../../../tests/support/signup.ts';
import { createForm, field, group, list } from '../../index.ts';
import { formEngineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function createStorage(text?: string) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem: vi.fn((_key, next) => void (storage.text = next)),
    removeItem: () => void (storage.text = undefined),
  };
  return storage;
}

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

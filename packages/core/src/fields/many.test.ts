import { describe, expect, it, vi } from 'vitest';
import {
  choices,
  createForm,
  field,
  group,
  list,
  toFormState,
  validate,
  validateForm,
} from '../index.ts';

const items = ['new', 'sale', 'gift'];
const PLANS = [
  { id: 0, name: 'Free' },
  { id: 2, name: 'Team' },
  { id: 3, name: 'Old', disabled: true },
];

const postOf = (entries) => new URLSearchParams(entries.map((entry) => ['it', entry]));
const outcomeOf = (result) => (result.isValid ? result.value.it : result.issues[0].code);

it.each([
  [{ items }, ['gift', 'new', 'gift', ''], ['new', 'gift']],
  [{ items }, [], 'minCount'],
  [{ items }, ['new', '__proto__'], 'oneOf'],
  [{ items }, ['New'], 'oneOf'],
  [{ items, strategy: 'optional' }, [], []],
  [{ items, min: 0 }, [], []],
  [{ items, strategy: 'optional', min: 2 }, ['new', 'new'], 'minCount'],
  [{ items, max: 2 }, items, 'maxCount'],
  [{ items: PLANS }, ['2', '0'], [0, 2]],
  [{ items: PLANS }, ['3'], 'oneOf'],
  [{ items: PLANS, initialValue: [3] }, ['3'], [3]],
  [{ items: PLANS, rules: (ids) => ids.includes(2) }, ['0'], 'custom'],
  [{}, ['b', '7', 'B', 'b'], ['b', '7', 'B']],
  [{ items, allowCustom: true }, [' my \n tag ', 'SALE', 'My Tag', '\u200b'], ['sale', 'my tag']],
  [{ items, allowCustom: true }, ['año', 'ano'], ['año', 'ano']],
  [{ items: PLANS, allowCustom: true }, ['x', 'team', ' 0'], [0, 2, 'x']],
  [{ items: PLANS, allowCustom: true }, ['old'], 'oneOf'],
  [{ allowCustom: true }, ['x'.repeat(101)], 'maxLength'],
  [{ items, allowCustom: true, maxLength: 2 }, ['👍🏽👍🏽', 'sale'], ['sale', '👍🏽👍🏽']],
  [{ allowCustom: true }, ['  '], 'minCount'],
])('%j reads %j alike from a post and from an object', (options, entries, expected) => {
  const form = group({ it: choices(options) });
  const result = validateForm(form, postOf(entries));
  expect(outcomeOf(result)).toEqual(expected);
  expect(outcomeOf(validateForm(form, { it: entries }))).toEqual(expected);
  if (!result.isValid) return;
  expect(validateForm(form, result.value)).toEqual(result);
  const state = toFormState(result, { '': 'Again' });
  expect(createForm(form, { state }).getValues()).toEqual(result.value);
});

it('brings back an entry that is too long, and no id that is not offered', () => {
  const echoOf = (options) => {
    const form = group({ it: choices({ items, ...options }) });
    const state = toFormState(validateForm(form, postOf(['new', 'long'])));
    return createForm(form, { state }).getValues().it;
  };
  expect(echoOf({ allowCustom: true, maxLength: 3 })).toEqual(['new', 'long']);
  expect(echoOf({})).toEqual(['new']);
});

it('gives each empty value an array of its own', () => {
  const form = group({ it: choices({ strategy: 'optional' }) });
  validateForm(form, {}).value.it.push('mine');
  validate([], form.fields.it).value.push('mine');
  expect(validateForm(form, postOf([])).value).toEqual({ it: [] });
});

it('is a Standard Schema', () => {
  expect(choices({ items: PLANS })['~standard'].validate(['2'])).toEqual({ value: [2] });
});

describe.each([{}, { items }, { items, allowCustom: true }])('hostile input for %j', (options) => {
  const form = group({ it: choices({ ...options, strategy: 'optional' }) });
  const many = Array.from({ length: 20_000 }, (_id, index) => `id${index}`);

  it.each([
    ['a text', 'new'],
    ['a record', { new: true }],
    ['nested', [['new']]],
    ['a file', [new Blob()]],
    ['holes', Object.assign([], { length: 3 })],
    ['endless', Object.assign([], { length: 2 ** 31 })],
    ['too many', many],
    ['too long', ['x'.repeat(2_000_000)]],
  ])('refuses %s', (_name, value) => {
    const result = validateForm(form, { it: value });
    expect(result.isValid).toBe(false);
    expect(JSON.stringify(toFormState(result)).length).toBeLessThan(1000);
  });

  it('refuses a post of too many, and rows that are too many together', () => {
    expect(validateForm(form, postOf(many)).isValid).toBe(false);
    const rows = Array.from({ length: 3 }, () => ({ it: many.slice(0, 40) }));
    const { issues } = validateForm(
      group({ rows: list(form) }),
      { rows },
      { limits: { fields: 100 } },
    );
    expect(issues).toMatchObject([{ code: 'maxCount', params: { max: 100 }, path: [] }]);
  });
});

describe('in a form', () => {
  it.each([{ items }, {}])('is clean when an id is removed and added again, with %j', (options) => {
    const form = createForm(group({ it: choices(options) }), {
      initialValues: { it: ['new', 'sale'] },
    });
    form.fields.it.setValue(['sale']);
    expect(form.getChanges()).toEqual({ it: ['sale'] });
    form.fields.it.setValue(['sale', 'new']);
    expect(form.getSnapshot().isDirty).toBe(false);
    expect(form.getChanges()).toEqual({});
  });

  it('autosaves an emptied field as an empty array', async () => {
    const onSave = vi.fn();
    const form = createForm(group({ it: choices({ items: PLANS, strategy: 'optional' }) }), {
      initialValues: { it: [2] },
      autosave: { onSave },
    });
    form.fields.it.setValue([]);
    await form.saveNow();
    expect(onSave.mock.calls[0][0]).toEqual({ it: [] });
  });

  it('feeds when, across and derive in the rows of a list', () => {
    const row = group({ tags: choices({ items }), note: field(), count: field() })
      .when('note', ['tags'], ({ tags }) => tags.includes('gift'))
      .across(['tags'], ({ tags }) => tags.length < 3)
      .derive('count', ['tags'], ({ tags }) => tags.length);
    const form = createForm(group({ rows: list(row) }), {
      initialValues: { rows: [{ tags: ['gift'], note: 'Hi' }] },
    });
    form.setValues({ rows: [{ tags: ['sale', 'new'] }] });
    expect(form.getValues()).toEqual({ rows: [{ tags: ['new', 'sale'], count: '2' }] });
    form.setValues({ rows: [{ tags: items, note: 'Hi' }] });
    expect(form.getSnapshot().isValid).toBe(false);
    form.reset();
    expect(form.getValues()).toEqual({ rows: [{ tags: ['gift'], note: 'Hi', count: '1' }] });
  });
});

it.each([
  [() => choices(['a']), 'write choices({ items })'],
  [() => choices({ min: 3, max: 2 }), 'max'],
  [() => choices({ allowCustom: true, maxLength: 0 }), 'maxLength'],
])('a wrong declaration says what is wrong (%#)', (declare, message) =>
  expect(declare).toThrow(message),
);

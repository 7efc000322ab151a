import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createStorage, openRecord } from '../../../../tests/support/records.ts';
import {
  atLeast,
  checkbox,
  createForm,
  custom,
  group,
  list,
  notEmpty,
  schemaRule,
  toFormState,
  validateForm,
  warning,
  withMessage,
} from '../index.ts';
import { formEngineOf } from '../internal.ts';

const range = custom({ initialValue: [0, 10], schema: z.tuple([z.number(), z.number('Number')]) });
const anything = (options) => custom({ initialValue: null, accepts: () => true, ...options });

const check = (x, value, options) => validateForm(group({ x }), { x: value }, options);
const post = (x, ...texts) =>
  validateForm(group({ x }), new URLSearchParams(texts.map((text) => ['x', text])));
const codesOf = ({ issues }) => issues?.map(({ code }) => code);
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('declaring', () => {
  test.each([{}, { schema: {} }, { accepts: true }])('needs a schema or accepts: %o', (options) => {
    expect(() => custom({ initialValue: 0, ...options })).toThrow(/`schema`.*`accepts`/);
  });

  test.each([new Date(0), NaN])('refuses to start on %s', (initialValue) => {
    expect(() => anything({ initialValue })).toThrow('initialValue that JSON can hold');
  });

  test('says where an async check goes', () => {
    const schema = z.number().refine(async () => true);
    expect(() => check(custom({ initialValue: 0, schema }), 1)).toThrow('asyncRules');
  });

  test('gives a Standard Schema', () => {
    expect(range['~standard'].validate([1, 2])).toEqual({ value: [1, 2] });
  });
});

describe('on a server', () => {
  test.each([[0], [false], [{}], ['0'], ['null'], [[null]], [{ a: [1.5, 'é\n'] }]])(
    '%j is a value, in a post as in an object',
    (x) => {
      expect(check(anything(), x)).toEqual({ isValid: true, value: { x } });
      expect(post(anything(), JSON.stringify(x))).toEqual({ isValid: true, value: { x } });
    },
  );

  test.each([[null], [''], [[]], [undefined]])('%j is empty', (x) => {
    const optional = custom({ initialValue: 3, schema: z.number(), strategy: 'optional' });
    for (const run of [check, (field, value) => post(field, JSON.stringify(value) ?? '')]) {
      expect(codesOf(run(range, x))).toEqual(['notEmpty']);
      expect(run(optional, x).value).toEqual({ x: undefined });
      expect(run(anything({ strategy: 'optional', emptyValue: [] }), x).value).toEqual({ x: [] });
    }
  });

  test('an object loses what a post could not bring', () => {
    expect(check(anything(), { a: undefined, b: -0 }).value).toStrictEqual({ x: { b: 0 } });
  });

  test("the value is the schema's output", () => {
    const schema = z.object({ n: z.number().transform((n) => n * 2) });
    const point = custom({ initialValue: { n: 1 }, schema });
    expect(post(point, '{"n":2,"isAdmin":true}').value).toEqual({ x: { n: 4 } });
    const form = createForm(group({ x: point }));
    expect(form.getValues()).toEqual({ x: { n: 1 } });
    expect(form.fields.x.getSnapshot().result.value).toEqual({ n: 2 });
    const sent = new URLSearchParams(formEngineOf(form).entries());
    expect(validateForm(group({ x: point }), sent).value).toEqual({ x: { n: 2 } });
  });

  test('an issue within the value has the name of the field', () => {
    expect(check(range, [1, 'a']).errors).toEqual({ x: ['Number'] });
    const rules = schemaRule(z.object({ a: z.number('Number') }));
    expect(check(anything({ rules }), {}).errors).toEqual({ x: ['Number'] });
  });

  test('rules see only what has been accepted, and keep their codes', () => {
    const seen = vi.fn(() => true);
    const rules = [seen, atLeast(2), withMessage(notEmpty, 'Rate it')];
    const rating = custom({ initialValue: null, accepts: Number.isInteger, rules });
    expect(codesOf(check(rating, '3'))).toEqual(['invalidType']);
    expect(check(rating, null).errors).toEqual({ x: ['Rate it'] });
    expect(seen).not.toHaveBeenCalled();
    expect(codesOf(check(rating, 0))).toEqual(['atLeast']);
  });

  test('a guard or a transform that throws has refused', () => {
    expect(codesOf(post(anything({ accepts: (all) => all.every(Boolean) }), '1'))).toEqual([
      'invalidType',
    ]);
    const schema = z.string().transform((text) => new URL(text));
    expect(codesOf(post(custom({ initialValue: '', schema }), '"a"'))).toEqual(['schema']);
  });

  test.each([
    [['{'], 'invalidType'],
    [['red'], 'invalidType'],
    [['1', '2'], 'invalidType'],
    [['1e999'], 'invalidType'],
    [['{"a":{"__proto__":{"isAdmin":true}}}'], 'invalidType'],
    [[nested(100_000)], 'tooLarge'],
    [[`[${'0,'.repeat(60_000)}0]`], 'tooLarge'],
    [[`"${'a'.repeat(1_000_000)}"`], 'tooLarge'],
  ])('a bad post is an issue, and does not come back: %#', (texts, code) => {
    const accepts = vi.fn(() => true);
    const result = post(anything({ accepts, strategy: 'optional' }), ...texts);
    expect([codesOf(result), toFormState(result).texts]).toEqual([[code], {}]);
    expect(accepts).not.toHaveBeenCalled();
  });

  const cycle = {};
  cycle.self = cycle;
  const doubled = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 0);
  const throwing = Object.defineProperty({}, 'a', { enumerable: true, get: () => cycle.a.b });
  test.each([
    ['a cycle', cycle, 'tooLarge'],
    ['one array in a trillion places', doubled, 'tooLarge'],
    ['a getter that throws', throwing, 'invalidType'],
    ['a date', { at: new Date(0) }, 'invalidType'],
    ['a map', new Map(), 'invalidType'],
    ['a bigint', [1n], 'invalidType'],
    ['a function', { toJSON: () => 1 }, 'invalidType'],
    ['a gap', [undefined], 'invalidType'],
    ['NaN', NaN, 'invalidType'],
  ])('%s in an object is an issue', (_name, value, code) => {
    const result = check(anything(), value);
    expect([codesOf(result), toFormState(result).texts]).toEqual([[code], {}]);
  });

  test('the parts and the text of a value count towards the limits', () => {
    const limitOf = (value, limits) =>
      check(anything(), value, { limits }).issues?.[0].params.limit;
    expect(limitOf([1, 2, 3], { fields: 3 })).toBe('fields');
    expect(limitOf({ a: 'long' }, { text: 8 })).toBe('text');
    expect(limitOf('long', { text: 4 })).toBeUndefined();
    const rows = Array.from({ length: 10_000 }, () => doubled);
    expect(validateForm(list(anything()), rows).issues[0].params.limit).toBe('fields');
  });
});

describe('in a form', () => {
  const rating = custom({
    initialValue: 3,
    schema: z.number(),
    strategy: 'optional',
    emptyValue: null,
  });
  const review = group({ range, rating });

  test('is dirty by content, and changes whole', () => {
    const { form, load } = openRecord(review, { range: [1, 2], rating: 0 });
    form.fields.range.setValue([1, 2]);
    expect(form.getSnapshot().isDirty).toBe(false);
    form.fields.range.setValue([1, 5]);
    load({ range: [1, 2], rating: 4 });
    expect([form.getChanges(), form.getValues().rating]).toEqual([{ range: [1, 5] }, 4]);
    form.reset();
    expect(form.getValues()).toEqual({ range: [1, 2], rating: 4 });
  });

  test('a record that was saved with null comes back empty, and not with the default', () => {
    expect(openRecord(review, { rating: null }).form.getValues().rating).toBe(null);
    expect(openRecord(review, {}).form.getValues().rating).toBe(3);
  });

  test.each([0, null])('%s is autosaved, drafted and echoed', async (value) => {
    vi.useFakeTimers();
    const onSave = vi.fn();
    openRecord(review, {}, { autosave: { onSave } }).form.fields.rating.setValue(value);
    const draft = { key: 'review', storage: createStorage() };
    const { form } = openRecord(review, {}, { draft });
    form.fields.rating.setValue(value);
    await vi.runAllTimersAsync();
    expect(onSave.mock.calls).toEqual([[{ rating: value }]]);
    const next = openRecord(review, {}, { draft }).form;
    await vi.runAllTimersAsync();
    expect(next.getValues().rating).toBe(value);

    const result = validateForm(review, new URLSearchParams(formEngineOf(form).entries()));
    const state = toFormState(result, { range: 'Taken' });
    expect(createForm(review, { state }).getValues()).toEqual({ range: [0, 10], rating: value });
  });

  test('a draft of another kind of value is not given to the control', async () => {
    vi.useFakeTimers();
    const storage = createStorage('{"version":1,"values":{"range":"wide","rating":5}}');
    const { form } = openRecord(review, {}, { draft: { key: 'review', storage } });
    await vi.runAllTimersAsync();
    expect(form.getValues()).toEqual({ range: [0, 10], rating: 5 });
  });

  test('what is no JSON is logged, invalid, and not posted as empty', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const form = createForm(review);
    form.fields.rating.setValue(new Date(0));
    expect(error.mock.calls[0][0]).toContain('a value that JSON can hold');
    expect(form.getSnapshot().isValid).toBe(false);
    const sent = new URLSearchParams(formEngineOf(form).entries());
    expect(Object.keys(validateForm(review, sent).errors)).toEqual(['rating']);
  });

  test('warns', () => {
    const form = createForm(
      group({ x: anything({ initialValue: 1, rules: warning(atLeast(2)) }) }),
    );
    expect(form.fields.x.getSnapshot().result).toMatchObject({
      isValid: true,
      warnings: [{ code: 'atLeast' }],
    });
  });

  test('takes part in when, across and derive, in rows', async () => {
    const row = group({ isWide: checkbox(), range, width: rating })
      .when('range', ['isWide'], ({ isWide }) => isWide)
      .across(['range'], ({ range: [from, to] }) => from <= to || 'Backwards')
      .derive('width', ['range'], ({ range: ends }) => ends && ends[1] - ends[0]);
    const declaration = group({ rows: list(row) });
    const rows = [{ isWide: true, range: [2, 2] }, { range: [5, 1] }];
    const value = {
      rows: [
        { isWide: true, range: [2, 2], width: 0 },
        { isWide: false, width: null },
      ],
    };
    const onSubmit = vi.fn();
    const form = createForm(declaration, { initialValues: { rows }, onSubmit });
    await form.submit();
    expect(onSubmit.mock.calls[0][0]).toEqual(value);
    expect(validateForm(declaration, { rows }).value).toEqual(value);
    form.fields.rows.rows[1].fields.isWide.setValue(true);
    expect(form.getSnapshot().isValid).toBe(false);
  });
});

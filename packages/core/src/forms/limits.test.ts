import { describe, expect, it, vi } from 'vitest';
import {
  checkGroup,
  choice,
  createForm,
  defineRule,
  field,
  group,
  list,
  parseForm,
  richText,
  toFormState,
  validate,
  validateField,
  validateForm,
  validateFormAsync,
} from '../index.ts';
import { de } from '../locales/de.ts';

const many = (length, make) => Array.from({ length }, (_each, index) => make(index));
const sparse = (length) => Object.assign([], { length });
const post = (query) => new URLSearchParams(query);
const found = ({ issues = [] }) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

const entriesOf = (value, name = '') =>
  typeof value === 'string'
    ? [[name, value]]
    : Object.entries(value).flatMap(([key, part]) =>
        entriesOf(part, name ? `${name}.${key}` : key),
      );

function toFormData(values) {
  const data = new FormData();
  for (const [name, text] of entriesOf(values)) data.append(name, text);
  return data;
}

const KINDS = [
  ['an object', (values) => values],
  ['URLSearchParams', (values) => post(entriesOf(values))],
  ['FormData', toFormData],
];

describe.each(KINDS)('the budget of %s', (_kind, send) => {
  const rule = vi.fn(() => true);
  const form = group({
    title: field({ rules: rule }),
    rows: list(group({ tags: list(field()) })),
  });
  // 6 rows, 4 members and 10 characters.
  const input = send({ title: 'ab', rows: many(2, () => ({ tags: ['cd', 'ef'] })) });

  it.each([
    ['rows', 6, 'maxCount'],
    ['fields', 4, 'maxCount'],
    ['text', 10, 'tooLarge'],
  ])('counts %s at every depth, for every way in', async (limit, size, code) => {
    expect(validateForm(form, input, { limits: { [limit]: size } }).isValid).toBe(true);
    rule.mockClear();
    const options = { limits: { [limit]: size - 1 } };
    const issues = [{ code, path: [], params: { limit, max: size - 1 } }];
    const result = validateForm(form, input, options);
    expect(result).toMatchObject({ isValid: false, issues, partial: undefined });
    expect(toFormState(result)).toEqual({ errors: { '': [result.issues[0].message] }, texts: {} });
    expect(await validateFormAsync(form, input, options)).toMatchObject({ issues });
    expect(validateField(form, 'title', input, options)).toMatchObject({ isValid: false, issues });
    expect(form['~standard'].validate(input, { libraryOptions: options })).toMatchObject({
      issues,
    });
    expect(() => parseForm(form, input, options)).toThrow(result.issues[0].message);
    expect(rule).not.toHaveBeenCalled();
  });

  it('stops checking after so many issues, and says so', () => {
    const fails = vi.fn(() => false);
    const rows = group({ rows: list(list(field({ rules: fails }))) });
    const check = (issues) =>
      validateForm(rows, send({ rows: many(3, () => ['a', 'b']) }), { limits: { issues } });
    expect(found(check(2))).toEqual(['rows.0.0 custom', 'rows.0.1 custom', ' checkFailed']);
    expect(fails).toHaveBeenCalledTimes(4);
    expect(check(6).issues).toHaveLength(6);
  });

  it('makes no async call if it could not make them all', async () => {
    const isFree = vi.fn(async () => true);
    const names = group({ names: list(field({ asyncRules: [isFree, isFree] })) });
    const check = (asyncCalls) =>
      validateFormAsync(names, send({ names: ['a', 'b'] }), { limits: { asyncCalls } });
    expect(found(await check(3))).toEqual([' checkFailed']);
    expect(isFree).not.toHaveBeenCalled();
    expect((await check(4)).isValid).toBe(true);
    expect(isFree).toHaveBeenCalledTimes(4);
  });

  it('echoes the shortest texts that fit, and says that others are missing', () => {
    const notes = group({ long: field(), short: field(), missing: field() });
    const values = { long: 'a'.repeat(500), short: 'b' };
    const result = validateForm(notes, send(values), { limits: { echoedText: 100 } });
    expect(result.partial).toBeUndefined();
    expect(toFormState(result)).toEqual({
      errors: {
        missing: ['Fill in this field'],
        '': ['There is too much text to show all of it again'],
      },
      texts: { short: 'b' },
    });
  });

  it('takes 10,000 rows with members, a nested list and an async rule', async () => {
    const row = group({ a: field({ asyncRules: async () => true }), b: field(), c: list(field()) });
    const rows = many(10_000, (index) => ({ a: `a${index}`, b: 'b', c: ['1', '2', '3'] }));
    const result = await validateFormAsync(group({ rows: list(row) }), send({ rows }));
    expect([result.isValid, result.value.rows.length]).toEqual([true, 10_000]);
    const { errors, texts } = toFormState(result, { '': 'Try again' });
    expect([errors, Object.keys(texts).length]).toEqual([{ '': ['Try again'] }, 50_000]);
  }, 30_000);

  it('takes 10,000 fields, and reports an issue for each', () => {
    const names = many(10_000, (index) => `f${index}`);
    const wide = group(Object.fromEntries(names.map((name) => [name, field()])));
    const values = Object.fromEntries(names.map((name) => [name, 'a']));
    expect(validateForm(wide, send(values)).value).toEqual(values);
    expect(Object.keys(validateForm(wide, send({})).errors)).toEqual(names);
  }, 30_000);
});

describe('limits', () => {
  it('charge a text in place of a group to none of its related members', () => {
    const row = group({ a: field(), b: field() }).across(['a', 'b'], () => true);
    const input = { rows: ['x'.repeat(60)] };
    const result = validateForm(group({ rows: list(row) }), input, { limits: { text: 100 } });
    expect(found(result)).toEqual(['rows.0 invalidType']);
  });

  it('are worded in the language asked for', () => {
    const { issues } = validateForm(list(field()), ['a', 'b'], { ...de, limits: { rows: 1 } });
    expect(issues[0].message).toBe(de.messages.maxCount({ max: 1 }, 'de'));
  });

  it('can be lifted, and leave room for a field with a large maxTextSize', () => {
    const texts = many(25, () => 'a'.repeat(1e6));
    expect(found(validateForm(list(field()), texts))).toEqual([' tooLarge']);
    expect(validateForm(list(field()), texts, { limits: { text: Infinity } }).isValid).toBe(true);
    const book = group({ book: field({ maxTextSize: 3e7 }) });
    expect(validateForm(book, { book: texts.join('') }).isValid).toBe(true);
  });

  it.each([
    [{ row: 5 }, 'Unknown limit "row"'],
    [{ rows: NaN }, 'limits.rows cannot be NaN'],
    [{ issues: 0 }, 'limits.issues cannot be 0'],
  ])('say what is wrong with %j', (limits, message) =>
    expect(() => validateForm(list(field()), [], { limits })).toThrow(message),
  );

  it('shorten messages and params that quote the input', () => {
    const quoting = defineRule('quoting', () => false, {
      params: (text) => ({ text }),
      message: ({ text }) => text,
    });
    const rows = list(field({ rules: quoting }));
    const texts = many(5, () => 'a'.repeat(1e5));
    const { issues } = validateForm(rows, texts, { limits: { echoedText: 9000 } });
    const start = `${'a'.repeat(2000)}…`;
    expect(issues[0]).toMatchObject({ message: start, params: { text: start } });
    expect(found({ issues })).toEqual(['0 quoting', '1 quoting', ' tooLarge']);
    expect(() => parseForm(rows, texts)).toThrow(new RegExp(`^0: ${start}$`));
  });
});

describe('a list past its own max', () => {
  const people = group({ people: list(group({ name: field() }), { max: 3 }) });
  const rows = many(10_000, (index) => ({ name: `n${index}` }));

  it('builds no row that a post only claims', () => {
    const result = validateForm(people, post('people.0.name=Kim&people.length=10000'));
    expect(found(result)).toEqual(['people maxCount']);
    expect(toFormState(result).texts).toEqual({ 'people.0.name': 'Kim' });
  });

  it.each(KINDS)('in %s is checked, echoed and redrawn up to max', async (_kind, send) => {
    const isFree = vi.fn(async () => true);
    const form = group({
      people: list(group({ name: field({ asyncRules: isFree }) }), { max: 3 }),
    });
    const result = await validateFormAsync(form, send({ people: rows }));
    expect([found(result), isFree.mock.calls.length]).toEqual([['people maxCount'], 3]);
    const kept = { people: rows.slice(0, 3) };
    expect(result.partial).toEqual(kept);
    expect(createForm(people, { state: toFormState(result) }).getValues()).toEqual(kept);
  });

  it('counts a repeated name, and keeps what is within max however long it is', () => {
    const tags = group({ tags: list(field(), { max: 2 }) });
    for (const input of [
      post('tags=a&tags=b&tags=c'),
      { tags: Object.assign(sparse(4e9), ['a', 'b']) },
    ]) {
      const result = validateForm(tags, input);
      expect(found(result)).toEqual(['tags maxCount']);
      expect(toFormState(result).texts).toEqual({ 'tags.0': 'a', 'tags.1': 'b' });
    }
  });

  it('is what validateField says of an extra row', () => {
    expect(validateField(people, 'people.2.name', { people: rows }).value).toBe('n2');
    for (const input of [{ people: rows }, post('people.3.name=Kim')])
      expect(found(validateField(people, 'people.3.name', input))).toEqual(['people maxCount']);
  });

  it('builds no extra row from a state', () => {
    const state = {
      errors: { '': ['No'] },
      texts: { 'people.0.name': 'Kim', 'people.length': '9999' },
    };
    expect(createForm(people, { state }).getValues()).toEqual({ people: [{ name: 'Kim' }] });
  });
});

describe('oversized rich text', () => {
  const form = group({ title: field(), body: richText({ maxTextSize: 100_000 }) });

  it.each([
    ['text', [{ text: 'a'.repeat(200_000) }]],
    ['runs', many(300_000, () => ({ text: '' }))],
  ])('with too much %s is not parsed', (_name, runs) => {
    const input = post({ title: 'Hi', body: JSON.stringify(runs) });
    const parse = vi.spyOn(JSON, 'parse');
    const result = validateForm(form, input);
    const calls = parse.mock.calls.length;
    parse.mockRestore();
    expect([found(result), calls]).toEqual([['body tooLarge'], 0]);
    expect(toFormState(result).texts).toEqual({ title: 'Hi' });
  });

  it.each([
    ['text', [{ text: 'a'.repeat(100_001) }]],
    ['line breaks', [{ text: '\n'.repeat(60_000) }]],
    ['runs', many(60_000, () => ({ text: 'a' }))],
    ['holes', sparse(4e9)],
  ])('with too many %s is refused, and not echoed', (_name, body) => {
    const result = validateForm(form, { title: 'Hi', body });
    expect([found(result), toFormState(result).texts]).toEqual([
      ['body tooLarge'],
      { title: 'Hi' },
    ]);
    expect(found(validate(body, form.fields.body))).toEqual([' tooLarge']);
  });

  it('is measured by its text, not by its JSON', () => {
    const styles = { bold: true, italic: true, underline: true };
    const body = many(20_000, (index) => ({ text: '"\\\u0001{,', ...(index % 2 && styles) }));
    const input = post({ title: 'Hi', body: JSON.stringify(body) });
    expect(validateForm(form, input).value.body).toEqual(body);
  });
});

describe('ids that are not offered', () => {
  const items = ['a', 'b'];
  const ids = many(100_000, (index) => `id${index}`);
  const record = Object.fromEntries(ids.map((id) => [id, true]));
  const huge = [
    { pick: ids },
    { pick: record },
    { pick: sparse(4e9) },
    post(ids.map((id) => ['pick', id])),
  ];

  it.each([
    ['checkGroup', checkGroup({ items, strategy: 'optional' })],
    ['choice', choice({ items, strategy: 'optional' })],
    ['a record', choice({ items, asRecord: true, strategy: 'optional' })],
    ['columns', choice({ columns: [items, items], strategy: 'optional' })],
  ])('are refused by %s, and not echoed', (_name, pick) => {
    for (const input of [...huge, post({ pick: 'x'.repeat(500_000) })]) {
      const result = validateForm(group({ pick }), input);
      expect(found(result)).toEqual(['pick oneOf']);
      expect([toFormState(result).texts.pick ?? ''].flat().join('')).toBe('');
    }
  });

  it('leave the others to be echoed', () => {
    const result = validateForm(group({ pick: checkGroup({ items }) }), post('pick=x&pick=b'));
    expect(toFormState(result).texts).toEqual({ pick: 'b' });
  });

  it('are not echoed past maxTextSize where any id is taken', () => {
    const result = validateForm(group({ pick: choice() }), { pick: 'x'.repeat(1e6 + 1) });
    expect([found(result), toFormState(result).texts]).toEqual([['pick tooLarge'], {}]);
  });
});

import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as f from '../../fields.ts';
import {
  createForm,
  createValidated,
  group,
  list,
  maxLength,
  toFormState,
  validate,
  validateForm,
  validateText,
} from '../../index.ts';

const AS_DATE = { decode: (day) => new Date(day), encode: (date) => date.toISOString() };
const AS_URL = { decode: (text) => new URL(text), encode: String };
const AS_WORDS = { decode: (text) => text.split(' '), encode: (words) => words.join(' ') };
const AS_RATIO = { decode: (text) => Number(text) / 100, encode: (ratio) => String(ratio * 100) };
const reverse = (text) => Array.from(text).toReversed().join('');
const REVERSED = { decode: reverse, encode: reverse };

const DAY = new Date('2027-03-09');
const outcome = ({ isValid, value, issues }) => (isValid ? value : issues[0].code);

afterEach(() => vi.restoreAllMocks());

it.each([
  ['a Date', f.date({ valueAs: AS_DATE }), '03/09/2027', DAY],
  ['a URL', f.url({ valueAs: AS_URL }), 'https://example.org/', new URL('https://example.org')],
  ['an array', f.text({ valueAs: AS_WORDS }), 'fig nut', ['fig', 'nut']],
  ['a string', f.text({ valueAs: REVERSED }), 'fig', 'gif'],
  ['false', f.text({ valueAs: { decode: JSON.parse, encode: String } }), 'false', false],
  [
    'a bigint',
    f.integer({ valueAs: { decode: BigInt, encode: String } }),
    '9,007,199,254,740,993',
    9_007_199_254_740_993n,
  ],
])('gives %s from a text, a post and a plain object, and shows it', (_name, it, text, value) => {
  const form = group({ it });
  expect(validateText(text, it).value).toEqual(value);
  expect(validateForm(form, new URLSearchParams({ it: text })).value).toEqual({ it: value });
  expect(validateForm(form, { it: value }).value).toEqual({ it: value });
  expect(toFormState(validateForm(form, { it: value }), { it: 'No' }).texts.it).toBe(text);
  expect(createValidated({ ...it, initialValue: value }).getSnapshot()).toMatchObject({
    text,
    value,
    isDirty: false,
  });
});

describe('a decode that fails', () => {
  it.each([
    ['throws', (text) => JSON.parse(text)],
    ['gives NaN', Number],
    ['gives an invalid Date', (text) => new Date(text)],
    ['gives null', () => null],
    ['gives nothing', () => {}],
  ])('is an issue when it %s', (_name, decode) => {
    const it = f.text({ valueAs: { decode, encode: String } });
    const store = createValidated(it);
    store.setText('fig');
    expect(store.getSnapshot()).toMatchObject({ text: 'fig', value: null, isValid: false });
    expect(validateForm(group({ it }), new URLSearchParams('it=fig')).issues).toMatchObject([
      { code: 'undecodable', message: 'Enter a valid value', path: ['it'] },
    ]);
  });

  it('stops nothing in a member that is out of the form', async () => {
    const declaration = group({ on: f.text(), link: f.text({ valueAs: AS_URL }) });
    const form = createForm(declaration.when('link', ['on'], ({ on }) => on === 'yes'));
    form.fields.on.setText('no');
    form.fields.link.setText('fig');
    expect(form.fields.link.getSnapshot()).toMatchObject({ text: 'fig', isValid: true });
    expect(await form.submit()).toBe(true);
  });
});

it('decodes no text that is empty, half a date, or against its rules', () => {
  const decode = vi.fn(AS_DATE.decode);
  const date = createValidated(f.date({ valueAs: { ...AS_DATE, decode }, min: '2028-01-01' }));
  const text = createValidated(f.text({ valueAs: { ...AS_DATE, decode }, rules: maxLength(2) }));
  date.setText('03/0');
  text.setText('2027');
  expect(date.getSnapshot()).toMatchObject({ text: '03/0', value: null });
  expect(decode).not.toHaveBeenCalled();
  date.setText('03/09/2027');
  expect(date.getSnapshot()).toMatchObject({ value: DAY, isValid: false });
});

it('keeps a decoded object for as long as its text stands', () => {
  const store = createValidated(f.url({ valueAs: AS_URL }));
  const onValue = vi.fn();
  store.onValidValue(onValue);
  store.setText('example.org');
  const { value } = store.getSnapshot();
  store.touch();
  expect(store.getSnapshot().value).toBe(value);
  expect(onValue).toHaveBeenCalledOnce();
});

describe('what is no typed value', () => {
  const ratio = f.decimal({ valueAs: AS_RATIO });
  const strict = f.decimal({
    valueAs: { decode: (text) => Number(text) * 100, encode: (cents) => cents.toFixed(2) },
  });

  it.each([
    ['the exact string of an object', f.date({ valueAs: AS_DATE }), '2027-03-09', DAY],
    ['the JSON of a Date', f.date({ valueAs: AS_DATE }), DAY.toJSON(), DAY],
    ['another timestamp', f.date({ valueAs: AS_DATE }), '2027-03-08T23:00:00.000Z', undefined],
    [
      'digits that are the value',
      f.integer({ valueAs: { decode: BigInt, encode: String } }),
      7,
      7n,
    ],
    ['digits in an unknown unit', ratio, '0.5', undefined],
    ['digits that encode refuses', strict, '1990', undefined],
    ['an invalid Date', f.date({ valueAs: AS_DATE }), new Date(NaN), undefined],
    ['an object', f.text({ valueAs: { decode: reverse, encode: String } }), {}, undefined],
  ])('%s', (_name, spec, given, expected) => {
    expect(validate(given, spec)).toMatchObject(
      expected ? { value: expected } : { isValid: false },
    );
  });

  it('is never two posted entries, or a file', () => {
    const form = group({ it: f.text({ valueAs: AS_WORDS }) });
    const upload = new FormData();
    upload.append('it', new File([], 'fig'));
    for (const post of [new URLSearchParams('it=fig&it=nut'), upload])
      expect(outcome(validateForm(form, post))).toBe('invalidType');
  });

  it('throws nothing on a server', () => {
    const texts = [AS_DATE, AS_URL, AS_WORDS, REVERSED].map((valueAs) => f.text({ valueAs }));
    const specs = fc.constantFrom(
      ...texts,
      ratio,
      f.integer(),
      f.currency({ valueAs: 'minorUnits' }),
    );
    const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true });
    const property = fc.property(specs, anything, (spec, it) => {
      const state = toFormState(validateForm(group({ it: spec }), { it }));
      expect(JSON.parse(JSON.stringify(state))).toEqual(state);
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});

it('counts what is posted and what is encoded towards the limit on text', () => {
  const form = group({ rows: list(group({ it: f.text({ valueAs: AS_WORDS }) })) });
  const row = { it: ['fig', 'nut'] };
  const limits = { text: 15 };
  expect(validateForm(form, { rows: [row, row] }, { limits }).isValid).toBe(true);
  expect(outcome(validateForm(form, { rows: [row, row, row] }, { limits }))).toBe('tooLarge');
  const post = new URLSearchParams({ 'rows.0.it': 'fig nut fig nut fig' });
  expect(outcome(validateForm(form, post, { limits }))).toBe('tooLarge');
});

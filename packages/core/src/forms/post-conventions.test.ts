import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { detect } from '../detect.ts';
import {
  atLeast,
  createForm,
  field,
  group,
  toFormState,
  validate,
  validateForm,
  validateText,
} from '../index.ts';
import { de } from '../locales/de.ts';

const order = group({
  price: field({ type: 'currency', currency: 'EUR' }),
  day: field({ type: 'date' }),
});

const VALUE = { price: '48250.00', day: '2028-03-09' };

/** What a browser posts that has no Icelandic, and so writes as in the US. */
const AS_IN_THE_US = {
  '~locale': 'is-IS',
  '~conventions': JSON.stringify({
    'is-IS:EUR': '.|,|3|4|0123456789|leading|€',
    'is-IS:date': 'MM/dd/yyyy',
  }),
  price: '48,250',
  day: '03/09/2028',
};

const check = (texts, options?) => validateForm(order, new URLSearchParams(texts), options);

it('reads a post by the conventions that it names', () => {
  expect(check(AS_IN_THE_US).value).toEqual(VALUE);
});

it('reads a locale that this runtime lacks by them too', () => {
  const texts = JSON.parse(JSON.stringify(AS_IN_THE_US).replaceAll('is-IS', 'tlh'));
  expect(check(texts, { locale: 'de-DE' }).value).toEqual(VALUE);
});

it('reads a post that has only a locale by that', () => {
  expect(check({ '~locale': 'is-IS', price: '48.250', day: '09.03.2028' }).value).toEqual(VALUE);
});

it('keeps the values through a state, and a form that starts from it', () => {
  const state = toFormState(check(AS_IN_THE_US), { '': 'Try again' });
  for (const locale of ['is-IS', 'ja'])
    expect(createForm(order, { state, locale }).getValues()).toEqual(VALUE);
});

it('ignores conventions that no locale has', () => {
  const numbers = fc.constantFrom(
    ',|,|3|4|0123456789|leading|€',
    '5|.|3|4|0123456789|leading|€',
    ',|-|3|4|0123456789|leading|€',
    ',|.|0|4|0123456789|leading|€',
    '.|,|3|4|9876543210|leading|€',
  );
  const dates = fc.constantFrom('dd.dd.yyyy', 'yyyy', 'MM/dd/yy', 'MM(dd(yyyy', 'MM/dd/yyyy/dd');
  const json = fc.oneof(
    fc.string(),
    fc.json(),
    fc
      .record({
        'is-IS:EUR': fc.oneof(numbers, fc.jsonValue()),
        'is-IS:date': fc.oneof(dates, fc.jsonValue()),
      })
      .map((conventions) => JSON.stringify(conventions)),
  );
  const property = fc.property(json, (conventions) => {
    const texts = {
      '~locale': 'is-IS',
      '~conventions': conventions,
      price: '48.250',
      day: '9.3.2028',
    };
    expect(check(texts).value).toEqual(VALUE);
  });
  fc.assert(property, { seed: 41, numRuns: 300 });
});

it('takes no word for a currency because a post says so', () => {
  const conventions = JSON.stringify({ 'en-US:EUR': '.|,|3|4|0123456789|trailing|M' });
  expect(check({ '~conventions': conventions, price: '3M' }).errors.price).toHaveLength(1);
});

describe.each([
  ['en-US,en;q=0.9', '1,047.5'],
  ['*', '1,047.5'],
  ['', '1,047.5'],
  ['en_US', '1,047.5'],
  ['!?', '1,047.5'],
  ['tlh', '1,047.5'],
  ['de_DE.UTF-8', '1.047,5'],
  ['de-DE-!', '1.047,5'],
  ['*, en;q=0.2, de;q=0.8', '1.047,5'],
])('the locale %j', (locale, text) => {
  it('is read as far as it can be', () => {
    const spec = field({ type: 'decimal' });
    expect(spec.mask.toText('1047.5', locale)).toBe(text);
    expect(validateText(text, spec, { locale }).value).toBe('1047.5');
    expect(check({ price: text, day: '9 March 2028' }, { locale }).value.day).toBe('2028-03-09');
    expect(detect('9 March 2028', 'date', { locale })[0].value).toBe('2028-03-09');
  });

  it('words messages, ours and a user’s', () => {
    const own = { atLeast: ({ min }, tag) => min.toLocaleString(tag) };
    for (const messages of [de.messages, own])
      expect(validate(1, [atLeast(2.5)], { locale, messages }).issues[0].message).toContain(
        `2${text.at(-2)}5`,
      );
  });
});

import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../../../stories/support/samples.ts';
import * as f from '../fields.ts';
import {
  createValidated,
  field,
  FieldType,
  group,
  minLength,
  notEmpty,
  patternMask,
  uppercased,
  validate,
  validateForm,
  validateText,
  withMessage,
} from '../index.ts';
import { de } from '../locales/de.ts';

const FUNCTIONS = { ...f };

const COMMON_OPTIONS = [
  undefined,
  { strategy: 'optional', emptyValue: null, name: 'it', showErrors: 'change' },
  { rules: [withMessage(notEmpty, 'Say it'), minLength(30)], limit: 5, collect: 'all' },
  { typeRules: [], formatters: uppercased, autoComplete: 'username', sensitive: false },
  { mask: patternMask('##-##'), inputMode: 'tel', initialValue: '1234' },
];

const OWN_OPTIONS = {
  letters: { min: 2, max: 3 },
  alphanumeric: { min: 5 },
  digits: { max: 2 },
  decimal: { min: -5, max: 10, fractionDigits: 1, locale: 'de-DE' },
  currency: { currency: 'JPY', max: 1000, centsFirst: true },
  date: { displayFormat: 'dd.MM.yyyy', min: 'today', clock: () => '2030-01-01' },
};

/** What a field holds, with each function as its code since no two calls share one, and what it does. */
function observe(spec, texts) {
  const named = (_key, member) => (typeof member === 'function' ? (member.code ?? '') : member);
  return {
    members: JSON.parse(JSON.stringify(spec, named)),
    results: texts.map((text) => validateText(text, spec)),
    inGerman: texts.map((text) => validateText(text, spec, de)),
    asSchema: texts.map((text) => spec['~standard'].validate(text)),
  };
}

it('has one function for each FieldType, and nothing else', () => {
  expect(Object.keys(f).toSorted()).toEqual(Object.values(FieldType).toSorted());
});

it('keeps the members of FieldType in the order of their release', () => {
  const released =
    'Text Name Email Password NewPassword FullName Letters Alphanumeric Digits Decimal Currency Date Url Search Pin4 Pin6 Phone PhoneUs PhoneBr ZipCode StateUs Ssn Cpf Cep CreditCard CardExpiry Cvc Iban';
  expect(Object.keys(FieldType).slice(0, 28).join(' ')).toBe(released);
});

describe.each(Object.entries(f))('f.%s', (type, fieldOfType) => {
  const { entered, text, value } = SAMPLES[type];

  it('does what its example says', () => {
    const store = createValidated(fieldOfType());
    store.setText(entered);
    expect(store.getSnapshot()).toMatchObject({ text, value, isValid: true });
  });

  it('gives what field does, with any options', () => {
    const texts = [entered, text, value, '', '1', '1234', '~ ~'];
    const own = OWN_OPTIONS[type];
    for (const options of [...COMMON_OPTIONS, own, { ...own, ...COMMON_OPTIONS[2] }]) {
      expect(observe(fieldOfType(options), texts)).toEqual(
        observe(field({ type, ...options }), texts),
      );
    }
  });

  it('has its texts among the translations', () => {
    // Any other placeholder shows a format, which is the same in each language.
    const hasWords = fieldOfType().preset.placeholder?.endsWith('...');
    const keys = hasWords ? [`${type}Label`, `${type}Placeholder`] : [`${type}Label`];
    const missing = keys.filter((key) => !(key in de.messages));
    expect(missing, 'Add these to support/message-params.ts and to each language').toEqual([]);
  });
});

it.each([
  ['letters', 'abcd', 'maxLength'],
  ['alphanumeric', 'R2D2', 'minLength'],
  ['digits', '007', 'maxLength'],
  ['decimal', '1,25', 'maxDecimals'],
  ['currency', '1,001', 'atMost'],
  ['date', '31.12.2029', 'onOrAfter'],
])('f.%s takes its own options, and then refuses %s', (type, text, code) => {
  expect(validateText(text, FUNCTIONS[type](OWN_OPTIONS[type])).issues[0].code).toBe(code);
});

it('declares the members of a form', () => {
  const order = group({
    email: f.email(),
    price: f.currency({ currency: 'EUR', locale: 'de-DE' }),
    note: f.text({ strategy: 'optional', emptyValue: null }),
  });
  const post = new URLSearchParams({ email: ' Kim@Example.org', price: '1.047,5', note: '' });
  expect(validateForm(order, post).value).toEqual({
    email: 'kim@example.org',
    price: '1047.50',
    note: null,
  });
});

describe('a wrong call', () => {
  it.each([['kim@example.org'], [80], [null], [minLength(3)], [[minLength(3)]]])(
    'with %j says how to call',
    (given) => {
      expect(() => f.email(given)).toThrow(
        new TypeError(
          'f.email takes an object of options: write f.email(), or f.email({ rules, initialValue }).',
        ),
      );
    },
  );

  it('with a type is refused, since the field would not be of that type', () => {
    expect(() => f.text({ type: 'email' })).toThrow('f.text takes no type');
  });

  it('that was left out says so, without the text', () => {
    expect(() => validate('hunter2', f.password)).toThrow(/^(?!.*hunter2).*write f\.password\(\)/);
  });

  it("with a bad option gets the mask's own error", () => {
    expect(() => f.currency({ currency: '€' })).toThrow('three-letter code');
    expect(() => f.digits({ max: -1 })).toThrow('max cannot be -1');
  });
});

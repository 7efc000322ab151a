import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LOCALES } from '../../../../../tests/reading/locales.ts';
import { everyWay } from '../../../../../tests/support/ways-in.ts';
import * as f from '../../fields.ts';
import {
  clamped,
  createValidated,
  field,
  group,
  validate,
  validateAsync,
  validateForm,
  validateText,
} from '../../index.ts';
import { de } from '../../locales/de.ts';

const cents = (options) => f.currency({ currency: 'EUR', valueAs: 'minorUnits', ...options });
const outcome = ({ isValid, value, issues }) => (isValid ? value : issues[0].code);

afterEach(() => vi.restoreAllMocks());

describe('f.integer', () => {
  it.each([
    ['en-US', '1,047', 1047],
    ['en-US', '007', 7],
    ['en-US', '0', 0],
    ['en-US', '-0', 0],
    ['en-US', '-1,200', -1200],
    ['en-US', '12.0', 12],
    ['de-DE', '1.047', 1047],
    ['fr-FR', '1 047', 1047],
    ['de-CH', "12'500", 12_500],
    ['en-IN', '12,34,567', 1_234_567],
    ['sv-SE', '−3', -3],
    ['ar-EG', '١٬٠٤٧', 1047],
    ['ja-JP', '１２', 12],
  ])('in %s reads %s, typed, pasted or posted', (locale, text, value) => {
    const values = everyWay(f.integer({ min: -Infinity }), locale, text).map((way) => way.value);
    expect(values).toEqual([value, value, value]);
  });

  it.each(['1.5', '1,5', '1.50', '0.5', '.5', '12.75', '-1.5', '1٫5', '1.5 ', '1,234.5'])(
    'has an issue with %j, typed, pasted or posted, in any locale',
    (text) => {
      const spec = f.integer({ min: -Infinity });
      for (const locale of LOCALES)
        for (const way of everyWay(spec, locale, text))
          expect([locale, way.value, !!way.issue]).toEqual([locale, undefined, true]);
    },
  );

  it('takes min and max for values, and starts at zero', () => {
    const dice = f.integer({ min: 1, max: 6 });
    expect([0, 1, 6, 7, 2.5].map((value) => outcome(validate(value, dice)))).toEqual([
      'atLeast',
      1,
      6,
      'atMost',
      'maxDecimals',
    ]);
    expect(everyWay(f.integer(), 'en-US', '-3').map(({ value }) => value)).not.toContain(3);
    expect(outcome(validate(-3, f.integer()))).toBe('atLeast');
  });

  it('has a number pad, unless it needs a minus', () => {
    expect(f.integer().traits.inputMode).toBe('numeric');
    expect(f.integer({ min: -5 }).traits.inputMode).toBe('text');
  });
});

describe.each([
  ['an integer', f.integer],
  ['a number', (options) => f.decimal({ valueAs: 'number', ...options })],
  ['minor units', cents],
])('%s', (_name, declare) => {
  it('is not empty at zero, which has no sign', () => {
    const optional = declare({ strategy: 'optional', min: -1 });
    for (const zero of [0, -0, '0', '-0.0']) {
      expect(validate(zero, declare()).value).toBe(0);
      expect(validate(zero, optional).value).toBe(0);
    }
    expect(createValidated(declare({ initialValue: -0 })).getSnapshot().value).toBe(0);
    for (const nothing of [null, undefined, '', ' ']) {
      expect(outcome(validate(nothing, declare()))).toBe('notEmpty');
      expect(validate(nothing, optional)).toMatchObject({ isValid: true, value: undefined });
    }
  });

  it.each([NaN, Infinity, 2 ** 53 + 2, 10n ** 400n, true, [1], { valueOf: () => 1 }, new Date(1)])(
    'refuses what is no sure number (%#)',
    (value) => expect(outcome(validate(value, declare()))).toBe('invalidType'),
  );

  it('says that a number is too long for a float', () => {
    const { issues } = validateText('9007199254740993', declare());
    expect(issues).toMatchObject([{ code: 'maxDigits', message: 'Use at most 15 digits' }]);
    expect(validateText('9007199254740993', declare(), de).issues[0].message).toBe(
      'Verwenden Sie höchstens 15 Ziffern',
    );
  });
});

describe('a float', () => {
  const number = f.decimal({ valueAs: 'number', min: -Infinity });

  it.each([
    ['0.1', 0.1],
    ['123456789.123456', 123_456_789.123456],
    ['9007199254740991', Number.MAX_SAFE_INTEGER],
    ['602000000000000000000000', 6.02e23],
    ['0.00000000000000000012', 1.2e-19],
    ['0.10000000000000000001', 'maxDigits'],
    ['9007199254740992', 'maxDigits'],
    [`1${'0'.repeat(400)}`, 'maxDigits'],
    [`0.${'0'.repeat(400)}1`, 'maxDigits'],
  ])('holds %s as written, or has an issue', (text, expected) => {
    expect(outcome(validate(text, number))).toBe(expected);
  });

  it('is the same again when a valid value is given back', () => {
    const digits = fc.stringMatching(/^-?\d{1,18}(\.\d{1,18})?$/);
    const specs = fc.constantFrom(number, cents({ min: -Infinity, fractionDigits: 18 }));
    const property = fc.property(specs, digits, (spec, text) => {
      const { isValid, value } = validateText(text, spec);
      fc.pre(isValid);
      expect(validate(value, spec).value).toBe(value);
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});

describe('minor units', () => {
  it.each([
    [{ currency: 'EUR' }, '19.90', 1990],
    // Times 100, these are 28.999999999999996 and 434.99999999999994.
    [{ currency: 'USD' }, '0.29', 29],
    [{ currency: 'USD' }, '4.35', 435],
    [{ currency: 'USD' }, '90,071,992,547,409.91', Number.MAX_SAFE_INTEGER],
    [{ currency: 'jpy' }, '1,990', 1990],
    [{ currency: 'KWD' }, '1.005', 1005],
    [{ currency: 'CLF' }, '1.0001', 10_001],
    [{ currency: 'HUF' }, '1,990', 199_000],
    [{ currency: 'IQD' }, '250', 250_000],
    // Withdrawn, and still in old records.
    [{ currency: 'ITL' }, '1,990', 1990],
    [{ currency: 'BYR' }, '1,990', 1990],
    [{ fractionDigits: 0 }, '20', 2000],
    [{ fractionDigits: 1 }, '19.9', 1990],
    [{ fractionDigits: 3 }, '1.799', 179.9],
    [{ currency: 'JPY', fractionDigits: 2 }, '1.50', 1.5],
    [{ min: -100 }, '-0.07', -7],
    [{ centsFirst: true }, '0.05', 5],
  ])('with %j, %s is %d, both ways', (options, text, value) => {
    expect(validateText(text, cents(options)).value).toBe(value);
    expect(validate(value, cents(options)).value).toBe(value);
    const store = createValidated(cents({ ...options, initialValue: value }));
    expect(store.getSnapshot()).toMatchObject({ text, value, isValid: true, isDirty: false });
  });

  it('are whole for all that any currency can show', () => {
    for (const currency of Intl.supportedValuesOf('currency')) {
      const spec = cents({ currency });
      const least = spec.mask.placeholder().replace(/0$/, '1');
      expect(Number.isInteger(validateText(least, spec).value), `${currency}`).toBe(true);
    }
  });

  it('have bounds in the unit of the text', () => {
    expect([500, 501].map((value) => outcome(validate(value, cents({ max: 5 }))))).toEqual([
      500,
      'atMost',
    ]);
  });

  it.each([
    ['19.90', {}, 1990],
    [1990n, {}, 1990],
    ['1990', {}, 'invalidType'],
    [' +1990', {}, 'invalidType'],
    ['1990', { fractionDigits: 0 }, 'invalidType'],
    ['1990', { currency: 'JPY' }, 1990],
    [19.9, {}, 'invalidType'],
    [1990, { fractionDigits: 0 }, 'maxDecimals'],
  ])('from a program, %o with %j gives %s', (given, options, expected) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const price = cents(options);
    const result = validateForm(group({ price }), { price: given });
    expect(result.isValid ? result.value.price : result.issues[0].code).toBe(expected);
    const store = createValidated(price);
    store.setValue(given);
    expect(outcome(store.getSnapshot().result)).toBe(expected);
  });

  it('show no string that could be either unit, and log the fix', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const store = createValidated(cents({ name: 'fee', initialValue: '1990' }));
    store.reset();
    expect(store.getSnapshot()).toMatchObject({ text: '', value: null, isValid: false });
    expect(log.mock.calls).toEqual([
      [
        `The field "fee" can't take the String that it was given. Give it a whole number of minor units, such as 500 for 5 EUR.`,
      ],
    ]);
  });
});

it('shows rules and formatters the exact string', async () => {
  const seen = [];
  const note = (value) => seen.push(value) > 0;
  const price = cents({ rules: note, asyncRules: note });
  expect((await validateAsync(1990, price)).value).toBe(1990);
  const store = createValidated({ ...price, initialValue: 500 });
  expect((await store.validate()).value).toBe(500);
  expect(new Set(seen)).toEqual(new Set(['19.90', '5.00']));
  expect(seen.filter((value) => value === '19.90')).toHaveLength(2);
  expect(validate(12, f.integer({ formatters: clamped(1, 10) })).value).toBe(10);
  expect(outcome(validate(12, f.integer({ formatters: () => 'twelve' })))).toBe('undecodable');
});

it('takes a number for a decimal or a currency with no valueAs', () => {
  const form = group({ price: f.currency(), weight: f.decimal() });
  expect(validateForm(form, { price: 19.5, weight: 0.1 + 0.2 }).value).toEqual({
    price: '19.50',
    weight: '0.3',
  });
  expect(validate(1e-7, f.decimal()).value).toBe('0.0000001');
  expect(outcome(validate(19.555, f.currency()))).toBe('maxDecimals');
  expect(outcome(validate(NaN, f.currency()))).toBe('invalidType');
  expect(outcome(validate(7, f.digits()))).toBe('invalidType');
});

it('is a Standard Schema, from field too', () => {
  const { validate: check } = field({ type: 'currency', valueAs: 'minorUnits' })['~standard'];
  expect(check(1990)).toEqual({ value: 1990 });
  expect(check('a lot').issues).toHaveLength(1);
});

it('throws on a valueAs that the type does not have', () => {
  expect(() => f.decimal({ valueAs: 'minorUnits' })).toThrow(
    "'decimal' has no valueAs 'minorUnits'",
  );
  expect(() => field({ valueAs: 'number' })).toThrow("'text' has no valueAs 'number'");
  expect(() => f.date({ valueAs: { decode: Date } })).toThrow('valueAs needs two functions');
});

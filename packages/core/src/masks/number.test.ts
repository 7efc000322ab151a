import { describe, expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { moneyMask, numberMask, validate, validateText } from '../index.ts';

const number = numberMask();
const signed = numberMask({ min: -Infinity });
const money = moneyMask();
const till = moneyMask({ centsFirst: true, min: -100 });
const yen = moneyMask({ currency: 'JPY' });

describe('keys', () => {
  it.each([
    [money, '|', '1234567.89', '1,234,567.89|'],
    [money, '12,|345', '⌫', '1|,345'],
    [money, '12|,345', '⌦', '1,2|45'],
    [money, '1,2|34', '9', '12,9|34'],
    [money, '1|,000,005', '⌫', '|000,005'],
    [money, '1|,005', '⌫2', '2|,005'],
    [money, '1|0,005', '⌫', '|0005'],
    [money, '1.05|', '⌫', '1.0|'],
    [money, '1,234.|56', '⌫', '123,4|56'],
    [money, '1.23|', '4', '1.23| refused:decimals'],
    [money, '12.|00', '5', '12.5|0'],
    [money, '12|.50', '.', '12.|50'],
    [money, '1|2.50', '.', '1|2.50 refused:digit'],
    [money, '1|', 'k', '1| refused:digit'],
    [money, '|', '$5', '5|'],
    [money, '|', '-5', '-5| refused:negative'],
    [money, '|', '8,756⌫', '8,75|'],
    [money, '8,|75', '1', '8,1|75'],
    [money, '|', '1.234⌫', '1.2| refused:decimals'],
    [money, '|', '1,0000', '10,000|'],
    [money, '|', '1.250,00', '1,250.00| refused:decimals'],
    [money, '|', '1.5.', '1.5| refused:digit'],
    [money, '|', '1,250,5', '1,250,5|'],
    [money, '1,2|34', ',', '12.|34'],
    [money, '[12]', ' ', '[12] refused:digit'],
    [money, '|', '１２。５', '12.5|'],
    [signed, '|', '−1234', '-1,234|'],
    [signed, '|12', '-', '-|12'],
    [signed, '1|2', '-', '1|2 refused:digit'],
    [signed, '|-12', '3', '|-12 refused:digit'],
    [yen, '|', '8.75', '8.| refused:decimals'],
    [till, '|', '1', '0.01|'],
    [till, '|', '123', '1.23|'],
    [till, '|', '1.23', '1.23|'],
    [till, '|', '00123456', '1,234.56|'],
    [till, '|', '-5', '-0.05|'],
    [till, '1.23|', '⌫', '0.12|'],
    [till, '1.23|', '⌫⌫⌫', '|'],
    [till, '12.|34', '⌫', '1|.34'],
    [till, '12.3|4', '9', '123.9|4'],
    [till, '[12.34]', '7', '0.07|'],
  ])('%#: %s', (mask, before, keys, after) => expect(typed(mask, before, keys)).toBe(after));

  it.each([
    [money, 'en-US', '8,75', '8.75'],
    [money, 'en-US', '1,250.00', '1250.00'],
    [money, 'en-US', '1,250', '1250.00'],
    [money, 'en-US', '1,250,000.5', '1250000.50'],
    [money, 'en-US', '1250,5', '1250.50'],
    [money, 'en-US', ',5', '0.50'],
    [number, 'en-US', '0,125', '0.125'],
    [number, 'en-US', '1234,567', '1234.567'],
    [number, 'en-US', '12,34,567', '1234567'],
    [number, 'en-US', '1.234.567', '1234567'],
    [number, 'de-DE', '1234.567', '1234.567'],
    [number, 'fr-FR', '1.047', '1.047'],
    [number, 'en-US', '3,14159', '3.14159'],
    [money, 'de-DE', '8.75', '8.75'],
    [money, 'de-DE', '1.250,5', '1250.50'],
    [money, 'es-ES', '1.250,5', '1250.50'],
    [money, 'fr-FR', '1 250.5', '1250.50'],
    [money, 'de-CH', "1'250,5", '1250.50'],
    [money, 'en-IN', '12,34,567.5', '1234567.50'],
    [money, 'ar-EG', '١٬٢٥٠٫٥', '1250.50'],
    [money, 'ar-EG', '1250.5', '1250.50'],
  ])('%#: give the value that was meant', (mask, locale, keys, value) => {
    const text = typed(mask, '|', keys, locale).replace(/\|$/, '');
    expect(validateText(text, { mask }, { locale }).value).toBe(value);
  });
});

describe('pastes', () => {
  it.each([
    [money, '|', '47,25', '47.25|'],
    [money, '|', '1.047,25', '1,047.25|'],
    [money, '|', '1,047', '1,047|'],
    [money, '|', '1 047,25', '1,047.25|'],
    [money, '|', ' $1,047.25 ', '1,047.25|'],
    [money, '|', '$.50', '.50|'],
    [money, '|', '1,04,7', '1,04,7|'],
    [money, '|', '1.047', '1.047|'],
    [money, '|', '€5', '€5|'],
    [money, '|', '1.5K', '1.5K|'],
    [money, '|', '100\t200', '100\t200|'],
    [money, '|', '100\n', '100|'],
    [money, '|', '1e5', '1e5|'],
    [money, '|', '10-20', '10-20|'],
    [money, '|', '-5', '| refused:negative'],
    [money, '|', '($5.00)', '| refused:negative'],
    [signed, '|', '(1,047.25)', '-1,047.25|'],
    [signed, '|', '12,-', '12|'],
    [money, '1|9', '2,345', '123,45|9'],
    [money, '1|.5', '2.5', '1|.5 refused:digit'],
    [till, '|', '12.5', '12.50|'],
    [till, '[0.01]', '12', '12.00|'],
  ])('%#: %s', (mask, before, text, after) => expect(pasted(mask, before, text)).toBe(after));

  it('lets unreadable text be mended', () => {
    expect(typed(money, '1,04,|7', '⌫')).toBe('1,04|7');
    expect(typed(money, 'abc|', '⌫')).toBe('ab|');
  });
});

describe('reading', () => {
  it.each([
    [money, 'en-US', '1,04,7', 'isAmount'],
    [money, 'en-US', '1.2.3', 'isAmount'],
    [money, 'en-US', '1,047 25', 'isAmount'],
    [money, 'en-US', '.', 'isAmount'],
    [money, 'en-US', '€5', 'isAmount'],
    [signed, 'en-US', '--5', 'isAmount'],
    [money, 'en-US', '1.047', 'maxDecimals'],
    [money, 'en-US', '-5', 'atLeast'],
    [yen, 'en-US', '8,75', 'maxDecimals'],
    [numberMask({ max: '9007199254740993' }), 'en-US', '9,007,199,254,740,994', 'atMost'],
  ])('%#: is an issue', (mask, locale, text, code) => {
    const { issues } = validateText(text, { mask, strategy: 'optional' }, { locale });
    expect(issues.map((issue) => issue.code)).toEqual([code]);
  });

  it('does not guess at a point that French has no use for', () => {
    expect(number.toText(number.toValue('1.047', 'fr-FR'), 'fr-FR')).toBe('1.047');
    for (const mask of [number, money])
      expect(validateText('1.047', { mask }, { locale: 'fr-FR' }).issues[0]?.code).toBe('isAmount');
  });

  it('forgives no punctuation in a value', () => {
    expect(validate('1,047', { mask: money }).issues[0].message).toBe(
      'Enter a number like 12,345.67',
    );
    expect(validate('1.047', { mask: number }, { locale: 'de-DE' }).value).toBe('1.047');
  });

  it.each([
    [money, '007.5', '7.50'],
    [money, '5.', '5.00'],
    [yen, '5.00', '5'],
    [moneyMask({ currency: 'KWD' }), '5', '5.000'],
    [number, '1.500', '1.5'],
    [signed, '-0.0', '0'],
    [money, `${'9'.repeat(400)}.01`, `${'9'.repeat(400)}.01`],
  ])('%#: spells a value one way', (mask, given, value) => {
    expect(validate(given, { mask }).value).toBe(value);
    expect(mask.toValue(mask.toText(given))).toBe(value);
  });
});

const LOCALES =
  'en-US en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CH fr-CA es-ES es-PA pt-BR pt-PT pt-CV it nl pl ru bg sv nb da fi tr he ar-EG ar-MA ar-SA fa ur ps hi bn mr ne my th ja ko zh-CN zh-u-nu-hanidec ff-Adlm sw';

it.each(LOCALES.split(' '))(
  'reads whatever Intl writes for %s, and writes as it does',
  (locale) => {
    for (const value of ['0', '1', '1047', '-1047', '-12345678.25', '0.5', '123456.75']) {
      const plain = new Intl.NumberFormat(locale);
      expect(signed.toValue(plain.format(value), locale)).toBe(value);
      const size = value.replace('-', '');
      expect(signed.toText(size, locale)).toBe(plain.format(size));

      for (const currency of [
        'USD',
        'EUR',
        'CHF',
        'INR',
        'KWD',
        'EGP',
        'DKK',
        'PAB',
        'CVE',
        'XOF',
      ]) {
        const mask = moneyMask({ currency, min: -Infinity });
        const expected = mask.toValue(value);
        for (const options of [
          {},
          { currencyDisplay: 'code' },
          { currencyDisplay: 'name' },
          { currencyDisplay: 'narrowSymbol', currencySign: 'accounting' },
          { signDisplay: 'always' },
        ]) {
          if (currency === 'XOF' && value.includes('.')) continue;
          const text = new Intl.NumberFormat(locale, {
            style: 'currency',
            currency,
            ...options,
          }).format(value);
          expect([text, mask.toValue(text, locale)]).toEqual([text, expected]);
        }
      }
    }
  },
);

it('has the symbol, placeholder and keyboard of its locale and range', () => {
  const euro = moneyMask({ currency: 'EUR' });
  expect([euro.symbol(), euro.symbol('de-DE')]).toEqual([
    { text: '€', side: 'leading' },
    { text: '€', side: 'trailing' },
  ]);
  expect([till.placeholder(), euro.placeholder('de-DE'), yen.placeholder()]).toEqual([
    '0.00',
    '0,00',
    '0',
  ]);
  expect([money, yen, signed].map(({ inputMode }) => inputMode)).toEqual([
    'decimal',
    'numeric',
    'text',
  ]);
  expect(numberMask({ locale: 'de-DE' }).toText('1234.5', 'en-US')).toBe('1.234,5');
});

it('checks its options', () => {
  expect(() => moneyMask('EUR')).toThrow("{ currency: 'EUR' }");
  expect(() => moneyMask({ currency: '€' })).toThrow('three-letter code');
  expect(() => numberMask({ min: 5, max: 1 })).toThrow('put the smaller first');
  expect(() => numberMask({ fractionDigits: -1 })).toThrow('fractionDigits cannot be -1');
});

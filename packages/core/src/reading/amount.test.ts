import { describe, expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { expectCause, expectValue } from '../../../../tests/support/readings.ts';
import { byKeys, byPaste, byPost } from '../../../../tests/support/ways-in.ts';
import { field, validateText } from '../index.ts';
import { de } from '../locales/de.ts';

const money = (currency, options?) =>
  field({ type: 'currency', currency, min: -Infinity, ...options });

it.each([
  ['sv-SE', 'SEK', '79:90', '79.90'],
  ['fi', 'EUR', '12:50 €', '12.50'],
  ['es-ES', 'EUR', "12'50 €", '12.50'],
  ['fr-FR', 'EUR', '12€50', '12.50'],
  ['fa-IR', 'USD', '۱۲/۵', '12.50'],
  ['es-MX', 'MXN', "$1'234,567.89", '1234567.89'],
  ['ar-EG', 'EGP', '7,250', '7250.00'],
  ['ar-EG', 'EGP', '7,250.50 جنيه', '7250.50'],
  ['hu-HU', 'HUF', '34.900 Ft', '34900'],
  ['en-US', 'HUF', '34.900 Ft', '34900'],
  ['id', 'IDR', 'IDR 175,000', '175000'],
  ['es-MX', 'MXN', '$12,650.00 M.N.', '12650.00'],
  ['en-US', 'USD', '***1,862.40', '1862.40'],
  ['sv-SE', 'SEK', '349:-', '349.00'],
  ['sv-SE', 'SEK', '1.299:- kr', '1299.00'],
  ['de-DE', 'EUR', '1.250,– €', '1250.00'],
  ['en-US', 'EUR', '1.200,– €', '1200.00'],
  ['nl', 'EUR', '€ 349,=', '349.00'],
  ['nb', 'NOK', '349 kr,-', '349.00'],
  ['de-CH', 'CHF', 'Fr. 349.--', '349.00'],
  ['en-IN', 'INR', 'Rs. 1,23,456/-', '123456.00'],
  ['ja-JP', 'JPY', '¥5,000-', '5000'],
  ['ja-JP', 'JPY', '¥4,800', '4800'],
  ['ja-JP', 'JPY', '４，８００円', '4800'],
  ['ko', 'KRW', '4,800원', '4800'],
  ['de-CH', 'CHF', 'Fr. 48.50', '48.50'],
  ['ru', 'RUB', '1 250 руб.', '1250.00'],
  ['en-US', 'USD', '5 dollars', '5.00'],
  ['en-US', 'USD', 'US$5', '5.00'],
  ['en-US', 'USD', '$5 USD', '5.00'],
  ['en-US', 'USD', 'Total: $80.00', '80.00'],
  ['en-US', 'USD', '"1,047.25"', '1047.25'],
  ['en-US', 'USD', '($1,047.25)', '-1047.25'],
  ['en-US', 'USD', '80.00-', '-80.00'],
  ['en-US', 'USD', '1\ufe0f2\u200b3', '123.00'],
  ['sr', 'RSD', '48250', '48250.00'],
])('in %s, as %s, %s is %s', (locale, currency, text, value) =>
  expectValue(money(currency), locale, text, value),
);

it.each([
  ['en-US', 'USD', '79:90', 'several'],
  ['en-US', 'USD', '10-20', 'several'],
  ['en-US', 'USD', '12 50', 'several'],
  ['en-US', 'USD', '250\t175', 'several'],
  ['en-US', 'USD', '2 3/4', 'fraction'],
  ['en-US', 'USD', '6½', 'fraction'],
  ['en-US', 'USD', '4.5E+07', 'words'],
  ['en-US', 'USD', '3 million', 'words'],
  ['en-US', 'USD', '80.00 CR', 'words'],
  ['en-US', 'USD', 'Deposit - $80.00', 'words'],
  ['en-US', 'USD', 'Amount in thousands: 80', 'words'],
  ['sv-SE', 'SEK', '5 tkr', 'words'],
  ['ja-JP', 'JPY', '8万円', 'words'],
  ['ja-JP', 'JPY', '▲5,000', 'words'],
  ['en-US', 'USD', '€5', 'currency'],
  ['en-US', 'USD', 'CA$5', 'currency'],
  ['pt-BR', 'BRL', 'US$ 5', 'currency'],
  ['de-CH', 'CHF', 'Fr. –.50', 'sign'],
  ['fr-FR', 'EUR', '7.250', 'separator'],
  ['en-US', 'USD', '1234,500', 'separator'],
  ['ja-JP', 'JPY', '5.000', 'separator'],
])('in %s, as %s, %s stays, for the cause %s', (locale, currency, text, cause) =>
  expectCause(money(currency), locale, text, cause),
);

it.each([
  ['$3.2M', 'words'],
  ['12%', 'words'],
  ['1.250', 'separator'],
])('the last key of %s is refused with a notice, and a paste of it stays', (text, cause) => {
  const spec = money('USD');
  expect(byKeys(spec, 'en-US', text).refusal?.isPartial).toBe(false);
  for (const way of [byPaste, byPost])
    expect(way(spec, 'en-US', text)).toMatchObject({ text, issue: { params: { cause } } });
});

describe('in the middle of a text', () => {
  const { mask } = field({ type: 'currency' });

  it.each([
    ['[5].00', '12,000', '12,000|.00'],
    ['[5].00', '12,50', '12.50|'],
    ['[5].25', '12,000', '12,000|.25'],
    ['[1],234.00', '12,500', '12,500|,234.00'],
    ['1,234|.00', ',500', '1,234,500|.00'],
    ['7,|0', '25', '7,25|0'],
    ['1,2|00', ',0', '12,0|00'],
    ['12|', ',500', '12,500|'],
    ['1|2', 'k5', '1k5|2'],
  ])('%s and %s give %s', (before, text, after) => {
    for (const enter of [typed, pasted])
      expect(enter(mask, before, text).split(' ')[0]).toBe(after);
  });

  it('refuses a point in a whole number', () => {
    expect(typed(money('JPY').mask, '7,|300', '.')).toBe('7,|300 refused:decimals');
  });
});

it.each([
  ['12k⌫', '1| refused:digit'],
  ['12kkk', '12| refused:digit'],
  ['12k3⌫⌫3', '123| refused:digit'],
  ['1..5', '1.5| refused:digit'],
])('typing %s leaves %s', (keys, after) => expect(typed(money('USD').mask, '|', keys)).toBe(after));

it.each([
  ['950 pcm|', '⌫⌫⌫⌫', '950|'],
  ['40-60|', '⌫⌫⌫', '40|'],
  ['1862.4 net|', '⌫⌫⌫⌫', '1,862.4|'],
])('Backspace takes one character at a time from %s', (before, keys, after) => {
  const { mask } = money('USD');
  expect(typed(mask, before, keys)).toBe(after);
  expect(typed(mask, '|', before.slice(0, -1) + keys).split(' ')[0]).toBe(after);
});

it('reads a mark that is typed on a till as it stands', () => {
  expectValue(money('USD', { centsFirst: true }), 'en-US', '12.5', '12.50');
  expectCause(money('USD', { centsFirst: true }), 'en-US', '2 3/4', 'fraction');
});

it('shows the line break of a value that has one, which an input would drop', () => {
  const { mask } = money('USD');
  expect(mask.toText(mask.toValue('250\n175'))).toBe('250↵175');
});

it('keeps a question mark of the writer’s own', () => {
  const { mask } = money('USD');
  expect(mask.toText(mask.toValue('1.25?'))).toBe('1.25?');
});

it('names the cause before the advice, in each language', () => {
  const messageIn = (language) => validateText('€5', money('USD'), language).issues[0].message;
  expect([messageIn(undefined), messageIn(de)]).toEqual([
    'This is another currency. Enter a number like 12,345.67',
    'Das ist eine andere Währung. Geben Sie eine Zahl wie 12.345,67 ein',
  ]);
});

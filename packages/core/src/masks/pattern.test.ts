import { describe, expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { defineMask, matches, patternMask, uppercased, validate, validateText } from '../index.ts';

const card = patternMask('#### #### #### ####');
const phone = patternMask('(###) ###-####');
const plate = patternMask('AA ##');
const prefixed = patternMask('+1 (###) ###');

describe('keys', () => {
  it.each([
    [phone, '|', '2', '(2|'],
    [phone, '|', '202', '(202|'],
    [phone, '|', '2025', '(202) 5|'],
    [phone, '|', '(202) 555-0143', '(202) 555-0143|'],
    [phone, '(202) 5|', '⌫', '(202|'],
    [phone, '(2|', '⌫', '|'],
    [phone, '(|202', '⌫', '(|202'],
    [phone, '(202) |555', '⌫', '(20|5) 55'],
    [phone, '(202|) 555', '⌦', '(202) |55'],
    [phone, '(202|) 555', ' ', '(202) |555'],
    [phone, '(202[) ]555', '⌫', '(202|) 555'],
    [phone, '(2[02) 5]55', '9', '(29|5) 5'],
    [phone, '(2[02) 5]55', 'k', '(2[02) 5]55 refused:digit'],
    [phone, '(2[02) 5]55', '-', '(2[02) 5]55 refused:digit'],
    [phone, '(202|', '*', '(202| refused:digit'],
    [phone, '(202) 555-0143|', '7', '(202) 555-0143| refused:full'],
    [phone, '(2|02) 555-0143', '7', '(2|02) 555-0143 refused:full'],
    [card, '4242 42|42 42', '9', '4242 429|4 242'],
    [card, '4242 5|678', '⌫', '4242| 678'],
    [card, '|', '٤২４𝟐', '4242|'],
    [plate, '|', 'K7', 'K| refused:letter'],
    [plate, '|', 'ＫЖ75', 'KЖ 75|'],
    [plate, 'K|L 75', '⌫', '|L 75'],
    [plate, 'K|L 75', '⌫M', 'M|L 75'],
    [plate, 'KL| 75', '⌫⌫AB', 'AB| 75'],
    [patternMask('A#A #A#'), 'K1|A 0B1', '⌫2', 'K2|A 0B1'],
    [patternMask('**-**'), '|', 'a1b!2', 'a1-b2| refused:character'],
    [patternMask('(##)'), '|', '12', '(12|)'],
    [patternMask('(##)'), '(12)|', '⌫', '(1|'],
    [patternMask('\\#\\A-##'), '|', '12', '#A-12|'],
    [
      patternMask('HH:HH', { tokens: { H: /[0-9a-f]/gi }, transform: uppercased }),
      '|',
      'a0gbb',
      'A0:BB| refused:character',
    ],
    [prefixed, '|', '1111', '+1 (111) 1|'],
    [prefixed, '+1 (2|02', '⌫', '+1 (|02'],
    [patternMask('1###'), '|', '111', '1111|'],
    [patternMask(['##-##', '###-###']), '|', '1234', '12-34|'],
    [patternMask(['##-##', '###-###']), '1|2-34', '9', '19|2-34'],
    [patternMask(['###', 'AA-A']), '|', 'abc', 'ab-c|'],
    [patternMask((digits) => (digits.startsWith('9') ? '#-###' : '##-##')), '|23', '9', '9|-23'],
  ])('%#: %s', (mask, before, keys, after) => expect(typed(mask, before, keys)).toBe(after));

  it('loses nothing when a deletion brings a shorter pattern', () => {
    const mask = patternMask((digits) => (digits.startsWith('9') ? '#-#' : '##-###'));
    expect(typed(mask, '1|9-234', '⌫')).toBe('|9-234');
    expect(validateText('9-234', { mask }).isValid).toBe(false);
  });
});

describe('pastes', () => {
  it.each([
    [patternMask('###-####'), '|', '５３００００１', '530-0001|'],
    [patternMask('######'), '|', '48 15-16', '481516|'],
    [patternMask('######'), '|', '48 15-16 23', '481516| cut:full'],
    [patternMask('######'), '|', 'Code: 481516', '481516| cut:digit'],
    [patternMask('######'), '48|23', '15-16', '4815|23 cut:full'],
    [patternMask('######'), '[48]', '--', '[48] refused:digit'],
    [patternMask('######', { overflow: 'reject' }), '4|', '8151623', '4| refused:full'],
    [phone, '|', '\u202d202\u00a0555\u20110143\u202c', '(202) 555-0143|'],
    [plate, '|', 'e\u0301L75', 'e\u0301L 75|'],
    [prefixed, '|', '+1 202 555', '+1 (202) 555|'],
    [prefixed, '|', '1202555', '+1 (202) 555|'],
    [prefixed, '|', '120255', '+1 (120) 255|'],
  ])('%#: %s', (mask, before, text, after) => expect(pasted(mask, before, text)).toBe(after));
});

describe('values', () => {
  it.each([
    [phone, '2025550143', '(202) 555-0143'],
    [prefixed, '120255', '+1 (120) 255'],
    [patternMask('1###'), '123', '1123'],
    [patternMask('\\AB-##'), '07', 'AB-07'],
    [patternMask('##:##', { keepsSeparators: true }), '09:30', '09:30'],
  ])('%#: %s', (mask, value, text) => {
    expect([mask.toText(value), mask.toValue(text)]).toEqual([text, value]);
    expect(validate(value, { mask }).value).toBe(value);
    expect(validateText(text, { mask }).value).toBe(value);
  });

  it.each(['202', '20255501439', '202555014x', '---'])(
    '%s is an issue, even when optional',
    (text) => {
      expect(validateText(text, { mask: phone, strategy: 'optional' }).issues).toMatchObject([
        { code: 'fitsMask', message: 'Use the format (000) 000-0000' },
      ]);
    },
  );

  it('checks the value before your formatters change it', () => {
    const spec = { mask: phone, formatters: (digits) => `+1${digits}` };
    expect(validate('202-555-0143', spec).value).toBe('+12025550143');
  });

  it('gives issues for what is empty, not text or too large', () => {
    const codeOf = (value) => validateText(value, { mask: phone }).issues[0].code;
    expect(['', ' ', null, 5, '1'.repeat(1e6 + 1)].map(codeOf)).toEqual([
      'notEmpty',
      'notEmpty',
      'notEmpty',
      'invalidType',
      'tooLarge',
    ]);
  });
});

it('says how to make one', () => {
  expect(() => patternMask(/\d/)).toThrow("Call patternMask with a pattern, such as '##-##'");
  expect(() => patternMask([])).toThrow('Call patternMask');
  expect(() => patternMask('#', { overflow: 'allow' })).toThrow('use cut, reject');
  expect(() => defineMask({ characters: 'abc' })).toThrow('Give defineMask');
});

describe('defineMask', () => {
  const key = defineMask({
    characters: /[0-9A-F]/,
    transform: uppercased,
    max: 6,
    layOut: (characters) => characters.replace(/..(?!$)/g, '$&:'),
    toValue: (characters) => `0x${characters}`,
    fromValue: (value) => value.replace(/^0x/, ''),
    rules: matches(/0x.{6}/),
  });

  it.each([
    ['|', 'a0b', 'A0:B|'],
    ['A0|:B', ':', 'A0:|B'],
    ['A0:|B1', '⌫', 'A|B:1'],
    ['A|0', 'g', 'A|0 refused:character'],
    ['A|0:B1:C2', 'f', 'A|0:B1:C2 refused:full'],
  ])('%s and %s give %s', (before, keys, after) => expect(typed(key, before, keys)).toBe(after));

  it('goes between text and value, and drops no character on the way', () => {
    expect(key.toText('0xA0B1C2')).toBe('A0:B1:C2');
    expect(validateText('a0-b1-c2', { mask: key }).value).toBe('0xA0B1C2');
    expect(validate('0xA0B1C2', { mask: key }).value).toBe('0xA0B1C2');
    for (const text of ['a0b1c2d', 'a0b1cg', 'a0'])
      expect(validateText(text, { mask: key }).isValid).toBe(false);
  });

  it('refuses what layOut leaves off, and pushes nothing out', () => {
    const short = defineMask({ characters: /\d/, layOut: (digits) => `#${digits.slice(0, 3)}` });
    expect(typed(short, '#1|23', '9')).toBe('#1|23 refused:full');
    expect(validateText('1234', { mask: short }).isValid).toBe(false);
  });
});

it('throws on a rule that returns a promise, and leaves no rejection unhandled', async () => {
  const mask = patternMask('##', { rules: () => Promise.reject(new Error('late')) });
  expect(() => validate('12', { mask })).toThrow('use asyncRules');
  await new Promise((resolve) => setTimeout(resolve));
});

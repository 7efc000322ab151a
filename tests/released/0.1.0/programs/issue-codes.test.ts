import * as core from '@fieldwright/core';
import { phoneType } from '@fieldwright/core/phone';
import { expect, test } from 'vitest';
import { own } from './translation.ts';

const { CharacterSet, field, validate, validateAsync, validateText } = core;

const issueOf = (value: unknown, rule: core.Rule<never>) => {
  const { issues, warnings } = validate(value, [rule as core.Rule<unknown>], own);
  return issues[0] ?? warnings[0];
};

const typedIn = (text: string, options: core.FieldOptions) =>
  validateText(text, field(options), own).issues[0];

/** The user's words begin with the code, and go on with its parameters. */
const issueFor = (code: string, words = '') => ({ code, message: `«${code}» ${words}`.trim() });

test.each([
  'isInteger',
  'isDecimal',
  'isNumber',
  'containsLetter',
  'containsDigit',
  'containsUppercase',
  'containsLowercase',
  'isAlpha',
  'isAlphanumeric',
  'isEmail',
  'isName',
  'isFullName',
  'isPhone',
  'isPhoneUs',
  'isPhoneBr',
  'isZipCode',
  'isStateUs',
  'isSsn',
  'isCpf',
  'isCep',
  'isIPv4',
  'isHexColor',
  'isISBN',
  'isCreditCard',
  'isCvc',
  'isCardExpiry',
  'isIban',
  'isDate',
] as const)('the rule %s has its name as its code', (name) => {
  // oxlint-disable-next-line import/namespace -- the type check covers it
  expect(issueOf('?', core[name])).toMatchObject(issueFor(name));
});

test.each<[string, core.Rule<never>, unknown, string?]>([
  ['custom', () => false, 'a'],
  ['invalidType', core.isEmail, 5],
  ['notEmpty', core.notEmpty, ''],
  ['isTrue', core.isTrue, false],
  ['isFalse', core.isFalse, true],
  ['equalTo', core.equalTo('b'), 'a'],
  ['notEqualTo', core.notEqualTo('a'), 'a'],
  ['oneOf', core.oneOf(['b', 'c']), 'a', 'b,c'],
  ['not', core.not(core.isAlpha), 'a'],
  ['or', core.or(core.isEmail, core.isIPv4), 'a', '«isEmail»,«isIPv4»'],
  ['minCount', core.minCount(2), [1], '2'],
  ['maxCount', core.maxCount(1), [1, 2], '1'],
  ['exactCount', core.exactCount(2), [1], '2'],
  ['greaterThan', core.greaterThan(2), 1, '2'],
  ['atLeast', core.atLeast('1.5'), 1, '1.5'],
  ['smallerThan', core.smallerThan(2), 3, '2'],
  ['atMost', core.atMost(2n), 3, '2'],
  ['between', core.between(1, 2), 3, '1 2'],
  ['minLength', core.minLength(2), 'a', '2 letters'],
  ['maxLength', core.maxLength(1, 'word'), 'a b', '1 words'],
  ['ofLength', core.ofLength(2, 'byte'), 'a', '2 bytes'],
  ['contains', core.contains('b', { ignoreCase: true }), 'a', 'b'],
  ['startsWith', core.startsWith('b'), 'a', 'b'],
  ['endsWith', core.endsWith('b'), 'a', 'b'],
  ['equalsIgnoringCase', core.equalsIgnoringCase('b'), 'a', 'b'],
  ['matches', core.matches(/b/), 'a', 'b'],
  ['containsMatch', core.containsMatch(/b/), 'a', 'b'],
  ['containsSymbol', core.containsSymbol, 'a'],
  ['containsCharacters', core.containsCharacters('!', { min: 1, max: 2 }), 'a', '1 2 !'],
  ['onlyCharacters', core.onlyCharacters([CharacterSet.digits, '+']), 'a', '0-9+'],
  ['isURL', core.isURLWith({ schemes: ['ftp'] }), '?', 'ftp'],
  ['suggestEmail', core.suggestEmail, 'kim@gmial.com', 'kim@gmail.com'],
  ['onOrAfter', core.onOrAfter('2027-03-01'), '2020-01-01', '2027-03-01'],
  ['onOrBefore', core.onOrBefore('2027-03-01'), '2030-01-01', '2027-03-01'],
  ['minAge', core.minAge(18, { clock: () => '2030-01-01' }), '2020-01-01', '18'],
])('a rule gives the code %s', (...[code, rule, value, words]) => {
  expect(issueOf(value, rule)).toMatchObject(issueFor(code, words));
});

test.each<[string, core.FieldOptions, string, string?]>([
  ['tooLarge', { maxTextSize: 2 }, 'abc'],
  ['fitsMask', { mask: core.patternMask('##-##') }, '1', '00-00'],
  ['isAmount', { type: 'currency' }, 'plenty', '12345.67 en-GB'],
  ['maxDecimals', { type: 'decimal', fractionDigits: 1 }, '1.25', '1'],
  ['isFullDate', { type: 'date' }, '12/1'],
  ['isFullMonth', { type: 'date', displayFormat: 'MM/yyyy' }, '1'],
  ['hasRealMonth', { type: 'date' }, '13/13/2020'],
  ['hasRealDay', { type: 'date' }, '31/04/2020', '30'],
  ['isPhoneNumber', { type: phoneType({ country: 'GB' }) }, '020'],
])('a field gives the code %s', (...[code, options, text, words]) => {
  expect(typedIn(text, options)).toMatchObject(issueFor(code, words));
});

test('a check that throws gives the code checkFailed', async () => {
  const error = new Error('Offline');
  const { issues } = await validateAsync('a', { asyncRules: () => Promise.reject(error) }, own);
  expect(issues).toMatchObject([{ ...issueFor('checkFailed'), params: { error } }]);
});

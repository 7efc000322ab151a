import { expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { dateMask, field, validate, validateText } from '../index.ts';

const date = dateMask({ displayFormat: 'dd/MM/yyyy' });
const yearFirst = dateMask({ displayFormat: 'yyyy-MM-dd' });
const { mask: expiry } = field({ type: 'cardExpiry' });

it.each([
  [date, '|', '2/1/2027', '02/01/2027|'],
  [date, '|', '02.01.2027', '02/01/2027|'],
  [date, '|', '02', '02|'],
  [date, '|', '31062027', '31/06/2027|'],
  [date, '|', '٠٢０１', '02/01|'],
  [date, '02/01/2027|', '1', '02/01/2027| refused:full'],
  [date, '0|', 'k', '0| refused:digit'],
  [date, '31/06|/2027', '⌫', '31/0|/2027'],
  [date, '31/06|/2027', '⌫7', '31/07|/2027'],
  [date, '31/|06/2027', '⌫', '3|/06/2027'],
  [date, '31|/06/2027', '⌦', '31|/6/2027'],
  [date, '3|1/06/2027', '0', '3|1/06/2027 refused:full'],
  [date, '[31]/06/2027', '5/', '05/|06/2027'],
  [date, '[31/06]/2027', '⌫', '|//2027'],
  [date, '[31/06]/2027', '0507', '05/07|/2027'],
  [date, '31/[06/]2027', '⌫', '31/|/2027'],
  [date, '[31/06/2027]', '1', '1|'],
  [date, '[31]/06', '/', '[31]/06 refused:digit'],
  [date, '31/0|', '⌫', '31|'],
  [yearFirst, '|', '2027/1/25', '2027-01-25|'],
  [yearFirst, '|', '27/', '27| refused:digit'],
  [expiry, '|', '1231', '12/31|'],
  [expiry, '|', '431', '04/31|'],
  [expiry, '|', '4/31', '04/31|'],
  [expiry, '|', '1/31', '01/31|'],
  [expiry, '|', '12 / 2031', '12/31|'],
  [expiry, '12/31|', '5', '12/31| refused:full'],
])('keys %#', (mask, before, keys, after) => expect(typed(mask, before, keys)).toBe(after));

it.each([
  [date, '|', '2027-11-05', '05/11/2027|'],
  [date, '|', '2027年11月5日', '05/11/2027|'],
  [date, '|', ' 5. 11. 2027', '05/11/2027|'],
  [date, '|', '05112027', '05/11/2027|'],
  [date, '|', '5/11/27', '05/11/27|'],
  [date, '|', '051120279', '051120279|'],
  [date, '|', 'Nov 5, 2027', '05/11/2027|'],
  [date, '|', '2027-11-05T23:00Z', '05/11/2027|'],
  [date, '|', '5/112/2027', '5/112/2027|'],
  [date, '05/11/[2027]', '1999', '05/11/1999|'],
  [yearFirst, '|', '05/11/2027', '05/11/2027|'],
  [expiry, '|', '12/2031', '12/31|'],
  [expiry, '|', '2031-12', '12/31|'],
  [expiry, '|', '122031', '12/31|'],
])('pastes %#', (mask, before, text, after) => expect(pasted(mask, before, text)).toBe(after));

it.each([
  ['en-US', '12/06/2017', 'MM/DD/YYYY'],
  ['en-GB', '06/12/2017', 'DD/MM/YYYY'],
  ['de-DE', '06.12.2017', 'DD.MM.YYYY'],
  ['sv-SE', '2017-12-06', 'YYYY-MM-DD'],
  ['ko-KR', '2017.12.06', 'YYYY.MM.DD'],
  ['th-TH', '06/12/2017', 'DD/MM/YYYY'],
  ['ar-EG', '06/12/2017', 'DD/MM/YYYY'],
])('follows the order of %s', (locale, text, placeholder) => {
  const mask = dateMask();
  expect([mask.toText('2017-12-06', locale), mask.placeholder(locale)]).toEqual([
    text,
    placeholder,
  ]);
  expect(validateText(text, { mask }, { locale }).value).toBe('2017-12-06');
});

it.each([
  ['31/06/2027', 'Enter a day from 1 to 30 for that month'],
  ['29/02/2027', 'Enter a day from 1 to 28 for that month'],
  ['30/02/2028', 'Enter a day from 1 to 29 for that month'],
  ['00/01/2027', 'Enter a day from 1 to 31 for that month'],
  ['01/13/2027', 'Enter a month from 1 to 12'],
  ['14/08', 'Enter the day, the month and a four-digit year'],
  ['14/08/27', 'Enter the day, the month and a four-digit year'],
  ['14//2027', 'Enter the day, the month and a four-digit year'],
  ['01/01/0000', 'Enter the day, the month and a four-digit year'],
])('says what is wrong with %s, even when optional', (text, message) => {
  expect(validateText(text, { mask: date, strategy: 'optional' }).issues).toMatchObject([
    { message },
  ]);
  expect(date.toText(date.toValue(text))).toBe(text);
});

it('gives its value in valueFormat, and takes none in another', () => {
  const mask = dateMask({ displayFormat: 'dd.MM.yyyy', valueFormat: 'yyyyMMdd', min: '20270301' });
  expect(validateText('1.3.2027', { mask }).value).toBe('20270301');
  expect(validate('20270228', { mask }).issues[0].message).toBe(
    'Enter a date on or after March 1, 2027',
  );
  expect(validate('06/12/2017', { mask: date }).isValid).toBe(false);
});

it('takes today from the clock, and a month with any day in range', () => {
  const mask = dateMask({
    displayFormat: 'MM/yyyy',
    min: 'today',
    max: '2027-05-02',
    clock: () => '2027-03-15',
  });
  const values = ['02/2027', '03/2027', '05/2027', '06/2027'].map(
    (text) => validateText(text, { mask }).value,
  );
  expect(values).toEqual([undefined, '2027-03', '2027-05', undefined]);
});

it.each([
  [{ displayFormat: 'DD/MM/YYYY' }, 'displayFormat cannot be "DD/MM/YYYY"'],
  [{ displayFormat: 'dd/MM/yy' }, 'displayFormat cannot be'],
  [{ displayFormat: 'ddMMyyyy' }, 'displayFormat cannot be'],
  [{ valueFormat: 'yyyy-MM' }, 'valueFormat cannot be "yyyy-MM"'],
  [{ min: '1 March' }, 'yyyy-MM-dd'],
])('refuses the options %j', (options, message) =>
  expect(() => dateMask(options)).toThrow(message),
);

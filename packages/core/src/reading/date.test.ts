import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pasted, typed } from '../../../../tests/support/editor.ts';
import { expectCause, expectValue } from '../../../../tests/support/readings.ts';
import { byKeys } from '../../../../tests/support/ways-in.ts';
import { field, minAge, validateText } from '../index.ts';

const date = field({ type: 'date' });

it.each([
  ['en-GB', '20280309'],
  ['en-GB', '2028-03-09'],
  ['en-GB', '2028/3/9'],
  ['en-GB', 'Thursday 9th March 2028'],
  ['en-GB', '09-MAR-2028'],
  ['en-US', 'Mar 9, 2028'],
  ['en-US', '9. März 2028'],
  ['en-US', '3/9/2028 0:00'],
  ['en-US', 'Thu 3/9/2028 10:15 PM'],
  ['en-US', 'Due: March 9, 2028 at 3pm'],
  ['en-US', '2028-03-09T23:15:00.000-08:00'],
  ['en-US', 'Thu Mar 09 2028 00:15:00 GMT+0100 (Central European Standard Time)'],
  ['en-US', '２０２８ー０３ー０９'],
  ['de-DE', 'Do., 9.3.2028, 10.15 Uhr'],
  ['es-ES', 'jue, 9 de mar de 2028'],
  ['pl', '9 III 2028 r.'],
  ['sv-SE', '9/3 2028'],
  ['vi', 'Thứ 5, ngày 9 tháng 3 năm 2028'],
  ['ar-SA', '9 آذار 2028'],
  ['ja-JP', '令和10年3月9日(木)'],
  ['zh-TW', '117/03/09'],
  ['th-TH', '9/3/2571'],
  ['th-TH', '9/3/2028'],
  ['fa-IR', '1406/12/19'],
  ['fa-IR', '۱۹ اسفند ۱۴۰۶'],
])('in %s, %s is 9 March 2028', (locale, text) => expectValue(date, locale, text, '2028-03-09'));

it.each([
  ['en-GB', '14/10/1066', '1066-10-14'],
  ['en-GB', '14101066', '1066-10-14'],
  ['en-GB', '25/12/0800', '0800-12-25'],
  ['en-US', '4/10/1398', '1398-04-10'],
  ['th-TH', '24/6/1932', '1932-06-24'],
  ['th-TH', '29/2/2567', '2024-02-29'],
  ['fa-IR', '10 April 1398', '1398-04-10'],
  ['es-ES', 'mar 9/5/2028', '2028-05-09'],
])('in %s, %s is %s', (locale, text, value) => expectValue(date, locale, text, value));

it.each([
  ['en-GB', 'before 9 March 2028', 'words'],
  ['en-GB', '9/3/2028-10/3/2028', 'several'],
  ['en-US', 'Thu 9/3/2028', 'order'],
  ['sv-SE', '9/3/2028', 'order'],
  ['ar-SA', '09/03/1445', 'calendar'],
  ['ar-SA', '1445-03-09', 'calendar'],
  ['he', '09.03.5788', 'calendar'],
  ['ne', '2084-11-25', 'calendar'],
])('in %s, %s stays, for the cause %s', (locale, text, cause) =>
  expectCause(date, locale, text, cause),
);

it('does not take a child born in a Persian year for an adult', () => {
  const born = field({ type: 'date', rules: minAge(18, { clock: () => '2027-01-01' }) });
  const codeOf = (text) => validateText(text, born, { locale: 'fa-IR' }).issues[0]?.code;
  expect([codeOf('1398/04/10'), codeOf('1378/04/10')]).toEqual(['minAge', undefined]);
});

it('converts Persian dates as Intl does', () => {
  const days = fc.date({ min: new Date('1822'), max: new Date('2120'), noInvalidDate: true });
  const property = fc.property(days, (day) => {
    const text = day.toLocaleDateString('fa-IR', { timeZone: 'UTC' });
    expect(date.mask.toValue(text, 'fa-IR')).toBe(day.toISOString().slice(0, 10));
  });
  fc.assert(property, { seed: 31, numRuns: 500 });
});

it.each([
  ['fa-IR', '1398-04-10', '1398/04/10 AD'],
  ['th-TH', '2571-03-09', '09/03/2571 AD'],
])('in %s, the value %s shows that it is Gregorian', (locale, value, text) => {
  expect(date.mask.toText(value, locale)).toBe(text);
  expectValue(date, locale, text, value);
});

it.each([
  ['2027-08-15⌫6', '2027-08-16'],
  ['20270815⌫6', '2027-08-16'],
  ['15 Aug 2027⌫6', '2026-08-15'],
  ['15/8/2027 10:15⌫6', '2027-08-15'],
])('Backspace in %s mends what was typed last', (keys, value) =>
  expect(byKeys(date, 'en-GB', keys).value).toBe(value),
);

it('makes no expiry of the start of a whole date', () => {
  expect(typed(field({ type: 'cardExpiry' }).mask, '|', '12/31/2028')).toBe('12/31/2028|');
});

it('takes a whole date in place of a part of one', () => {
  expect(pasted(date.mask, '03/0|', 'Mar 9, 2028')).toBe('03/09/2028|');
});

it.each(['2049-12', 'Dec 2049', 'Exp: 12/49'])('a card that expires %s', (text) =>
  expectValue(field({ type: 'cardExpiry' }), 'en-US', text, '2049-12'),
);

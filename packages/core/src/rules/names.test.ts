import { expect, it } from 'vitest';
import { isFullName, isName } from '../index.ts';

it.each([
  'Priya d/o Suresh',
  'RAVI S/O KUMAR',
  'Meena W/o. Raj',
  'Arun a/l Muthu',
  'Devi A/P Raman',
  'Jelani a/k Nyuak',
  'Ravi S / O Kumar',
  'Ravi, S/O:Kumar',
  'Priya (d/o Suresh)',
  'Lim Mei Ling @ Mary Lim',
  'Robert "Bob" Smith',
  'Hans „Hansi“ Meier',
  'Ana Roth (née Lee)',
  '山田（佐藤）花子',
  '约翰•史密斯',
  'አበበ፡ቢቂላ',
  'สมชาย',
])('takes %s for a full name', (text) =>
  expect([isName(text), isFullName(text)]).toEqual([true, true]),
);

it.each([
  'N/A',
  'n/a',
  'Kim N/A',
  'Kim n/a Lee',
  's/o',
  'd/o Suresh',
  'Priya d/o',
  'Priya d/o -',
  'Priya d/o s/o Suresh',
  'Priya d/o 5',
  'Kim/Lee',
  'yes / no',
  'Kim and/or Lee',
  'Kim @',
  'kim @ example.org',
  '(none)',
  '"Kim"',
  'Kim (Lee',
  'Kim ()',
  'Kim (2)',
  'Kim :)',
])('takes %s for no name', (text) =>
  expect([isName(text), isFullName(text)]).toEqual([false, false]),
);

it('takes no run of marks for a second name', () =>
  expect(isFullName(`a${'\u0e31'.repeat(200_000)}`)).toBe(false));

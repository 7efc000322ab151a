// A field's dates are Gregorian. A year of another calendar is converted, or else is an issue.
import type { DateParts } from './date-format.ts';

export type Era =
  | 'gregorian'
  | 'buddhist'
  | 'persian'
  | 'islamic'
  | 'hebrew'
  | 'nepali'
  | 'roc'
  | 'reiwa'
  | 'heisei'
  | 'showa'
  | 'taisho'
  | 'meiji';

/**
 * Where a calendar is in everyday use, and the years that are then taken to be its own. This is
 * not asked of `Intl`, whose answer differs between runtimes.
 */
const OWN_YEARS: readonly { era: Era; locales: RegExp; from: number; to: number }[] = [
  { era: 'buddhist', locales: /^(th|lo)\b|-TH\b|-ca-buddhist/, from: 2300, to: 2799 },
  { era: 'persian', locales: /^(fa|ps|lrc|mzn)\b|-(IR|AF)\b|-ca-persian/, from: 1200, to: 1499 },
  { era: 'islamic', locales: /^ar\b|-SA\b|-ca-islamic/, from: 1300, to: 1499 },
  { era: 'hebrew', locales: /^(he|yi)\b|-ca-hebrew/, from: 5600, to: 5999 },
  { era: 'nepali', locales: /^ne\b|-NP\b/, from: 2060, to: 2149 },
  { era: 'roc', locales: /^zh-Hant$|-TW\b|-ca-roc/, from: 1, to: 199 },
];

/** The calendar that a year is of in a locale, when nothing beside it says so. */
export const eraOfYear = (year: number, locale: string): Era =>
  OWN_YEARS.find(({ locales, from, to }) => year >= from && year <= to && locales.test(locale))
    ?.era ?? 'gregorian';

/** The calendars that have the Gregorian months, each with the Gregorian year before its first. */
const YEAR_ZERO: Partial<Record<Era, number>> = {
  gregorian: 0,
  buddhist: -543,
  roc: 1911,
  reiwa: 2018,
  heisei: 1988,
  showa: 1925,
  taisho: 1911,
  meiji: 1867,
};

export const hasGregorianMonths = (era: Era): boolean => era in YEAR_ZERO;

/** Eight years in each 33 are leap years. */
const daysBeforePersianYear = (year: number) => 365 * (year - 1) + Math.floor((8 * year + 21) / 33);

function fromPersian(year: number, month: number, day: number): DateParts | undefined {
  const inYear = Math.min(month - 1, 6) + 30 * (month - 1) + day - 1;
  const isReal =
    month >= 1 &&
    day >= 1 &&
    day <= (month <= 6 ? 31 : 30) &&
    inYear < daysBeforePersianYear(year + 1) - daysBeforePersianYear(year);
  if (!isReal) return undefined;
  // The year 1398 began on 21 March 2019.
  const offset = daysBeforePersianYear(year) - daysBeforePersianYear(1398) + inYear;
  const [y = '', M = '', d = ''] = new Date(Date.UTC(2019, 2, 21 + offset))
    .toISOString()
    .split(/[-T]/);
  return { y, M, d };
}

/** It gives nothing for a calendar whose days can't be worked out, such as one that goes by the moon. */
export function toGregorian(parts: DateParts, era: Era): DateParts | undefined {
  if (era === 'persian') return fromPersian(Number(parts.y), Number(parts.M), Number(parts.d));
  const year = Number(parts.y) + (YEAR_ZERO[era] ?? NaN);
  return year >= 0 && year <= 9999 ? { ...parts, y: String(year).padStart(4, '0') } : undefined;
}

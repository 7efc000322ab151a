// How messages write numbers, dates and lists. Each takes its locale, never the runtime's.
import { orDefault } from './locale.ts';
import { remember } from './remember.ts';

// A formatter takes long to make, and a form can have thousands of issues.
const numberFormat = remember(
  (locale: string, grouping: 'grouped' | 'plain') =>
    new Intl.NumberFormat(orDefault(locale), {
      maximumFractionDigits: 20,
      useGrouping: grouping === 'plain' ? false : undefined,
    }),
);

const dateFormat = remember(
  (locale: string) =>
    new Intl.DateTimeFormat(orDefault(locale), {
      dateStyle: 'long',
      timeZone: 'UTC',
      calendar: 'gregory',
    }),
);

const listFormat = remember(
  (locale: string, type: Intl.ListFormatType) => new Intl.ListFormat(orDefault(locale), { type }),
);

const FOUR_DIGITS = /^-?\d{4}(\.|$)/;

/** Exact for decimal strings. Four digits are not grouped, since they may be a year. */
export function formatNumber(value: number | string, locale: string): string {
  const grouping = FOUR_DIGITS.test(String(value)) ? 'plain' : 'grouped';
  // `Intl` takes a decimal string, though the types of ES2022 do not say so.
  return numberFormat(locale, grouping).format(value as number);
}

/** A `yyyy-MM-dd` date in words, the same in every time zone. */
export const formatDate = (date: string, locale: string): string =>
  dateFormat(locale).format(new Date(date));

export const formatList = (
  items: readonly string[],
  locale: string,
  type: 'conjunction' | 'disjunction',
): string => listFormat(locale, type).format(items);

/** The locale for the parts of an English sentence: the caller's, if that is a kind of English. */
export const english = (locale: string): string => (/^en\b/.test(locale) ? locale : 'en-US');

const MOST_LISTED = 6;

/** The choices of `oneOf` as words, if they are few and plain enough to list. */
export const listable = (values: readonly unknown[]): string[] | undefined =>
  values.length > 0 &&
  values.length <= MOST_LISTED &&
  values.every((value) => typeof value === 'string' || typeof value === 'number')
    ? values.map(String)
    : undefined;

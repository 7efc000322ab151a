import { dateFormatOf } from '../reading/conventions.ts';
import { ISO, writeDate } from '../reading/date-format.ts';
import { isRealDate, readDate } from '../reading/date.ts';
import type { Found } from './found.ts';

const MONTH = String.raw`[\p{L}\p{M}]{3,15}\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th|er|\.)?`;
const YEAR = String.raw`,? (?:de )?\d{4}`;

/** What has the shape of a date. Whether it is one is for the reader to say. */
const SHAPES = [
  String.raw`\d{1,4}([./-])\d\d?\1\d{1,4}`,
  String.raw`\d{4}年\d\d?月\d\d?日`,
  `${DAY} (?:of |de )?${MONTH}${YEAR}`,
  `${MONTH} ${DAY}${YEAR}`,
];

const bounded = (source: string) =>
  new RegExp(String.raw`(?<![\p{L}\d])(?<!\d[./-])${source}(?![./-]?\d)`, 'giu');

/** Dates that name their day, month and year, in digits or with the month in words. */
export function findDates(text: string, locale: string): Found[] {
  const style = { format: dateFormatOf(locale), locale };
  return SHAPES.flatMap((shape) => [...text.matchAll(bounded(shape))]).flatMap(
    ({ index, 0: found }) => {
      const { parts } = readDate(found, style);
      return parts && isRealDate(parts)
        ? [{ start: index, end: index + found.length, value: writeDate(parts, ISO) }]
        : [];
    },
  );
}

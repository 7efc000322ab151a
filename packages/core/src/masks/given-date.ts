import { ISO, readExactDate, writeDate } from '../reading/date-format.ts';
import { withoutTime } from '../reading/time-of-day.ts';
import { isText } from '../support/values.ts';
import { today } from '../text/calendar-date.ts';
import type { ValueFormat } from './mask.ts';

const DAY_MS = 86_400_000;

/** Room for nanoseconds and a zone. */
const LONGEST_TIMESTAMP = 64;

/** A `Date` stands for a day only at midnight, in UTC or here. Any other moment is on two days, by where one is. */
function dayOf(date: Date) {
  const time = date.getTime();
  const year = date.getFullYear();
  if (!(year > 0 && year <= 9999)) return '';
  if (time % DAY_MS === 0) return date.toISOString();
  return new Date(time).setHours(0, 0, 0, 0) === time ? today({ clock: () => date }) : '';
}

/** Besides a value in `format`, a program may give an ISO date, or a timestamp, whose day is the one that is written. */
export const givenDates = (format: string): ValueFormat => ({
  read(given) {
    if (isText(given) && readExactDate(given.trim(), format)) return given;
    const text = given instanceof Date ? dayOf(given) : given;
    if (!isText(text) || text.length > LONGEST_TIMESTAMP) return undefined;
    const parts = readExactDate(withoutTime(text).trim(), ISO);
    return parts && writeDate(parts, format);
  },
  fix: `a string in the format ${format}, or an ISO timestamp`,
});

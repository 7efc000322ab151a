import { toLocale } from '../support/locale.ts';
import type { Cause } from '../support/message-params.ts';
import { isCalendarDate } from '../text/calendar-date.ts';
import { SHOWN_BREAK, toPlain, unquoted } from '../text/plain.ts';
import { eraOfYear, hasGregorianMonths, toGregorian, type Era } from './calendars.ts';
import { dateFormatOf } from './conventions.ts';
import { ISO, orderOf, separatorsOf, toParts, writeDate, type DateParts } from './date-format.ts';
import { readDateWords, type DateWord } from './date-words.ts';
import { withoutTime } from './time-of-day.ts';

/** What a field's dates are read by. */
export interface DateStyle {
  readonly format: string;
  readonly locale: string | undefined;
}

/** The parts of a Gregorian date, which need not be a real one. Or else why there are none, if that is known. */
interface DateReading {
  readonly parts?: DateParts;
  readonly cause?: Cause;
}

const LONGEST = 120;

const LABEL = /^[\p{L}\p{M}' .]{1,40}: ?/u;

/** A colon between digits is a time's, and a question mark or a star may stand for a digit. */
const PUNCTUATION = new RegExp(
  String.raw`(?![:?*#%&@])[\s\p{P}${SHOWN_BREAK}]|:(?=[\s\p{L}])|(?<=[\p{L}\p{M}]):`,
  'gu',
);

/** Vietnamese numbers its weekdays. */
const NUMBERED_WEEKDAY = /^(thứ|th) ?[2-7], /iu;

const ROMAN_MONTHS = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');

/** Eight digits that start with a likely year, as `20090317` does. */
export const COMPACT_ISO_DATE: RegExp = /^(18|19|20)\d{6}$/;

const TIMESTAMP = /^\d{4}-\d\d-\d\dT/;

/** No Japanese or Taiwanese era has lasted longer. */
const LAST_YEAR_OF_ERA = 199;

/** More digits than a day or a month has. */
const isYear = (digits = '') => digits.length > 2;

export const isRealDate = (parts: DateParts): boolean => isCalendarDate(writeDate(parts, ISO));

/** Digits with no separators: in the field's order, or else as `20090317`. */
function splitCompact(digits: string, order: string): DateParts {
  const iso = toParts('yMd', [digits.slice(0, 4), digits.slice(4, 6), digits.slice(6)]);
  // In any other order, such digits would make no date, or one before the year 1232.
  if (order.length === 3 && COMPACT_ISO_DATE.test(digits) && isRealDate(iso)) return iso;
  const yearLength = digits.length - 2 * (order.length - 1);
  let at = 0;
  const groups: string[] = [];
  for (const name of order) {
    const length = name === 'y' ? yearLength : 2;
    groups.push(digits.slice(at, at + length));
    at += length;
  }
  return toParts(order, groups);
}

/** The order of a date whose year is last, in a field whose year is first. */
function guessOrder([first, second]: readonly string[], gaps: readonly string[]) {
  // Nowhere does a month come first before a point, or in the Swedish `9/3 2028`.
  if (gaps[1]?.startsWith('.') || `${gaps[1]}${gaps[2]}` === '/ ') return 'dMy';
  if (Number(first) > 12 || Number(first) === Number(second)) return 'dMy';
  return Number(second) > 12 ? 'Mdy' : undefined;
}

function orderOfNumbers(numbers: readonly string[], gaps: readonly string[], style: DateStyle) {
  const own = orderOf(style.format);
  const [, firstGap = ''] = gaps;
  // Wherever the year comes first, the month comes next.
  if (isYear(numbers[0])) return own.startsWith('y') ? own : 'yMd'.slice(0, own.length);
  if (own.length === 2) return isYear(numbers[1]) ? 'My' : own;
  if (/[月월]/.test(firstGap)) return 'Mdy';
  // Words between the numbers, as in `9 tháng 3`, follow their language and not the field.
  const order = /\p{L}/u.test(firstGap) ? orderOf(dateFormatOf(style.locale)) : own;
  return order.startsWith('y') && isYear(numbers[2]) ? guessOrder(numbers, gaps) : order;
}

/** A word that is a weekday too is the month only where nothing else can be. */
function monthAmong(words: readonly DateWord[], { isNeeded }: { isNeeded: boolean }): DateWord[] {
  const months = words.filter(({ month }) => month);
  const certain = months.filter(({ weekday }) => weekday === undefined);
  return certain.length || !isNeeded ? certain : months.slice(-1);
}

const eraAmong = (words: readonly DateWord[]) => words.find(({ era }) => era)?.era;

const weekdayOf = (parts: DateParts) => new Date(writeDate(parts, ISO)).getUTCDay();

/** A weekday that fits only with the day and the month swapped shows that the order is another. */
function isOtherWayRound(parts: DateParts, words: readonly DateWord[]) {
  const weekday = words.find((word) => word.weekday !== undefined)?.weekday;
  const swapped = { ...parts, M: parts.d ?? '', d: parts.M };
  return weekday !== undefined && weekday !== weekdayOf(parts) && weekday === weekdayOf(swapped);
}

/** What the words of a date say of its calendar. */
interface Hints {
  readonly era: Era | undefined;
  readonly hasMonthName?: boolean;
}

/** Pads the parts, and gives the year its century and its calendar. */
function complete(
  { y, M, d }: DateParts,
  { era: said, hasMonthName }: Hints,
  style: DateStyle,
): DateReading {
  if (!/^\d\d?$/.test(M) || !/^\d\d?$/.test(d ?? M) || y.length > 4) return {};
  const parts = { y, M: M.padStart(2, '0'), ...(d && { d: d.padStart(2, '0') }) };
  if (!style.format.includes('yyyy') && y.length === 2) return { parts: { ...parts, y: `20${y}` } };

  const own = isYear(y) ? eraOfYear(Number(y), toLocale(style.locale)) : 'gregorian';
  const era = said ?? (hasMonthName && !hasGregorianMonths(own) ? 'gregorian' : own);
  const countsFromLately = hasGregorianMonths(era) && era !== 'gregorian' && era !== 'buddhist';
  if (!y || (countsFromLately ? Number(y) > LAST_YEAR_OF_ERA : y.length !== 4)) return {};
  const converted = toGregorian(parts, era);
  return converted ? { parts: converted } : { cause: 'calendar' };
}

/** The words around a date's numbers, or nothing if anything there is unknown. */
function wordsIn(gaps: readonly string[], { format, locale }: DateStyle): DateWord[] | undefined {
  const words: DateWord[] = [];
  for (const [index, gap] of gaps.entries()) {
    const spaced = Array.from(separatorsOf(format))
      .reduce((text, separator) => text.replaceAll(separator, ' '), gap)
      .replace(PUNCTUATION, ' ');
    const month = index === 1 && ROMAN_MONTHS.indexOf(spaced.trim()) + 1;
    const found = month
      ? [{ month }]
      : /^[\p{L}\p{M} ]*$/u.test(spaced) && readDateWords(spaced, toLocale(locale));
    if (!found) return undefined;
    words.push(...found);
  }
  return words;
}

/** A date whose month is in digits too. */
function readInDigits(
  numbers: readonly string[],
  gaps: readonly string[],
  words: readonly DateWord[],
  style: DateStyle,
): DateReading {
  const order = orderOf(style.format);
  const era = eraAmong(words);
  if (numbers.length === 1 || (order.length === 3 && /^\d{4},\d{4}$/.test(numbers.join()))) {
    const digits = numbers.join('');
    const lengths = [2 * order.length + 2, style.format.length - separatorsOf(style.format).length];
    return lengths.includes(digits.length)
      ? complete(splitCompact(digits, order), { era }, style)
      : {};
  }
  if (numbers.length < order.length) return {};
  // The year of a Japanese or a Taiwanese era comes first, however short it is.
  const isAfterEra =
    era && era !== 'gregorian' && /\p{L}/u.test(gaps[0] ?? '') && !isYear(numbers.at(-1));
  const written = isAfterEra ? 'yMd'.slice(0, order.length) : orderOfNumbers(numbers, gaps, style);
  if (!written) return { cause: 'order' };
  const reading = complete(toParts(written, numbers), { era }, style);
  const isDoubtful =
    reading.parts && written.endsWith('y') && isOtherWayRound(reading.parts, words);
  return isDoubtful ? { cause: 'order' } : reading;
}

function readParts(text: string, style: DateStyle): DateReading {
  const partCount = orderOf(style.format).length;
  const numbers = text.match(/\d+/g);
  if (!numbers) return {};
  const gaps = text.split(/\d+/);
  const words = wordsIn(gaps, style);
  if (!words) return { cause: 'words' };

  const lacksMonth = numbers.length < partCount && numbers.join('').length < 8;
  const [named, another] = monthAmong(words, { isNeeded: lacksMonth });
  const count = numbers.length + Number(!!named);
  if (another || count > partCount) return { cause: 'several' };
  if (!named) return readInDigits(numbers, gaps, words, style);
  if (count < partCount) return {};
  const [day = '', year = day] = isYear(numbers[0]) ? numbers.reverse() : numbers;
  const parts = toParts('yMd'.slice(0, partCount), [year, String(named.month), day]);
  return complete(parts, { era: named.era ?? eraAmong(words), hasMonthName: true }, style);
}

/** Reads a date as its writer meant it, however it came: typed, pasted, filled in, posted or found in a text. */
export function readDate(text: string, style: DateStyle): DateReading {
  if (text.length > LONGEST && text.trim().length > LONGEST) return {};
  const plain = unquoted(toPlain(text.trim()))
    .replace(LABEL, '')
    .replace(NUMBERED_WEEKDAY, '')
    .replace('元年', '1年');
  const reading = readParts(plain, style);
  const timeless = reading.parts ? plain : withoutTime(plain);
  if (timeless === plain) return reading;
  // A timestamp is in the standard's order, even where a locale writes the year, the day and the month.
  const isTimestamp = TIMESTAMP.test(plain) && style.format.includes('dd');
  return readParts(timeless, isTimestamp ? { ...style, format: ISO } : style);
}

/** A date as a field shows it. A year that would pass for one of another calendar says that it is not. */
export function showDate(parts: DateParts, { format, locale }: DateStyle): string {
  const isOwnYear = eraOfYear(Number(parts.y), toLocale(locale)) !== 'gregorian';
  return writeDate(parts, format) + (isOwnYear ? ' AD' : '');
}

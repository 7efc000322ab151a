import { dateConventions, dateFormatOf, type Conventions } from '../reading/conventions.ts';
import { ISO, readExactDate, tokensOf, toParts, writeDate } from '../reading/date-format.ts';
import { readDate, showDate, type DateStyle } from '../reading/date.ts';
import { onOrAfter, onOrBefore } from '../rules/dates.ts';
import { explained } from '../rules/explained.ts';
import { defineRule, textRule, type Rule } from '../rules/rule.ts';
import { isText } from '../support/values.ts';
import { isCalendarDate, today, type ClockOptions } from '../text/calendar-date.ts';
import { editDate } from './date-edit.ts';
import { givenDates } from './given-date.ts';
import type { Days, Mask } from './mask.ts';
import { unreadValues } from './unread.ts';

/** The options of `dateMask`. A format is made of `dd`, `MM` and `yyyy`, and may leave the day out. */
export interface DateOptions extends ClockOptions {
  /** With one character between the parts, as in `dd/MM/yyyy`. By default the locale's. */
  displayFormat?: string | undefined;
  /** `yyyy-MM-dd` by default. */
  valueFormat?: string | undefined;
  /** The first valid date: `'today'`, or `yyyy-MM-dd`, or in `valueFormat`. */
  min?: string | undefined;
  /** The last valid date, given as `min` is. */
  max?: string | undefined;
  /** Wins over the app's. */
  locale?: string | undefined;
}

const partsIn = (format: string) => tokensOf(format).sort().join('');

/** What `partsIn` gives for a month and a year, with or without a day. */
const WHOLE_PARTS = /^MM(dd)?yyyy$/;
/** Parts with one separator between each two. */
const DISPLAY_FORMAT = /^(dd|MM|yyyy)([^\da-z](dd|MM|yyyy))+$/i;
const REAL_MONTH = /0[1-9]|1[0-2]/;

function checkFormats(display: string, value: string) {
  const parts = partsIn(display);
  if (!WHOLE_PARTS.test(parts) || !DISPLAY_FORMAT.test(display))
    throw new TypeError(`displayFormat cannot be "${display}": use one such as dd/MM/yyyy.`);
  if (partsIn(value) !== parts || /[\da-z]/i.test(value.replace(/yyyy|MM|dd/g, '')))
    throw new TypeError(`valueFormat cannot be "${value}": use the parts of ${display}.`);
}

type StyleFor = (locale?: string, conventions?: Conventions) => DateStyle;

/** What every mask of a date shares. */
function dateParts(styleFor: StyleFor, valueFormat: string) {
  const { mark, unmark } = unreadValues((text) => !!readExactDate(text.trim(), valueFormat));
  return {
    toValue(this: void, text: string, locale?: string, conventions?: Conventions) {
      const { parts } = readDate(text, styleFor(locale, conventions));
      return parts ? writeDate(parts, valueFormat) : mark(text);
    },
    toText(this: void, value: string, locale?: string) {
      const parts = readExactDate(value.trim(), valueFormat);
      return parts ? showDate(parts, styleFor(locale)) : unmark(value);
    },
    edit: (before, proposed, locale) => editDate(before, proposed, styleFor(locale)),
    placeholder: (locale) => styleFor(locale).format.toUpperCase(),
    inputMode: 'numeric',
    dir: 'ltr',
  } satisfies Partial<Mask>;
}

/** A calendar date, typed in the locale's order. One that can't exist stays as it is, with an error. */
export function dateMask(options: DateOptions = {}): Mask {
  if (typeof options !== 'object')
    throw new TypeError("dateMask takes an object, as in { displayFormat: 'dd/MM/yyyy' }.");
  const { displayFormat, min, max, clock } = options;
  const hasDay = displayFormat?.includes('dd') ?? true;
  const { valueFormat = hasDay ? ISO : 'yyyy-MM' } = options;
  checkFormats(displayFormat ?? ISO, valueFormat);

  const read = (value: string) => readExactDate(value, valueFormat);
  const toISO = (value: string) => {
    const parts = read(value);
    return parts ? writeDate(parts, ISO) : value;
  };
  /** The same month on another day, as `yyyy-MM-dd`. */
  const onDay = (value: string, day: number | string) =>
    toISO(value).slice(0, 'yyyy-MM-'.length) + day;
  const lastDay = (value: string) =>
    [31, 30, 29].find((day) => isCalendarDate(onDay(value, day))) ?? 28;
  // A month is in range if any of its days is.
  const bounded = (rule: Rule, day: (value: string) => number | string): Rule =>
    Object.assign((value: string) => rule(hasDay ? toISO(value) : onDay(value, day(value))), rule);

  const styleFor: StyleFor = (given, conventions) => {
    const locale = options.locale ?? given;
    return { format: displayFormat ?? dateFormatOf(locale, conventions), locale };
  };
  const shared = dateParts(styleFor, valueFormat);
  const isFull = (value: string) => Number(read(value)?.y) > 0;
  const rules = [
    explained(
      hasDay
        ? textRule('isFullDate', isFull, 'Enter the day, the month and a four-digit year')
        : textRule('isFullMonth', isFull, 'Enter the month and a four-digit year'),
      (value, locale) => readDate(shared.toText(value, locale), styleFor(locale)).cause,
    ),
    textRule(
      'hasRealMonth',
      (value) => REAL_MONTH.test(read(value)?.M ?? ''),
      'Enter a month from 1 to 12',
    ),
    defineRule('hasRealDay', (value: string) => isCalendarDate(toISO(value)), {
      params: (value) => ({ max: lastDay(value) }),
      message: ({ max: last }) => `Enter a day from 1 to ${last} for that month`,
    }),
    ...(min === undefined ? [] : [bounded(onOrAfter(toISO(min), { clock }), lastDay)]),
    ...(max === undefined ? [] : [bounded(onOrBefore(toISO(max), { clock }), () => '01')]),
  ];
  const toBound = (bound: string | undefined) =>
    bound === 'today' ? today({ clock }) : bound && toISO(bound);
  const days: Days = {
    toDay: (value) => (read(value) && isCalendarDate(toISO(value)) ? toISO(value) : undefined),
    toValue: (day) => writeDate(toParts('yMd', day.split('-')), valueFormat),
    range: () => ({ min: toBound(min), max: toBound(max), today: today({ clock }) }),
    locale: options.locale,
  };
  return {
    ...shared,
    '~mask': {
      normalize: (value) => value.trim(),
      rules,
      conventions: displayFormat
        ? undefined
        : (locale) => dateConventions(options.locale ?? locale),
      days,
      valueFormat: givenDates(valueFormat),
    },
  };
}

/** `MM/YY`, with the value `yyyy-MM`. Every locale writes it so, which lets a value be given either way. */
export function expiryMask(): Mask {
  const mask = dateParts((locale) => ({ format: 'MM/yy', locale }), 'yyyy-MM');
  const { read, fix } = givenDates('yyyy-MM');
  const valueFormat = {
    read: (given: unknown) => read(given) ?? read(isText(given) && mask.toValue(given)),
    fix,
  };
  return {
    ...mask,
    toText: (value) => mask.toText(mask.toValue(value)),
    '~mask': { normalize: mask.toValue, rules: [], valueFormat },
  };
}

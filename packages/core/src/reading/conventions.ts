// Runtimes differ in what they know of a locale, so a tag alone does not tell how a text was
// written. Each convention therefore has a short description, which travels with the text.
import { orDefault, toLocale } from '../support/locale.ts';
import { pageConvention } from '../support/page-conventions.ts';
import { wholeText } from '../support/patterns.ts';
import { remember } from '../support/remember.ts';
import { isObject, isText } from '../support/values.ts';
import { toAsciiDigits } from '../text/unicode.ts';

/** Descriptions by key, such as `{ 'de-DE:date': 'dd.MM.yyyy' }`. Those of a post are not trusted. */
export type Conventions = Readonly<Record<string, unknown>>;

/** How a locale writes numbers, or amounts of one currency, which can differ. */
export interface NumberStyle {
  readonly locale: string;
  readonly currency: string | undefined;
  readonly digits: readonly string[];
  readonly decimal: string;
  readonly group: string;
  /** The size of each group but the last, which is 3. It is 2 in India. */
  readonly groupSize: number;
  /** Spanish and Polish leave four digits ungrouped. */
  readonly leastGrouped: number;
  readonly symbol: { readonly text: string; readonly side: 'leading' | 'trailing' };
}

const numberKey = (locale: string, currency = 'number') => `${locale}:${currency}`;

const dateKey = (locale: string) => `${locale}:date`;

/** Cape Verde writes its escudo sign as the decimal mark. */
const DECIMAL_MARK = /(?<decimal>[.,٫$])/u;
const GROUP_SEPARATOR = /(?<group>[.,٬،⹁'’\p{Zs}])/u;
const GROUP_SIZE = /[23]/;
const LEAST_GROUPED = /[45]/;
const TEN_DIGITS = /(?<digits>.{10})/u;
const SYMBOL_SIDE = /leading|trailing/;
const SYMBOL_TEXT = /.{0,12}/u;
const BAR = /\|/;
const NUMBER_DESCRIPTION = wholeText(
  [
    DECIMAL_MARK,
    BAR,
    GROUP_SEPARATOR,
    BAR,
    GROUP_SIZE,
    BAR,
    LEAST_GROUPED,
    BAR,
    TEN_DIGITS,
    BAR,
    SYMBOL_SIDE,
    BAR,
    SYMBOL_TEXT,
  ],
  'u',
);

const HAN_DIGITS = '〇一二三四五六七八九';

function isNumberDescription(given: unknown): given is string {
  if (!isText(given)) return false;
  const { decimal, group, digits } = NUMBER_DESCRIPTION.exec(given)?.groups ?? {};
  if (!digits || decimal === group) return false;
  return digits === HAN_DIGITS || toAsciiDigits(digits) === '0123456789';
}

function askIntlForNumbers(locale: string, currency: string | undefined): string {
  const formatter = new Intl.NumberFormat(orDefault(locale), {
    ...(currency && { style: 'currency', currency }),
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
  const parts = formatter.formatToParts(9_876_543_210);
  const indexOf = (type: string) => parts.findIndex((part) => part.type === type);
  const textOf = (type: string) => parts[indexOf(type)]?.value ?? '';
  const groups = parts.flatMap(({ type, value }) =>
    type === 'integer' ? [Array.from(value)] : [],
  );
  return [
    textOf('decimal'),
    textOf('group'),
    groups.at(-2)?.length ?? 3,
    formatter.formatToParts(1000).some(({ type }) => type === 'group') ? 4 : 5,
    groups.flat().reverse().join(''),
    indexOf('currency') < indexOf('integer') ? 'leading' : 'trailing',
    textOf('currency'),
  ].join('|');
}

const describeNumbers = remember((locale: string, currency: string | undefined) => {
  const served = pageConvention(numberKey(locale, currency));
  return isNumberDescription(served) ? served : askIntlForNumbers(locale, currency);
});

const toNumberStyle = remember(
  (locale: string, currency: string | undefined, description: string): NumberStyle => {
    const [decimal = '', group = '', groupSize, leastGrouped, digits = '', side, text = ''] =
      description.split('|');
    return {
      locale,
      currency,
      digits: Array.from(digits),
      decimal,
      group,
      groupSize: Number(groupSize),
      leastGrouped: Number(leastGrouped),
      symbol: { text, side: side === 'leading' ? side : 'trailing' },
    };
  },
);

/** The style that `conventions` describe, if they do so soundly, or else the one in use here. */
export function numberStyleOf(
  tag: string | undefined,
  currency: string | undefined,
  conventions?: Conventions,
): NumberStyle {
  const locale = toLocale(tag);
  const given = conventions?.[numberKey(locale, currency)];
  const description = isNumberDescription(given) ? given : describeNumbers(locale, currency);
  return toNumberStyle(locale, currency, description);
}

export function numberConventions(
  tag: string | undefined,
  currency: string | undefined,
): Conventions {
  const locale = toLocale(tag);
  return { [numberKey(locale, currency)]: describeNumbers(locale, currency) };
}

/** The day, the month and the year in any order, with the same separator both times. */
function isDateDescription(given: unknown): given is string {
  if (!isText(given) || given.length !== 'dd.MM.yyyy'.length) return false;
  return ['.', '/', '-'].some((separator) => {
    const tokens = given.split(separator);
    return ['dd', 'MM', 'yyyy'].every((token) => tokens.includes(token));
  });
}

const describeDates = remember((locale: string) => {
  const served = pageConvention(dateKey(locale));
  if (isDateDescription(served)) return served;
  const formatter = new Intl.DateTimeFormat(orDefault(locale), { calendar: 'gregory' });
  const parts = formatter.formatToParts(0);
  const separator = /[./-]/.exec(parts.map(({ value }) => value).join(''))?.[0] ?? '/';
  const tokens: Record<string, string> = { day: 'dd', month: 'MM', year: 'yyyy' };
  return parts.flatMap(({ type }) => tokens[type] ?? []).join(separator);
});

/** The order and the separator of a locale's short dates, as `dd.MM.yyyy`. */
export function dateFormatOf(tag: string | undefined, conventions?: Conventions): string {
  const locale = toLocale(tag);
  const given = conventions?.[dateKey(locale)];
  return isDateDescription(given) ? given : describeDates(locale);
}

export const dateConventions = (tag: string | undefined): Conventions => ({
  [dateKey(toLocale(tag))]: dateFormatOf(tag),
});

/** Far more than a form's currencies and locales come to. */
const LONGEST_CONVENTIONS = 1_000_000;

/** Reads the JSON that a post or a page holds. Anything else gives nothing. */
export function parseConventions(json: unknown): Conventions | undefined {
  if (!isText(json) || json.length > LONGEST_CONVENTIONS) return undefined;
  try {
    const parsed: unknown = JSON.parse(json);
    return isObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

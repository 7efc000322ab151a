import {
  findPhoneNumbersInText,
  isSupportedCountry,
  type CountryCode,
} from 'libphonenumber-js/max';
import { find } from 'linkifyjs';
import { checkChoice } from '../support/check-option.ts';
import { toLocale } from '../support/locale.ts';
import { isText, toList, type OneOrMany } from '../support/values.ts';
import { isSafeHref } from '../text/safe-href.ts';
import { findAddresses } from './find-addresses.ts';
import { findDates } from './find-dates.ts';
import type { Found } from './found.ts';

/** What `detect` can find. */
export type DetectionType = 'link' | 'email' | 'date' | 'address' | 'phone';

/** One thing that was found, at UTF-16 offsets. */
export interface Detection {
  readonly type: DetectionType;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** A URL, an email address, an E.164 number (with any extension as `;ext=12`), a `yyyy-MM-dd` date, or an address on one line. */
  readonly value: string;
  /** Always http, https, mailto or tel. Dates and addresses have none. */
  readonly href: string | undefined;
}

/** The options of `detect`. */
export interface DetectOptions {
  /** It tells the order of a date in digits, and the names of months. `en-US` by default. */
  locale?: string | undefined;
  /** Where a phone number with no plus is from. By default the locale's region. */
  country?: CountryCode | undefined;
}

// Where two overlap, the earlier type wins: a link may hold a date, and a date may look like a phone number.
const TYPES: readonly DetectionType[] = ['link', 'email', 'date', 'address', 'phone'];

const SCHEMES: Partial<Record<DetectionType, string>> = {
  link: '',
  email: 'mailto:',
  phone: 'tel:',
};

/** Chinese and Japanese put no space after their punctuation, and a direction mark could disguise a link. */
const ENDS_A_LINK = /[、。，；：！？（）「」『』【】《》\p{Bidi_Control}]/gu;

function countryOf(locale: string): CountryCode | undefined {
  const { region } = new Intl.Locale(locale).maximize();
  return region && isSupportedCountry(region) ? region : undefined;
}

function hrefOf(type: DetectionType, value: string): string | undefined {
  const scheme = SCHEMES[type];
  if (scheme === undefined) return undefined;
  // In a mailto address, `?` and `&` would start headers.
  return scheme + (type === 'email' ? value.replace(/[?&%#]/g, encodeURIComponent) : value);
}

/** Finds links, emails, phone numbers, dates and US street addresses. They come in order, and never overlap. */
export function detect(
  text: string,
  types: OneOrMany<DetectionType> = TYPES,
  options: DetectOptions = {},
): Detection[] {
  if (!isText(text))
    throw new TypeError(`detect needs a string, not a value of type ${typeof text}.`);
  const wanted = toList(types);
  for (const type of wanted) checkChoice('type', type, TYPES);
  const locale = toLocale(options.locale);
  const { country = countryOf(locale) } = options;

  const links = find(text.replace(ENDS_A_LINK, ' '), { defaultProtocol: 'https' });
  const finders: Record<DetectionType, () => Found[]> = {
    link: () =>
      links.flatMap(({ type, start, end, href }) =>
        type === 'url' ? [{ start, end, value: href }] : [],
      ),
    email: () => links.filter(({ type }) => type === 'email'),
    date: () => findDates(text, locale),
    address: () => findAddresses(text),
    phone: () =>
      findPhoneNumbersInText(text, country).map(({ startsAt, endsAt, number }) => ({
        start: startsAt,
        end: endsAt,
        value: number.ext ? `${number.number};ext=${number.ext}` : number.number,
      })),
  };

  const taken = new Uint8Array(text.length);
  const detections: Detection[] = [];
  for (const type of TYPES) {
    // Links and emails keep their ground even when they are not wanted.
    if (!wanted.includes(type) && type !== 'link' && type !== 'email') continue;
    for (const { start, end, value } of finders[type]()) {
      if (taken.subarray(start, end).includes(1)) continue;
      taken.fill(1, start, end);
      const href = hrefOf(type, value);
      if (wanted.includes(type) && (href === undefined || isSafeHref(href)))
        detections.push({ type, start, end, text: text.slice(start, end), value, href });
    }
  }
  return detections.sort((first, second) => first.start - second.start);
}

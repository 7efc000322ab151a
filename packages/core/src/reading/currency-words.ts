import { DEFAULT_LOCALE, orDefault } from '../support/locale.ts';
import { wholeText } from '../support/patterns.ts';
import { remember } from '../support/remember.ts';
import { foldForSearch } from '../text/search.ts';
import { toPlain } from '../text/plain.ts';

/** What people write for a currency, and `Intl` does not, or not in every runtime. */
const EVERYDAY: Readonly<Record<string, string>> = {
  AED: 'د.إ درهم Dh Dhs',
  AUD: 'A$',
  BDT: 'Tk টাকা',
  BGN: 'лв лева',
  BRL: 'real reais',
  CAD: 'C$ CAN$ CDN$',
  CHF: 'Fr SFr Frs Franken francs franchi',
  CNY: '元 元整 圆 块 RMB 人民币',
  CZK: 'Kč korun',
  DKK: 'kr kroner Dkr',
  EGP: 'ج.م جنيه LE',
  EUR: 'euro euros евро ευρώ',
  GBP: 'quid',
  HKD: '元 蚊',
  HUF: 'Ft forint',
  IDR: 'Rp rupiah',
  ILS: 'ש"ח ש״ח שקל שקלים NIS',
  INR: 'Rs Re ₨ रु रुपये रुपए',
  ISK: 'kr krónur',
  JPY: '円 円也 圓 えん 金 \\',
  KES: 'KSh KShs Sh',
  KRW: '원 원정 금 일금 \\',
  KWD: 'KD د.ك',
  KZT: 'тг тенге',
  LKR: 'Rs ₨',
  MXN: 'M.N.',
  NOK: 'kr kroner Nkr',
  NPR: 'Rs ₨ रु',
  PEN: 'S/ soles',
  PHP: 'P',
  PKR: 'Rs ₨ روپے',
  PLN: 'zł złotych',
  RON: 'lei leu',
  RSD: 'din дин',
  RUB: 'р руб',
  SAR: 'ر.س ريال ﷼ SR',
  SEK: 'kr kronor Skr',
  SGD: 'S$',
  THB: 'บาท บ',
  TRY: 'TL lira',
  TWD: '元 元整 NT NTD',
  UAH: 'грн',
  USD: 'U$S U$D U$',
  VND: 'đ VNĐ đồng',
};

/** Full-width signs, case, accents, spaces and the points of abbreviations make no difference. */
const fold = (text: string) => foldForSearch(toPlain(text)).replace(/[\s.()+-]/g, '');

/** Between them they take each plural form of a name. */
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1_000_000, 0.5, 1.5];

function namesFromIntl(locale: string, currency: string): string[] {
  const formatters = (['symbol', 'narrowSymbol', 'code', 'name'] as const).flatMap(
    (currencyDisplay) =>
      [0, 2].map(
        (minimumFractionDigits) =>
          new Intl.NumberFormat(orDefault(locale), {
            style: 'currency',
            currency,
            currencyDisplay,
            minimumFractionDigits,
            maximumFractionDigits: 2,
          }),
      ),
  );
  const sides = formatters.flatMap((formatter) =>
    COUNTS.flatMap((count) =>
      formatter
        .formatToParts(count)
        .map(({ type, value }) => (type === 'currency' || type === 'literal' ? value : '\n'))
        .join('')
        .split('\n'),
    ),
  );
  // "Dollars" will do for "US dollars". A short word by itself could be anything.
  const words = sides.flatMap((side) => side.match(/[\p{L}\p{M}]{3,}/gu) ?? []);
  return [...new Set([...sides, ...words])];
}

const namesOf = remember((locale: string, currency: string) => {
  const names = [
    ...namesFromIntl(locale, currency),
    ...namesFromIntl(DEFAULT_LOCALE, currency),
    ...(EVERYDAY[currency]?.split(' ') ?? []),
  ].map(fold);
  const country = currency.slice(0, 2);
  return new Set(names.includes('$') ? [...names, `${country}$`, `$${country}`] : names);
});

const LONGEST_NAME = 100;

/** Whether a text says no more than which currency a field is in. A plain number takes any symbol. */
export function isOwnCurrency(text: string, locale: string, currency: string | undefined): boolean {
  if (!/[^\s()+-]/.test(text)) return true;
  if (text.length > LONGEST_NAME) return false;
  const written = fold(text);
  if (!currency) return /^(?!¢)\p{Sc}$/u.test(text.replace(/[\s()+-]/g, ''));
  const names = namesOf(locale, currency);
  // A symbol and a code may stand together, as in `USD $5`.
  for (let at = written.length; at > 0; at--)
    if (names.has(written.slice(0, at)) && (at === written.length || names.has(written.slice(at))))
      return true;
  return false;
}

const SIGNS_AND_SPACES = /[\s()+-]*/;
/** As `€`, `US$` and `CHF`. */
const SYMBOL_OR_CODE = /[A-Z]{0,3}\p{Sc}|[A-Z]{3}/u;
const ANY_CURRENCY = wholeText([SIGNS_AND_SPACES, SYMBOL_OR_CODE, SIGNS_AND_SPACES], 'u');

/** Whether a text that is not the field's own currency looks like another. */
export const looksLikeCurrency = (text: string): boolean =>
  ANY_CURRENCY.test(text.slice(0, LONGEST_NAME));

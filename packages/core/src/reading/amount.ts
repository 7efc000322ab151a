import type { Cause } from '../support/message-params.ts';
import { anyOf } from '../support/patterns.ts';
import { BREAK, digitsOf, splitAtDigits, toPlain, unquoted } from '../text/plain.ts';
import {
  CERTAIN_MARK,
  isMark,
  readFigures,
  type AmountStyle,
  type Figures,
} from './amount-separators.ts';
import type { NumberStyle } from './conventions.ts';
import { isOwnCurrency, looksLikeCurrency } from './currency-words.ts';

/** The one amount in a text, whose draft has its sign. Or else why there is none, if that is known. */
export type AmountReading =
  | (Figures & { readonly hasLabel?: boolean })
  | { readonly draft?: undefined; readonly cause?: Cause | undefined };

/** Plain text, in which a locale's own digits are ASCII too, even where Unicode has them as letters. */
export function toPlainAmount(text: string, { digits }: NumberStyle): string {
  const [zero = '0'] = digits;
  if (/\p{Nd}/u.test(zero)) return toPlain(text);
  const toDigit = (each: string) => (digits.includes(each) ? String(digits.indexOf(each)) : each);
  return toPlain(text.replace(/[^ -~]/gu, toDigit));
}

/** Decimal marks that people write and `Intl` doesn't list, each with the locales that know it. */
const LOCAL_MARKS = [
  { locales: /^(sv|fi)\b|-SE\b/, mark: /:(?=\d\d$)/, isForMoney: true },
  { locales: /^(es|ca|gl|eu)\b/, mark: /'(?=\d\d?$)/, isForMoney: false },
  { locales: /^fa\b/, mark: /\/(?=\d\d?$)/, isForMoney: false },
];

/** As in `12€50`. */
const SYMBOL_AS_MARK = / ?(\p{Sc}) ?(?=\d\d$)/u;

function withUsualMark(body: string, { locale, currency }: NumberStyle) {
  const local = LOCAL_MARKS.find(
    ({ locales, isForMoney }) => locales.test(locale) && (currency || !isForMoney),
  );
  return (local ? body.replace(local.mark, CERTAIN_MARK) : body).replace(
    SYMBOL_AS_MARK,
    (written, symbol: string) =>
      currency && isOwnCurrency(symbol, locale, currency) ? CERTAIN_MARK : written,
  );
}

/** `Total:` or `Amount due:`. A longer one may say "in thousands", and capitals may be a currency. */
const LABEL = /^(?![^:]*[A-Z]{3})[\p{L}\p{M}']{1,30}( [\p{L}\p{M}']{1,30})? ?: */u;

/** A label is looked for only in this much of a text. */
const ROOM_FOR_LABEL = 100;

/** The stars that fill a cheque's line, or the sign that starts a formula. */
const LEADING_GUARD = /^(?:\*{2,}|=)(?=\D{0,5}\d)/;
/** Stars after the cents, which fill the line too or point to a footnote. */
const TRAILING_STARS = /(?<=[.,]\d\d)\*{1,3}$/;
const GUARDS = anyOf([LEADING_GUARD, TRAILING_STARS], 'g');

/** A hyphen between letters belongs to a word, as in `US-Dollar`. */
const HYPHEN_IN_WORD = /(?<=[\p{L}\p{M}])-(?=\p{L}{2})/gu;
/** A decimal mark at the end of a text. The point of `kr.` or `B/.` is the symbol's. */
const ENDS_IN_MARK = /(^|[^\p{L}\p{M}/])[.,٫]$/u;
const NOT_OF_A_NUMBER = /[^\d.,٫ '٬]/;
/** As in `1,250` and `1.250`. */
const ONE_MARK_BEFORE_THREE_DIGITS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** `349,-`, `349:-`, `349.--`, `349,=` and `349/-`, before the currency or after it. */
const NO_CENTS = /[.,:;/] ?[-=]{1,2}/;

/** On a Japanese or Chinese bill, a dash closes the amount so that no digit can be added. */
const closesWithDash = ({ locale, currency }: NumberStyle) =>
  currency === 'JPY' || /^(ja|zh|ko)\b/.test(locale);

/** The sign that stands around an amount. It gives nothing if that could be read two ways. */
function readSign(before: string, after: string, written: string, style: NumberStyle) {
  const signsIn = (text: string) => text.replace(HYPHEN_IN_WORD, '').replace(/[^+-]/g, '');
  const signs = signsIn(before) + signsIn(after);
  const brackets = `${before}0${after}`.replace(/[^()0]/g, '').replaceAll('()', '');
  if (signs.length > 1 || !/^(0|\(0\))$/.test(brackets)) return undefined;
  // Accountants put a negative amount in brackets.
  if (brackets !== '0') return '-';
  if (signs !== '-') return '';
  if (!signsIn(after)) return /\p{L}\.? - $/u.test(before) ? undefined : '-';
  if (closesWithDash(style)) return /[^\s-]/.test(before + after) ? '' : undefined;
  return /[–—―]/.test(written) ? undefined : '-';
}

/** In `Fr. –.50` the dash stands for no francs. */
const mayLackWholePart = (before: string, written: string, { locale }: NumberStyle) =>
  before.endsWith('-') && !/^en\b/.test(locale) && (before !== '-' || /[–—]/.test(written));

function causeOfBody(body: string): Cause {
  if (/\d[/⁄]\d/.test(body)) return 'fraction';
  return /\p{L}/u.test(body) && !BREAK.test(body) ? 'words' : 'several';
}

function causeOfWords(words: string, { currency }: NumberStyle): Cause {
  if (/[¼-¾⅐-⅞]/.test(words)) return 'fraction';
  return currency && looksLikeCurrency(words) ? 'currency' : 'words';
}

/** A sign or a mark that waits for its digits. */
function readBeginning(plain: string, style: NumberStyle): AmountReading {
  const mark = isMark(plain.slice(-1), style) && !/\p{L}\.$/u.test(plain) ? '.' : '';
  const rest = plain.slice(0, plain.length - mark.length);
  const signs = rest.replace(/[^()+-]/g, '');
  return /^[+-]?$/.test(signs) && isOwnCurrency(rest, style.locale, style.currency)
    ? { draft: signs.replace('+', '') + mark }
    : {};
}

/** Reads an amount as its writer meant it, however it came: typed, pasted, filled in or posted. */
export function readAmount(text: string, amountStyle: AmountStyle): AmountReading {
  const { style } = amountStyle;
  const plain = unquoted(toPlainAmount(text, style)).replace(GUARDS, '');
  const hasLabel = LABEL.test(plain.slice(0, ROOM_FOR_LABEL));
  let { before, body, after } = splitAtDigits(hasLabel ? plain.replace(LABEL, '') : plain);
  if (!body) return readBeginning(plain, style);

  if (ENDS_IN_MARK.test(before.slice(-3))) {
    body = before.slice(-1) + body;
    before = before.slice(0, -1);
    if (mayLackWholePart(before, text, style)) return { cause: 'sign' };
  }
  if (isMark(after, style)) {
    body += after;
    after = '';
  }
  const [noCents] = NO_CENTS.exec(after) ?? [];
  after = after.replace(NO_CENTS, ' ');

  body = withUsualMark(body, style);
  const withoutOwnMarks = body.replaceAll(style.decimal, '').replaceAll(style.group, '');
  if (NOT_OF_A_NUMBER.test(withoutOwnMarks)) return { cause: causeOfBody(body) };
  // A point after the digits may end a sentence, or the abbreviation of a currency.
  const words = [before, after.replace(/^\. /, '')].find(
    (side) => !isOwnCurrency(side, style.locale, style.currency),
  );
  if (words !== undefined) return { cause: causeOfWords(words, style) };

  const sign = readSign(before, after, text, style);
  if (sign === undefined) return { cause: 'sign' };
  // Where the text shows that it has no cents, a mark before three digits can only stand between thousands.
  const namesWholeCurrency =
    !!style.currency && !amountStyle.fractionDigits && /[\p{L}\p{Sc}]/u.test(before + after);
  if ((noCents || namesWholeCurrency) && ONE_MARK_BEFORE_THREE_DIGITS.test(body))
    return { draft: sign + digitsOf(body), hasLabel };
  const figures = readFigures(body, amountStyle);
  if (!figures) return { cause: body.includes(' ') ? 'several' : undefined };
  return { ...figures, draft: sign + figures.draft, hasLabel };
}

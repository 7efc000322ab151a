import { readAmount } from '../reading/amount.ts';
import { numberConventions, numberStyleOf, type Conventions } from '../reading/conventions.ts';
import { explained } from '../rules/explained.ts';
import { atLeast, atMost } from '../rules/order.ts';
import { defineRule, textRule } from '../rules/rule.ts';
import { checkCount } from '../support/check-option.ts';
import { remember } from '../support/remember.ts';
import { isText } from '../support/values.ts';
import { comparersBetween, comparerTo, type Numeric } from '../text/decimal.ts';
import { DECIMAL, movePoint } from '../text/move-point.ts';
import { isExact, numberToText } from '../text/number-text.ts';
import type { Mask } from './mask.ts';
import { editNumber } from './number-edit.ts';
import { isClear } from './number-entry.ts';
import { decimalsIn, layOutNumber, padDecimals, type NumberSettings } from './number-layout.ts';
import { unreadValues } from './unread.ts';

/** The options of `numberMask`. */
export interface NumberOptions {
  /** 0 by default. Below zero, it allows a minus. */
  min?: Numeric | undefined;
  max?: Numeric | undefined;
  /** The most decimals. By default any number of them, or a currency's own. */
  fractionDigits?: number | undefined;
  /** Wins over the app's. */
  locale?: string | undefined;
}

/** The options of `moneyMask`. */
export interface MoneyOptions extends NumberOptions {
  /** An ISO 4217 code. `USD` by default. */
  currency?: string | undefined;
  /** Digits come in from the right: the keys 1, 2, 3 give `1.23`. */
  centsFirst?: boolean | undefined;
}

/** One spelling for each number: no sign on zero, and no zeros but the decimals that money has. */
function toCanonical(decimal: string, leastDecimals: number): string | undefined {
  const shortest = movePoint(decimal, 0);
  return shortest && padDecimals(shortest, leastDecimals);
}

/** To write a bigint takes more than linear time, so one that is past every float is refused unread. */
const readNumber = (given: unknown) =>
  isExact(given) && Number.isFinite(Number(given)) ? numberToText(given) : undefined;

function keyboardFor({
  allowsNegative,
  centsFirst,
  fractionDigits,
}: Omit<NumberSettings, 'style' | 'keepsDecimals'>): Mask['inputMode'] {
  // The number pads of iOS have no minus.
  if (allowsNegative) return 'text';
  return centsFirst || !fractionDigits ? 'numeric' : 'decimal';
}

function describeDecimals(most: number): string {
  if (!most) return 'Enter a whole number';
  return `Use at most ${most} ${most === 1 ? 'decimal' : 'decimals'}`;
}

function createNumberMask(
  options: MoneyOptions,
  fractionDigits: number,
  { keepsDecimals = false } = {},
): Mask {
  const { currency, min = 0, max, locale: ownLocale } = options;
  if (options.fractionDigits !== undefined) checkCount('fractionDigits', fractionDigits);
  if (max !== undefined) comparersBetween('A number field', min, max);
  const allowsNegative = comparerTo('min', min)(0) > 0;
  const centsFirst = !!options.centsFirst && fractionDigits > 0;
  const leastDecimals = currency ? fractionDigits : 0;
  const styleFor = (locale?: string, conventions?: Conventions) =>
    numberStyleOf(ownLocale ?? locale, currency, conventions);
  const read = (text: string, locale?: string, conventions?: Conventions) =>
    readAmount(text, { style: styleFor(locale, conventions), fractionDigits });
  const normalize = (value: string) => toCanonical(value.trim(), leastDecimals);
  const { mark, unmark } = unreadValues((text) => !!normalize(text));

  const toText = (value: string, locale?: string) => {
    const canonical = normalize(value);
    return canonical ? layOutNumber(canonical, styleFor(locale)).text : unmark(value);
  };

  const example = padDecimals(`12345.${'67'.slice(0, fractionDigits)}`, 0);
  const isAmount = defineRule('isAmount', (value) => DECIMAL.test(value), {
    params: { example, ...(ownLocale && { locale: ownLocale }) },
    message: (_params, locale) =>
      `Enter a number like ${layOutNumber(example, styleFor(locale)).text}`,
  });
  const rules = [
    explained(isAmount, (value, locale) => {
      const reading = read(unmark(value), locale);
      if (reading.draft === undefined) return reading.cause;
      return reading.isAmbiguous ? 'separator' : undefined;
    }),
    textRule(
      'maxDecimals',
      (value) => decimalsIn(value) <= fractionDigits,
      describeDecimals(fractionDigits),
      { max: fractionDigits },
    ),
    atLeast(min),
    ...(max === undefined ? [] : [atMost(max)]),
  ];

  return {
    toValue(text, locale, conventions) {
      const reading = read(text, locale, conventions);
      return (isClear(reading) && normalize(reading.draft.replace(',', '.'))) || mark(text);
    },
    toText,
    edit: (before, proposed, locale) =>
      editNumber(before, proposed, {
        style: styleFor(locale),
        fractionDigits,
        allowsNegative,
        centsFirst,
        keepsDecimals,
      }),
    placeholder: (locale) => toText('0', locale),
    symbol: currency ? (locale) => styleFor(locale).symbol : undefined,
    inputMode: keyboardFor({ allowsNegative, centsFirst, fractionDigits }),
    dir: 'ltr',
    '~mask': {
      normalize: (value) => normalize(value) ?? value,
      rules,
      conventions: (locale) => numberConventions(ownLocale ?? locale, currency),
      readNumber,
      valueFormat: {
        read: (given) => (isText(given) && normalize(given) ? given : undefined),
        fix: "a decimal string such as '1047.25', or a number of up to 15 digits",
      },
    },
  };
}

/** A number as the locale writes it. The value is an exact decimal string, such as `1047.25`. */
export function numberMask(options: NumberOptions = {}): Mask {
  const { min, max, locale, fractionDigits } = options;
  return createNumberMask({ min, max, locale, fractionDigits }, fractionDigits ?? Infinity);
}

/** A whole number. A typed `1.5` stays, with an issue: to refuse its last key would leave a valid 1. */
export const integerMask = ({ min, max, locale }: NumberOptions): Mask =>
  createNumberMask({ min, max, locale }, 0, { keepsDecimals: true });

const USUAL_DECIMALS = 2;

/** Runtimes disagree on these, and a browser and its server must not. */
const DISPUTED_DECIMALS: Readonly<Record<string, number>> = {
  COP: 0,
  HUF: 0,
  IDR: 0,
  PKR: 0,
  RSD: 2,
};

const decimalsOf = remember(
  (currency: string) =>
    DISPUTED_DECIMALS[currency] ??
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
      .maximumFractionDigits ??
    USUAL_DECIMALS,
);

/** A currency's code, and the decimals that a field of it has. It throws on a faulty code. */
export function resolveMoney(options: MoneyOptions): { code: string; fractionDigits: number } {
  const { currency = 'USD' } = options;
  if (typeof options !== 'object' || !/^[a-z]{3}$/i.test(currency))
    throw new TypeError("Give a currency as its three-letter code, as in { currency: 'EUR' }.");
  const code = currency.toUpperCase();
  return { code, fractionDigits: options.fractionDigits ?? decimalsOf(code) };
}

/** Like `numberMask`, but the value always has the currency's decimals, and its symbol stands beside the text. */
export function moneyMask(options: MoneyOptions = {}): Mask {
  const { code, fractionDigits } = resolveMoney(options);
  return createNumberMask({ ...options, currency: code }, fractionDigits);
}

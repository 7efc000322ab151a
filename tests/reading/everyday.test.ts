// A value that is written in the everyday ways of its locale is read back as itself.
import { field } from '@fieldwright/core';
import { phoneType } from '@fieldwright/core/phone';
import fc from 'fast-check';
import { getCountries, getExampleNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { describe, expect, it } from 'vitest';
import { everyWay } from '../support/ways-in.ts';
import { LOCALES } from './locales.ts';

const expectEveryWay = (spec, locale, text, value) =>
  expect([text, ...everyWay(spec, locale, text).map((outcome) => outcome.value)]).toEqual(
    spec.mask ? [text, value, value, value] : [text, value],
  );

/** As a keyboard has them. */
const withPlainSpaces = (text) => text.replace(/\s/g, ' ').replace(/\p{Cf}/gu, '');

const AMOUNT_STYLES = [
  { style: 'decimal' },
  { style: 'decimal', useGrouping: false },
  { style: 'decimal', numberingSystem: 'latn' },
  {},
  { currencyDisplay: 'code' },
  { currencyDisplay: 'name' },
  { currencyDisplay: 'narrowSymbol', currencySign: 'accounting' },
];

const DATE_STYLES = [
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: '2-digit', day: '2-digit', hour: 'numeric', minute: 'numeric' },
  { dateStyle: 'long', timeStyle: 'medium' },
];

const days = fc.date({
  min: new Date('1941-01-01'),
  max: new Date('2055-01-01'),
  noInvalidDate: true,
});

describe.each(LOCALES)('%s', { timeout: 30_000 }, (locale) => {
  it('reads its amounts', () => {
    const currencies = fc.constantFrom('USD', 'EUR', 'JPY', 'KWD', 'SEK', 'INR', 'CHF');
    const units = fc.oneof(fc.integer({ min: -99_999, max: 999_999 }), fc.integer());
    const styles = fc.constantFrom(...AMOUNT_STYLES);
    const property = fc.property(currencies, units, styles, (currency, minor, style) => {
      const decimals = { JPY: 0, KWD: 3 }[currency] ?? 2;
      // Swiss French has a comma in numbers and a point in prices, so `1,001` could be either there.
      fc.pre(!(locale === 'fr-CH' && decimals === 3 && style.style));
      const value = (minor / 10 ** decimals).toFixed(decimals);
      const text = new Intl.NumberFormat(locale, {
        style: 'currency',
        currency,
        maximumFractionDigits: decimals,
        ...style,
      }).format(value);
      const spec = field({ type: 'currency', currency, min: -Infinity });
      for (const written of [text, withPlainSpaces(text)])
        expectEveryWay(spec, locale, written, value);
    });
    fc.assert(property, { seed: 21, numRuns: 25 });
  });

  it('reads its dates, in the Gregorian calendar and in its own', () => {
    const spec = field({ type: 'date' });
    const property = fc.property(days, fc.boolean(), (day, isGregorian) => {
      const value = day.toISOString().slice(0, 10);
      const calendar = isGregorian ? 'gregory' : undefined;
      const texts = DATE_STYLES.map((style) =>
        day.toLocaleString(locale, { ...style, calendar, timeZone: 'UTC' }),
      );
      for (const text of [...texts, value, value.replaceAll('-', ''), day.toISOString()])
        expectEveryWay(spec, locale, text, value);
    });
    fc.assert(property, { seed: 22, numRuns: 4 });
  });
});

it.each(getCountries())('reads a phone number of %s', (country) => {
  const number = getExampleNumber(country, examples);
  const [international, link] = [number.formatInternational(), number.getURI()];
  for (const text of [international, link, `${international} (mobile)`])
    expectEveryWay(field({ type: 'phone' }), 'en-US', text, number.number);
  for (const text of [number.formatNational(), international, link])
    expectEveryWay(field({ type: phoneType({ country }) }), 'en-US', text, number.number);
});

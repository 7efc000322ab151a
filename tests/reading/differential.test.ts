// One text never gives two different valid values, whichever way it comes in.
import { field, FieldType, patternMask } from '@fieldwright/core';
import { phoneType } from '@fieldwright/core/phone';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../stories/support/samples.ts';
import { byKeys, byPaste, byPost, everyWay } from '../support/ways-in.ts';
import { LOCALES } from './locales.ts';

const RUNS = Number(process.env.READING_RUNS ?? 400);

const digits = (least, most) =>
  fc.string({
    unit: fc.constantFrom(...Array.from('0001123456789')),
    minLength: least,
    maxLength: most,
  });

const among = (words) => fc.constantFrom(...words.split('|'));

const STRAYS = among(' |-|.|,|/|:|+|(|)|x|k|\n|\u200b|\ufe0f|ー|５|٣|#|%| ext. |Code: |½');

/** Groups of digits, with some pieces between them and around them. */
const groups = (piece, sizes = digits(1, 4)) => {
  const edge = fc.oneof({ weight: 3, arbitrary: fc.constant('') }, piece, STRAYS);
  const gap = fc.oneof({ weight: 6, arbitrary: piece }, STRAYS);
  return fc
    .tuple(edge, sizes, fc.array(fc.tuple(gap, sizes), { maxLength: 3 }), edge)
    .map((parts) => parts.flat(2).join(''));
};

/** A valid text with a few characters put in or taken out. */
const nearly = (...texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.oneof(STRAYS, digits(0, 2))), { maxLength: 3 }),
    )
    .map(([text, slips]) =>
      slips.reduce((slipped, [place, removed, added]) => {
        const at = place % (slipped.length + 1);
        return slipped.slice(0, at) + added + slipped.slice(at + removed);
      }, text),
    );

const AMOUNTS = groups(
  among(".|.|,|,| |'|٫|٬|-|:|,-|$|€| kr|M|万|E+|USD "),
  fc.oneof(digits(1, 4), digits(3, 3), digits(2, 2)),
);

const DATES = fc.oneof(
  groups(
    among('/|/|.|-|-| |. | Mar |March |T|:|年|月|th '),
    fc.oneof(among('3|9|03|09|12|17|20|31|2028|2009|1398|2571|1066|117'), digits(1, 8)),
  ),
  nearly('20090317', '17032009', '2009-03-17', '9/3/2028 0:00', 'Mar 9, 2028', '12/49', '2049-12'),
);

const amount = (options) => [field({ type: 'currency', ...options }), AMOUNTS];
const code = (options, ...texts) => [field(options), nearly(...texts)];

const KINDS = {
  ...Object.fromEntries(
    Object.values(FieldType)
      .filter((type) => field({ type }).mask)
      .map((type) => [type, code({ type }, SAMPLES[type].entered, SAMPLES[type].text)]),
  ),
  currency: amount(),
  'signed currency': amount({ currency: 'SEK', min: -Infinity }),
  'no decimals': amount({ currency: 'JPY' }),
  'three decimals': amount({ currency: 'KWD' }),
  decimal: [field({ type: 'decimal', min: -Infinity }), AMOUNTS],
  integer: [field({ type: 'integer' }), AMOUNTS],
  'signed integer': [field({ type: 'integer', min: -Infinity }), AMOUNTS],
  'minor units': amount({ currency: 'KWD', valueAs: 'minorUnits', min: -Infinity }),
  date: [field({ type: 'date' }), DATES],
  month: [field({ type: 'date', displayFormat: 'MM/yyyy' }), DATES],
  cardExpiry: [field({ type: 'cardExpiry' }), DATES],
  stateUs: code({ type: 'stateUs' }, 'NY', 'New York', 'Maine', 'North Dakota'),
  phoneUs: code({ type: 'phoneUs' }, '+1 202 555 0143', '(202) 555-0143 x12', '0012025550143'),
  phoneBr: code({ type: 'phoneBr' }, '+55 41 93333-3333', '041 3333-3333', '5541933333333'),
  'German phone': code({ type: phoneType({ country: 'DE' }) }, '089 456780', '+49 (0)89 456780'),
  prefixed: code({ mask: patternMask('+1 (###) ###-####') }, '+1 415 555 0143', '4155550143'),
};

function expectOneValue(outcomes) {
  const values = new Set(outcomes.flatMap(({ value }) => value ?? []));
  const shown = outcomes.map(({ text, value }) => `${text} is ${value}`).join(', and ');
  expect(values.size, `${shown}`).toBeLessThan(2);
}

const locales = fc.constantFrom(...LOCALES);

describe.each(Object.entries(KINDS))(
  '%s',
  { timeout: 30_000 * (RUNS / 400) },
  (_name, [spec, texts]) => {
    it('typed, pasted and posted', () => {
      let validCount = 0;
      const property = fc.property(locales, texts, (locale, text) => {
        const outcomes = everyWay(spec, locale, text);
        validCount += Number(outcomes.every(({ value }) => value !== undefined));
        expectOneValue(outcomes);
      });
      fc.assert(property, { seed: 11, numRuns: RUNS });
      expect(validCount).toBeGreaterThan(0);
    });

    it('with its middle typed last', () => {
      let comparedCount = 0;
      const property = fc.property(locales, texts, fc.nat(), fc.nat(), (locale, text, one, two) => {
        const [start, end] = [one, two].map((at) => at % (text.length + 1)).sort((a, b) => a - b);
        const ends = text.slice(0, start) + text.slice(end);
        // The place for the caret is known only where the ends show as they were typed.
        const from = { text: byKeys(spec, locale, ends).text, start, end: start };
        const typed = byKeys(spec, locale, text.slice(start, end), from);
        if (from.text !== ends || typed.refusal) return;
        comparedCount++;
        expectOneValue([typed, byPost(spec, locale, text)]);
      });
      fc.assert(property, { seed: 14, numRuns: RUNS });
      expect(comparedCount).toBeGreaterThan(0);
    });

    it('typed and pasted into the middle of another', () => {
      const places = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 2, 5));
      const pieces = fc.tuple(texts, fc.nat(4), fc.integer({ min: 2, max: 8 }));
      const property = fc.property(
        locales,
        texts,
        places,
        pieces,
        (locale, other, place, piece) => {
          const { text } = byPaste(spec, locale, other);
          const start = place[0] % (text.length + 1);
          const from = { text, start, end: Math.min(text.length, start + place[1]) };
          const part = piece[0].slice(piece[1], piece[1] + piece[2]);
          const outcomes = [byKeys, byPaste].map((way) => way(spec, locale, part, from));
          // Keys can't know that a whole code is coming, or how much of a text will fit.
          const replacesAll = outcomes[1].text === byPaste(spec, locale, part).text;
          fc.pre(!!part && !replacesAll && !outcomes.some(({ refusal }) => refusal));
          expectOneValue(outcomes);
        },
      );
      fc.assert(property, { seed: 12, numRuns: RUNS / 4 });
    });
  },
);

it(
  'an amount typed over the whole part of another is read as it is by itself',
  () => {
    const spec = field({ type: 'currency' });
    const property = fc.property(locales, AMOUNTS, (locale, written) => {
      const text = spec.mask.toText('5', locale);
      const outcomes = [
        byKeys(spec, locale, written, { text, start: 0, end: 1 }),
        byPaste(spec, locale, written, { text, start: 0, end: 1 }),
      ].filter((outcome) => outcome.text !== text);
      expectOneValue([
        byPost(spec, locale, written),
        ...outcomes.filter(({ refusal }) => !refusal),
      ]);
    });
    fc.assert(property, { seed: 13, numRuns: 5 * RUNS });
  },
  30_000 * (RUNS / 400),
);

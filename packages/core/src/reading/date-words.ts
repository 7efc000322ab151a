// The words that may stand in a date: months, weekdays and eras, and those that only join them.
import { DEFAULT_LOCALE, orDefault } from '../support/locale.ts';
import { remember } from '../support/remember.ts';
import { foldForSearch } from '../text/search.ts';
import type { Era } from './calendars.ts';

/** What a word may mean. `mar` is both a month and a weekday in Spanish. One that only joins has none. */
export interface DateWord {
  readonly month?: number;
  /** Sunday is 0. */
  readonly weekday?: number;
  readonly era?: Era;
}

type Entry = readonly [word: string, meaning: DateWord];

/** Letters alone, so that case, accents, spaces and the points of abbreviations make no difference. */
const fold = (text: string) => foldForSearch(text).replace(/[^\p{L}\p{M}]|\u0640|\u093c/gu, '');

const ERAS: Partial<Record<Era, string>> = {
  gregorian: 'AD CE م ميلادي میلادی ค.ศ. 公元 西元 西暦',
  buddhist: 'BE พ.ศ.',
  persian: 'AP ه.ش ش',
  islamic: 'AH هـ',
  roc: '民國 民国 中華民國',
  reiwa: '令和',
  heisei: '平成',
  showa: '昭和',
  taisho: '大正',
  meiji: '明治',
};

const JAPANESE_INITIALS: readonly Entry[] = [
  ['R', { era: 'reiwa' }],
  ['H', { era: 'heisei' }],
  ['S', { era: 'showa' }],
];

/** Endings of ordinals, and small words that `Intl` does not write in every runtime. */
const JOINERS =
  'st nd rd th the of on at date due exp expires valid thru er le de del el o a e den dem am ter r roku kl г года ngày tháng năm 年 月 日 号 號 년 월 일';

/** Languages whose months are read in any locale, where they clash with none of its own words. */
const NEIGHBOURS = ['de', 'fr', 'es', 'it', 'pt', 'nl'];

/** Arabic has other names for the months in the Levant and the Maghreb. */
const ARABIC_NEIGHBOURS = ['ar-EG', 'ar-SY', 'ar-MA', 'ar-DZ'];

/** The parts of some days of 2001, which began on a Monday. A fraction of a day gives the hour. */
function partsOf(locale: string, options: Intl.DateTimeFormatOptions, days: readonly number[]) {
  const formatter = new Intl.DateTimeFormat(orDefault(locale), {
    calendar: 'gregory',
    timeZone: 'UTC',
    ...options,
  });
  return days.map((day) => formatter.formatToParts(Date.UTC(2001, 0, 0, 24 * day)));
}

const namesOf = (type: string, dates: readonly Intl.DateTimeFormatPart[][]) =>
  dates.map((parts) => parts.find((part) => part.type === type)?.value ?? '');

const MONTHLY = Array.from({ length: 12 }, (_month, index) => 15 + 30 * index);

const WEEKLY = [7, 8, 9, 10, 11, 12, 13];

/** Many languages have one form for a month by itself, and another after a day. */
const monthsOf = (locale: string, month: 'long' | 'short'): Entry[] =>
  [{ month }, { month, day: 'numeric', year: 'numeric' } as const].flatMap((options) =>
    namesOf('month', partsOf(locale, options, MONTHLY)).map(
      // In `tháng 3` the number is the month, and the word only joins.
      (name, index): Entry => [name, /\p{N}/u.test(name) ? {} : { month: index + 1 }],
    ),
  );

const persianMonthsOf = (locale: string): Entry[] =>
  namesOf(
    'month',
    partsOf(
      locale,
      { month: 'long', calendar: 'persian' },
      MONTHLY.map((day) => day + 80),
    ),
  ).map((name, index) => [name, { month: index + 1, era: 'persian' }]);

const WITH_WEEKDAY: readonly Intl.DateTimeFormatOptions[] = [
  { weekday: 'long' },
  { weekday: 'short' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { dateStyle: 'full' },
];

const weekdaysOf = (locale: string): Entry[] =>
  WITH_WEEKDAY.flatMap((options) =>
    namesOf('weekday', partsOf(locale, options, WEEKLY)).map((name, weekday): Entry => [
      name,
      { weekday },
    ]),
  );

const WITH_JOINERS: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'medium' },
  { dateStyle: 'medium' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { day: 'numeric', month: 'numeric', year: 'numeric', hour: 'numeric', minute: 'numeric' },
];

/** They differ by month, as `de` and `d’` do in Catalan, and by the time of day. */
const joinersOf = (locale: string): Entry[] =>
  WITH_JOINERS.flatMap((options) =>
    partsOf(
      locale,
      options,
      MONTHLY.map((day, index) => day + index / 12),
    ).flat(),
  )
    .filter(({ type }) => type === 'literal' || type === 'dayPeriod' || type === 'era')
    .flatMap(({ value }) => value.split(/\s/).map((word): Entry => [word, {}]));

/** `Sept`, `Tues` and `Febr`: any start of a name, of three letters or more, that is of no other. */
function abbreviationsOf(names: readonly Entry[]): Entry[] {
  const starts = new Map<string, DateWord | undefined>();
  for (const [name, meaning] of names) {
    const folded = /^[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}]/u.test(name) ? fold(name) : '';
    for (let length = 3; length < folded.length; length++) {
      const start = folded.slice(0, length);
      const other = starts.has(start) ? starts.get(start) : meaning;
      const isAlike = other?.month === meaning.month && other?.weekday === meaning.weekday;
      starts.set(start, isAlike ? meaning : undefined);
    }
  }
  return [...starts].flatMap(([start, meaning]): Entry[] => (meaning ? [[start, meaning]] : []));
}

const wordsOfLanguage = remember((locale: string) => {
  const [months, weekdays] = [monthsOf(locale, 'long'), weekdaysOf(locale)];
  return {
    exact: [...months, ...monthsOf(locale, 'short'), ...weekdays, ...joinersOf(locale)],
    shortened: [...abbreviationsOf(months), ...abbreviationsOf(weekdays)],
  };
});

const vocabularyOf = remember((locale: string) => {
  const [own, english] = [wordsOfLanguage(locale), wordsOfLanguage(DEFAULT_LOCALE)];
  const others: Entry[] = [
    ...(/^(fa|ps)\b/.test(locale) ? persianMonthsOf(locale) : []),
    ...(/^ja\b/.test(locale) ? JAPANESE_INITIALS : []),
    ...english.exact,
    ...own.shortened,
    ...english.shortened,
    ['Mrz', { month: 3 }],
    ...(/^ar\b/.test(locale) ? ARABIC_NEIGHBOURS : NEIGHBOURS).flatMap((each) =>
      monthsOf(each, 'long'),
    ),
    ...Object.entries(ERAS).flatMap(([era, words]) =>
      words.split(' ').map((word): Entry => [word, { era: era as Era }]),
    ),
    ...JOINERS.split(' ').map((word): Entry => [word, {}]),
  ];
  const vocabulary = new Map<string, DateWord>();
  for (const [word, meaning] of own.exact)
    vocabulary.set(fold(word), { ...meaning, ...vocabulary.get(fold(word)) });
  for (const [word, meaning] of others) {
    const known = vocabulary.get(fold(word));
    if (!known) vocabulary.set(fold(word), meaning);
    // The French `mar` is a weekday, and may yet be an English March.
    else if (known.weekday !== undefined && meaning.month && !meaning.era)
      vocabulary.set(fold(word), { month: meaning.month, ...known });
  }
  return vocabulary;
});

// Room for a weekday and a month in any language. More would only cost a server time.
const MOST_WORDS = 7;
const MOST_LETTERS = 48;

/** One way to make up the rest of a stretch from known words. The cheapest is taken. */
interface Split {
  readonly words: readonly DateWord[];
  readonly cost: number;
}

/** The words of a stretch between a date's numbers, or nothing if one is unknown. */
export function readDateWords(text: string, locale: string): readonly DateWord[] | undefined {
  const written = text.match(/\S+/g) ?? [];
  if (written.length > MOST_WORDS || written.join('').length > MOST_LETTERS) return undefined;
  let letters = '';
  const wordEnds = new Set(written.map((word) => (letters += fold(word)).length));
  if (!letters) return [];
  const vocabulary = vocabularyOf(locale);
  // A name may hold spaces, and some scripts have none, so a space is only the likeliest end of a word.
  const from = new Map<number, Split>([[letters.length, { words: [], cost: 0 }]]);
  for (let start = letters.length - 1; start >= 0; start--) {
    for (const [end, rest] of from) {
      const word = vocabulary.get(letters.slice(start, end));
      const cost = rest.cost + (wordEnds.has(end) ? 1 : 10);
      if (word && cost < (from.get(start)?.cost ?? Infinity))
        from.set(start, { words: [word, ...rest.words], cost });
    }
  }
  return from.get(0)?.words;
}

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

interface Entry {
  readonly word: string;
  readonly meaning: DateWord;
}

const joiner = (word: string): Entry => ({ word, meaning: {} });

/** All but letters and their marks. The Arabic tatweel only stretches a word, and the nukta is often left out. */
const IGNORED = /[^\p{L}\p{M}]|\u0640|\u093c/gu;

/** Letters alone, so that case, accents, spaces and the points of abbreviations make no difference. */
const fold = (text: string) => foldForSearch(text).replace(IGNORED, '');

const ERAS: readonly { era: Era; words: string }[] = [
  { era: 'gregorian', words: 'AD CE م ميلادي میلادی ค.ศ. 公元 西元 西暦' },
  { era: 'buddhist', words: 'BE พ.ศ.' },
  { era: 'persian', words: 'AP ه.ش ش' },
  { era: 'islamic', words: 'AH هـ' },
  { era: 'roc', words: '民國 民国 中華民國' },
  { era: 'reiwa', words: '令和' },
  { era: 'heisei', words: '平成' },
  { era: 'showa', words: '昭和' },
  { era: 'taisho', words: '大正' },
  { era: 'meiji', words: '明治' },
];

const JAPANESE_INITIALS: readonly Entry[] = [
  { word: 'R', meaning: { era: 'reiwa' } },
  { word: 'H', meaning: { era: 'heisei' } },
  { word: 'S', meaning: { era: 'showa' } },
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

/** A day in the middle of each month. */
const MONTHLY = Array.from({ length: 12 }, (_month, index) => 15 + 30 * index);

/** A week that starts on a Sunday. */
const WEEKLY = [7, 8, 9, 10, 11, 12, 13];

/** Many languages have one form for a month by itself, and another after a day. */
const monthsOf = (locale: string, month: 'long' | 'short'): Entry[] =>
  [{ month }, { month, day: 'numeric', year: 'numeric' } as const].flatMap((options) =>
    namesOf('month', partsOf(locale, options, MONTHLY)).map(
      // In `tháng 3` the number is the month, and the word only joins.
      (word, index) =>
        /\p{N}/u.test(word) ? joiner(word) : { word, meaning: { month: index + 1 } },
    ),
  );

/** The day of the Gregorian year on which the Persian one begins. */
const NOWRUZ = 80;

const persianMonthsOf = (locale: string): Entry[] =>
  namesOf(
    'month',
    partsOf(
      locale,
      { month: 'long', calendar: 'persian' },
      MONTHLY.map((day) => day + NOWRUZ),
    ),
  ).map((word, index) => ({ word, meaning: { month: index + 1, era: 'persian' } }));

const WITH_WEEKDAY: readonly Intl.DateTimeFormatOptions[] = [
  { weekday: 'long' },
  { weekday: 'short' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { dateStyle: 'full' },
];

const weekdaysOf = (locale: string): Entry[] =>
  WITH_WEEKDAY.flatMap((options) =>
    namesOf('weekday', partsOf(locale, options, WEEKLY)).map((word, weekday) => ({
      word,
      meaning: { weekday },
    })),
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
    .flatMap(({ value }) => value.split(/\s/).map(joiner));

const IN_AN_ALPHABET = /^[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}]/u;

/** `Sept`, `Tues` and `Febr`: any start of a name, of three letters or more, that is of no other. */
function abbreviationsOf(names: readonly Entry[]): Entry[] {
  const starts = new Map<string, DateWord | undefined>();
  for (const { word, meaning } of names) {
    const folded = IN_AN_ALPHABET.test(word) ? fold(word) : '';
    for (let length = 3; length < folded.length; length++) {
      const start = folded.slice(0, length);
      const other = starts.has(start) ? starts.get(start) : meaning;
      const isAlike = other?.month === meaning.month && other?.weekday === meaning.weekday;
      starts.set(start, isAlike ? meaning : undefined);
    }
  }
  return [...starts].flatMap(([word, meaning]) => (meaning ? [{ word, meaning }] : []));
}

const wordsOfLanguage = remember((locale: string) => {
  const months = monthsOf(locale, 'long');
  const weekdays = weekdaysOf(locale);
  return {
    exact: [...months, ...monthsOf(locale, 'short'), ...weekdays, ...joinersOf(locale)],
    shortened: [...abbreviationsOf(months), ...abbreviationsOf(weekdays)],
  };
});

const vocabularyOf = remember((locale: string) => {
  const own = wordsOfLanguage(locale);
  const english = wordsOfLanguage(DEFAULT_LOCALE);
  const others: Entry[] = [
    ...(/^(fa|ps)\b/.test(locale) ? persianMonthsOf(locale) : []),
    ...(/^ja\b/.test(locale) ? JAPANESE_INITIALS : []),
    ...english.exact,
    ...own.shortened,
    ...english.shortened,
    { word: 'Mrz', meaning: { month: 3 } },
    ...(/^ar\b/.test(locale) ? ARABIC_NEIGHBOURS : NEIGHBOURS).flatMap((each) =>
      monthsOf(each, 'long'),
    ),
    ...ERAS.flatMap(({ era, words }) =>
      words.split(' ').map((word) => ({ word, meaning: { era } })),
    ),
    ...JOINERS.split(' ').map(joiner),
  ];
  const vocabulary = new Map<string, DateWord>();
  for (const { word, meaning } of own.exact)
    vocabulary.set(fold(word), { ...meaning, ...vocabulary.get(fold(word)) });
  for (const { word, meaning } of others) {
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

const COST_AT_SPACE = 1;
const COST_IN_WORD = 10;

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
  const wordEnds = new Set<number>();
  for (const word of written) {
    letters += fold(word);
    wordEnds.add(letters.length);
  }
  if (!letters) return [];
  const vocabulary = vocabularyOf(locale);
  // A name may hold spaces, and some scripts have none, so a space is only the likeliest end of a word.
  const from = new Map<number, Split>([[letters.length, { words: [], cost: 0 }]]);
  for (let start = letters.length - 1; start >= 0; start--) {
    for (const [end, rest] of from) {
      const word = vocabulary.get(letters.slice(start, end));
      const cost = rest.cost + (wordEnds.has(end) ? COST_AT_SPACE : COST_IN_WORD);
      if (word && cost < (from.get(start)?.cost ?? Infinity))
        from.set(start, { words: [word, ...rest.words], cost });
    }
  }
  return from.get(0)?.words;
}

import { formatSize, nameTypes, type FileKind } from '../support/file-words.ts';
import { formatDate, formatList, formatNumber, listable } from '../support/intl.ts';
import type {
  AllMessageParams,
  Cause,
  RefusalReason,
  SetName,
  SetParams,
  TextUnit,
} from '../support/message-params.ts';
import { resolve, type Message, type Translation } from '../support/messages.ts';
import { prefaced } from '../support/sentence.ts';

/** A counted noun by plural category. `#` stands for the number. */
type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

type Noun = 'character' | 'byte' | 'word' | 'line' | 'item' | 'file' | 'year';

/** One language as data. In its texts, `{0}` and `{1}` stand for what `SLOTS` gives. */
export interface Phrasebook {
  locale: string;
  /** In a language with cases, each text that counts must take the case that these are in. */
  nouns: Record<Noun, Forms>;
  sets: Record<SetName | 'listed' | 'unnamed', string>;
  fileKinds: Record<FileKind, string>;
  reasons: Record<RefusalReason, string>;
  causes: Record<Cause, string>;
  /** What stands for each digit of the day, the month and the year in a placeholder. */
  dateLetters: Record<'D' | 'M' | 'Y', string>;
  /** The pieces that some texts are built from, or that take their place. */
  parts: Record<
    | 'atLeast'
    | 'atMost'
    | 'exactly'
    | 'range'
    | 'noneOfSet'
    | 'unlisted'
    | 'orElse'
    | 'noDecimals'
    | 'fullStop',
    string
  >;
  /** Stricter than a user's `Translation`: a shipped language has the added keys too. */
  texts: Record<keyof AllMessageParams, string>;
}

// One pass with a function, so that a `{1}` or a `$&` in someone's text stays as it is.
const fill = (text: string, slots: readonly string[]) =>
  text.replace(/\{(\d)\}/g, (_slot, index: string) => slots[Number(index)]!);

function createWords(
  { locale: language, nouns, sets, fileKinds, parts, reasons, causes, dateLetters }: Phrasebook,
  locale: string,
) {
  const number = (value: number | string) => formatNumber(value, locale);
  const count = (value: number, noun: Noun) => {
    // The words are this language's, whatever locale the numbers are written for.
    const category = new Intl.PluralRules(language).select(value);
    return (nouns[noun][category] ?? nouns[noun].other).replace('#', number(value));
  };
  return {
    number,
    count,
    size: (bytes: number) => formatSize(bytes, locale),
    fileTypes: (accept: readonly string[]) =>
      formatList(nameTypes(accept, fileKinds), language, 'disjunction'),
    date: (date: string) => formatDate(date, locale),
    choices: (values: readonly unknown[]) =>
      formatList(listable(values) ?? [], language, 'disjunction'),
    length: (value: number, unit: TextUnit) =>
      count(value, unit === 'byte' || unit === 'word' || unit === 'line' ? unit : 'character'),
    set({ sets: names, characters }: SetParams, type: 'conjunction' | 'disjunction') {
      const words = names.map((name) => sets[name]);
      if (characters) words.push(fill(sets.listed, [characters]));
      return formatList(words, language, type) || sets.unnamed;
    },
    range(min: number, max: number | undefined) {
      if (max === undefined) return fill(parts.atLeast, [number(min)]);
      if (min === max) return fill(parts.exactly, [number(max)]);
      return min ? fill(parts.range, [min, max].map(number)) : fill(parts.atMost, [number(max)]);
    },
    reason: (reason: RefusalReason, cause?: Cause) => (cause ? causes[cause] : reasons[reason]),
    dateFormat: (format: string) =>
      format.replace(/[DMY]/g, (letter) => dateLetters[letter as 'D']),
    alternatives: (messages: readonly string[]) => messages.join(parts.orElse),
  };
}

type Slots = {
  [Key in keyof AllMessageParams]?: (
    params: AllMessageParams[Key],
    words: ReturnType<typeof createWords>,
  ) => string[];
};

const quoted = ({ text }: { text: string }) => [text];

const ofFile = ({ name }: { name: string }) => [name];

const SLOTS: Slots = {
  oneOf: ({ values }, words) => [words.choices(values)],
  or: ({ messages }, words) => [words.alternatives(messages)],
  minCount: ({ min }, words) => [words.count(min, 'item')],
  maxCount: ({ max }, words) => [words.count(max, 'item')],
  exactCount: ({ count }, words) => [words.count(count, 'item')],
  greaterThan: ({ min }, words) => [words.number(min)],
  atLeast: ({ min }, words) => [words.number(min)],
  smallerThan: ({ max }, words) => [words.number(max)],
  atMost: ({ max }, words) => [words.number(max)],
  between: ({ min, max }, words) => [min, max].map(words.number),
  minLength: ({ min, unit }, words) => [words.length(min, unit)],
  maxLength: ({ max, unit }, words) => [words.length(max, unit)],
  ofLength: ({ length, unit }, words) => [words.length(length, unit)],
  contains: quoted,
  startsWith: quoted,
  endsWith: quoted,
  equalsIgnoringCase: quoted,
  tagAdd: quoted,
  tagRemove: quoted,
  tagsAdded: quoted,
  tagsRemoved: quoted,
  tagsHeld: quoted,
  tagsChosen: quoted,
  containsCharacters: (params, words) => [
    words.set(params, 'disjunction'),
    words.range(params.min, params.max),
  ],
  onlyCharacters: (params, words) => [words.set(params, 'conjunction')],
  isURL: ({ schemes }) => [`${schemes.includes('https') ? 'https' : schemes[0]}://example.com`],
  suggestEmail: ({ suggestion }) => [suggestion],
  onOrAfter: ({ date }, words) => [words.date(date)],
  onOrBefore: ({ date }, words) => [words.date(date)],
  minAge: ({ years }, words) => [words.count(years, 'year')],
  fileType: ({ name, accept }, words) => [name, words.fileTypes(accept)],
  fileSize: ({ name, max }, words) => [name, words.size(max)],
  fileEmpty: ofFile,
  fileNotSent: ofFile,
  fileFolder: ofFile,
  fileDuplicate: ofFile,
  fileExtra: ({ name, max }, words) => [name, words.count(max, 'file')],
  filesRefused: ({ count }, words) => [words.number(count)],
  minFiles: ({ min }, words) => [words.count(min, 'file')],
  maxFiles: ({ max }, words) => [words.count(max, 'file')],
  fileAdded: ofFile,
  filesAdded: ({ count }, words) => [words.number(count)],
  fileRemoved: ofFile,
  removeFileButton: ofFile,
  fitsMask: ({ format }) => [format],
  isAmount: ({ example, locale }, words) => [
    locale ? formatNumber(example, locale) : words.number(example),
  ],
  maxDecimals: ({ max }, words) => [words.number(max)],
  maxDigits: ({ max }, words) => [words.number(max)],
  hasRealDay: ({ max }) => [String(max)],
  maskRefused: ({ reason }, words) => [words.reason(reason)],
  maskCut: ({ reason, cause }, words) => [words.reason(reason, cause)],
  datePlaceholder: ({ format }, words) => [words.dateFormat(format)],
  cardExpiryPlaceholder: ({ format }, words) => [words.dateFormat(format)],
  limitDescription: ({ limit, unit }, words) => [words.length(limit, unit)],
  limitRemaining: ({ count, unit }, words) => [words.length(count, unit)],
  limitExceeded: ({ count, unit }, words) => [words.length(count, unit)],
  limitRefused: ({ limit, unit }, words) => [words.length(limit, unit)],
  limitCut: ({ limit, unit }, words) => [words.length(limit, unit)],
};

/** A few messages need another sentence for some parameters. */
function chooseText({ texts, parts }: Phrasebook, key: keyof AllMessageParams, params: object) {
  if (key === 'oneOf' && !listable((params as AllMessageParams['oneOf']).values))
    return parts.unlisted;
  if (key === 'containsCharacters' && (params as AllMessageParams['containsCharacters']).max === 0)
    return parts.noneOfSet;
  if (key === 'maxDecimals' && !(params as AllMessageParams['maxDecimals']).max)
    return parts.noDecimals;
  return texts[key];
}

/** The messages that begin with their cause, where one is known. */
const EXPLAINED = [
  'isAmount',
  'isFullDate',
  'isFullMonth',
  'isEmail',
  'isPhone',
  'isPhoneUs',
  'isPhoneBr',
  'isPhoneNumber',
  'isZipCode',
  'isSsn',
  'isCpf',
  'isCep',
] as const satisfies (keyof AllMessageParams)[];

export function toTranslation(book: Phrasebook): Translation {
  const messages: Record<string, unknown> = { ...book.texts };
  for (const [key, slots] of Object.entries(SLOTS)) {
    messages[key] = (params: never, locale: string) =>
      fill(
        chooseText(book, key as keyof AllMessageParams, params),
        slots(params, createWords(book, locale)),
      );
  }
  for (const key of EXPLAINED) {
    const advice = messages[key] as Message;
    messages[key] = (params: { cause?: Cause }, locale: string) =>
      prefaced(
        params.cause && book.causes[params.cause],
        resolve(advice, params, { locale }),
        book.parts.fullStop,
      );
  }
  return { locale: book.locale, messages: messages as Translation['messages'] };
}

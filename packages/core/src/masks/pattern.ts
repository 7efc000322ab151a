import type { CodeReading } from '../reading/code.ts';
import { textRule, type Rule } from '../rules/rule.ts';
import { checkChoice } from '../support/check-option.ts';
import { remember } from '../support/remember.ts';
import { isText, toList, type OneOrMany } from '../support/values.ts';
import { showBreaks } from '../text/plain.ts';
import type { Mask } from './mask.ts';
import { findCode } from './pattern-code.ts';
import { editPattern, isUnread, type Entry, type PatternSettings } from './pattern-edit.ts';
import { DIGIT, isSlot, LETTER, toCells } from './pattern-layout.ts';
import { charactersOf, createReader } from './pattern-reader.ts';
import { objectionTo } from './pattern-splice.ts';
import { clip } from './splice.ts';

/** One pattern; a list, of which the first that fits is used; or a function of the characters entered. */
export type Pattern = OneOrMany<string> | ((characters: string) => string);

/** The options of `patternMask`. */
export interface PatternOptions {
  /** Tokens of your own, each with a pattern for one character: `{ H: /[0-9a-f]/i }`. */
  tokens?: Readonly<Record<string, RegExp>> | undefined;
  /** Changes each character as it comes in. `uppercased` is one such. */
  transform?: ((character: string) => string) | undefined;
  /** Rewrites the characters of a whole paste, autofill or value, to drop a prefix, say. */
  clean?: ((characters: string) => string) | undefined;
  /** What becomes of a paste that is too long. It is cut by default, unless the pattern starts with a dialling code. */
  overflow?: 'cut' | 'reject' | undefined;
  /** Makes the value the same as the text. */
  keepsSeparators?: boolean | undefined;
  /** Take the place of the rule that every slot is filled. */
  rules?: OneOrMany<Rule> | undefined;
}

/** A text may be this many times as long as its pattern, and have a label besides. */
const ROOM_FOR_SEPARATORS = 3;
const ROOM_FOR_LABEL = 30;

const STARTS_WITH_DIALLING_CODE = /^\W*\+\d/;

/** What a built-in type knows of its codes, beyond their pattern. */
export interface CodeKind {
  /** Finds the code in a text. `byPattern` is how any other code is found. */
  readonly find?: (
    text: string,
    byPattern: (text: string) => CodeReading | undefined,
  ) => CodeReading | undefined;
  /** Tells a whole code from a part of one. By default, it fills a pattern. */
  readonly isWhole?: (characters: string) => boolean;
  /** By default, a whole code replaces characters that it has no room beside. */
  readonly replaces?: PatternSettings['replaces'];
  /** By default, typing goes on past a stray letter anywhere. */
  readonly forgivesSlip?: PatternSettings['forgivesSlip'];
  /** The length of the longest pattern, where that is a function. */
  readonly longest?: number;
}

/**
 * `#` is a digit, `A` a letter and `*` either. Anything else, or a token after a backslash, is
 * shown as it is once a character follows it. The value is the characters alone.
 */
export function patternMask(pattern: Pattern, options?: PatternOptions): Mask {
  return codeMask(pattern, options).mask;
}

/** A pattern's mask, and a test of whether a text is its characters and nothing more. */
export function codeMask(
  pattern: Pattern,
  options: PatternOptions = {},
  kind: CodeKind = {},
): { mask: Mask; isReadable: (text: string) => boolean } {
  const { clean, overflow } = options;
  const tokens = { '#': DIGIT, A: LETTER, '*': /\d|\p{L}\p{M}*/u, ...options.tokens };
  const patternsFor = (characters: string) =>
    toList(typeof pattern === 'function' ? pattern(characters) : pattern);
  const [first] = patternsFor('');
  if (!isText(first)) throw new TypeError("Call patternMask with a pattern, such as '##-##'.");
  checkChoice('overflow', overflow, ['cut', 'reject']);

  const cellsOf = remember((each: string) => toCells(each, tokens));
  const reader = createReader(
    (characters) => patternsFor(characters.join('')).map((each) => cellsOf(each)),
    Object.values(tokens),
    options.transform,
  );
  const { arrange, scan, scanWhole } = reader;

  const fillsPattern = (characters: string) => arrange(charactersOf(scan(characters))).isComplete;
  const { isWhole = fillsPattern, find = (text, byPattern) => byPattern(text) } = kind;
  const byPattern = (text: string) => findCode(text, reader, isWhole);
  const read = (text: string): Entry | undefined => {
    const reading = find(clip(text), byPattern);
    if (!reading) return undefined;
    const written = charactersOf(scanWhole(reading.code));
    const characters = clean ? charactersOf(scan(clean(written.join('')))) : written;
    return { characters, omitted: reading.omitted };
  };
  // A post must not make a server read through texts that are far longer than any code.
  const longest =
    kind.longest ??
    (typeof pattern === 'function'
      ? Infinity
      : Math.max(...toList(pattern).map(({ length }) => length)));
  const isTooLong = (text: string) =>
    text.length > longest && text.trim().length > ROOM_FOR_SEPARATORS * longest + ROOM_FOR_LABEL;
  const settings: PatternSettings = {
    reader,
    read,
    replaces:
      kind.replaces ??
      ((pasted, rest) => isWhole(pasted) && !arrange(charactersOf(scan(rest + pasted))).fits),
    forgivesSlip: kind.forgivesSlip ?? (() => true),
    // Cut to size behind a dialling code, another country's number could pass for a local one.
    rejects: overflow ? overflow === 'reject' : STARTS_WITH_DIALLING_CODE.test(first),
  };

  /** Text that has no characters, some that don't fit, or more than a code, stays as it is. */
  const convert = (text: string, to: 'text' | 'characters') => {
    const isShown = to === 'text';
    const entry = isTooLong(text) ? undefined : read(text);
    if (!entry || isUnread(entry)) return isShown ? showBreaks(text) : text;
    const layout = arrange(entry.characters);
    return (layout.fits && (isShown ? layout.text : entry.characters.join(''))) || text;
  };
  // A value holds none of the pattern's own digits, so it is read as if they stood before it.
  const show = (value: string) => {
    if (isTooLong(value)) return convert(value, 'text');
    const characters = charactersOf(scan(clip(value)));
    const { text, fits } = arrange(characters);
    return convert(fits && characters.join('') === value ? text : value, 'text');
  };
  const toValue = (text: string) => convert(text, options.keepsSeparators ? 'text' : 'characters');

  const format = first.replace(/\\(.)|#/g, (_token, literal?: string) => literal ?? '0');
  const isComplete = (value: string) => {
    const entry = isTooLong(value) ? undefined : read(show(value));
    return !!entry && !isUnread(entry) && arrange(entry.characters).isComplete;
  };
  const isReadable = (text: string) => {
    const entry = isTooLong(text) ? undefined : read(text);
    const offered = entry?.characters ?? [];
    return (
      !isUnread(entry) && !!offered.length && !objectionTo({ head: [], offered, tail: [] }, reader)
    );
  };
  const { rules = textRule('fitsMask', isComplete, `Use the format ${format}`, { format }) } =
    options;
  const isNumeric = reader
    .candidates([])
    .flat()
    .every((cell) => !isSlot(cell) || cell === DIGIT);
  const mask: Mask = {
    toValue,
    toText: show,
    edit: (before, proposed) => editPattern(before, proposed, settings),
    placeholder: () => format,
    inputMode: isNumeric ? 'numeric' : undefined,
    dir: 'ltr',
    '~mask': { normalize: (value) => toValue(show(value)), rules: toList(rules) },
  };
  return { mask, isReadable };
}

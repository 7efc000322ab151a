// Texts that are built to hurt.
type Parts = readonly [start: string, repeated: string, end: string];

/** Long runs that nearly match, and fail at the last moment. */
const NEAR_MISSES: Parts[] = [
  ['', 'a', '\0'],
  ['', 'a', '@'],
  ['', 'a.', '@'],
  ['a@', 'a-', '!'],
  ['a@', 'a.', '!'],
  ['https://', 'a.', '!'],
  ['https://example.org/', '%', ''],
  ['https://', 'üé山', ''],
  ['', '1', 'x'],
  ['', '0', 'x'],
  ['1.', '0', '1'],
  ['1e', '9', ''],
  ['', '1 ', 'x'],
  ['', '(1', ''],
  ['a:', '1', 'x'],
  ['', '𝟗', ''],
  ['a', ' ', 'a'],
  ['', 'a ', '1'],
  ['', '\r\n', ''],
  ['', '/', 'a'],
  ['', 'cafe', ''],
  ['', 'ßΣ', ''],
  ['', '山', '1'],
  ['a', '\u0301\u0323', ''],
  ['', `a${'\u0301\u0323'.repeat(15)}`, ''],
  ['山', '\u0301', ' '],
  ['', '\u200b', ''],
  ['👨', '\u200d👩', ''],
  ['', '🇧', ''],
  ['', '\ud83d', ''],
  ['1', ',000', 'x'],
  ['1', '/', '1'],
  ['1', '-', ''],
  ['1', '.', ''],
  ['a', ' d/o', ''],
  ['a ', '(a', ''],
  ['a ', '"a', ''],
  ['a', ' @', ''],
  ['<', 'a ', '@'],
  ['', 'Mar ', '9'],
  ['1', ' x', '1'],
  ['$', '-', '1'],
  // These are no marks, or no marks to be sorted, until they are normalized.
  ['ｶ', '\uff9e\u0323', ''],
  ['ཀ', '\u0f73', ''],
  ['ᄀ', '\u1161\u11a8', '1'],
];

const SCRIPTS = `Latin Greek Cyrillic Hebrew Arabic Syriac Thaana Devanagari Bengali Gurmukhi Tamil
  Telugu Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer Mongolian Ethiopic Hangul Hiragana Han
  Balinese Adlam`.split(/\s+/);

const CHARACTERS = Array.from({ length: 0x20000 }, (_each, code) => String.fromCodePoint(code));

/** A run of a script's marks on its own letter and on a foreign one, and a run of its syllables and digits. */
function partsIn(script: string): Parts[] {
  const inScript = new RegExp(`\\p{scx=${script}}`, 'u');
  const own = CHARACTERS.filter((character) => inScript.test(character));
  const letter = own.find((character) => /[\p{Lo}\p{Ll}]/u.test(character))!;
  const digit = own.find((character) => /\p{Nd}/u.test(character)) ?? '';
  const marks = own.filter((character) => /\p{M}/u.test(character)).join('');
  const [mark = ''] = marks;
  return [
    [letter, marks, '1'],
    ['a', marks, ''],
    ['', letter + mark + digit, '!'],
  ];
}

const build = ([start, repeated, end]: Parts, length: number) =>
  start + repeated.repeat(Math.floor((length - start.length - end.length) / repeated.length)) + end;

/** How many times longer the large text of a pair is. */
export const SCALE = 100;

export interface Pair {
  readonly name: string;
  readonly small: string;
  readonly large: string;
}

const pairOf = (family: string, parts: Parts, length: number): Pair => ({
  name: `${family} ${JSON.stringify(parts.join('|').slice(0, 12))}`,
  small: build(parts, length / SCALE),
  large: build(parts, length),
});

// The scripts are many, so their texts are shorter.
export const PAIRS: Pair[] = [
  ...NEAR_MISSES.map((parts) => pairOf('near miss', parts, 1_000_000)),
  ...SCRIPTS.flatMap((script) => partsIn(script).map((parts) => pairOf(script, parts, 100_000))),
];

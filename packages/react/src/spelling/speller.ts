import type { TextRange } from '../editing/highlights.ts';

/** The two files of a Hunspell dictionary, as text or in UTF-8. */
export interface Dictionary {
  aff: string | Uint8Array;
  dic: string | Uint8Array;
}

/** A word that the dictionary lacks, and where it is. */
export interface Misspelling extends TextRange {
  readonly word: string;
  readonly suggestions: readonly string[];
}

export interface Speller {
  readonly isCorrect: (word: string) => boolean;
  readonly suggest: (word: string) => string[];
}

const toText = (file: string | Uint8Array) =>
  typeof file === 'string' ? file : new TextDecoder().decode(file);

// Dictionaries have the plain apostrophe, and phones type the curly one.
const plain = (word: string) => word.normalize().replaceAll('’', "'");

/** The time for suggestions grows steeply with a word's length. */
const LONGEST_SUGGESTED_FOR = 24;

export async function createSpeller(dictionary: Promise<Dictionary>): Promise<Speller> {
  const [{ default: nspell }, { aff, dic }] = await Promise.all([import('nspell'), dictionary]);
  const checker = nspell(toText(aff), toText(dic));
  return {
    isCorrect: (word) => checker.correct(plain(word)),
    suggest: (word) =>
      word.length > LONGEST_SUGGESTED_FOR ? [] : checker.suggest(plain(word)).slice(0, 5),
  };
}

/** Scripts that put no spaces between words, so that no dictionary can be asked about them. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu;

/** The words of a text, but for those in addresses, codes and file names. */
export function* wordsIn(text: string): Generator<TextRange & { word: string }> {
  const spaced = text.replace(UNSPACED, (letter) =>
    /\p{M}/u.test(letter) ? letter : ' '.repeat(letter.length),
  );
  for (const { index: at, 0: chunk } of spaced.matchAll(/\S+/g)) {
    if (/[@\d_]|:\/\/|\p{Ll}\.\p{Ll}/u.test(chunk)) continue;
    for (const { index, 0: word } of chunk.matchAll(/\p{L}(?:['’]?[\p{L}\p{M}])*/gu))
      yield { word, start: at + index, end: at + index + word.length };
  }
}

import type { TextRange } from '../editing/highlights.ts';

/** A word as dictionaries have it: composed, and with the plain apostrophe where phones type the curly one. */
export const plainWord = (word: string): string => word.normalize().replaceAll('’', "'");

/** Scripts that put no spaces between words, so that no dictionary can be asked about them. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu;

/** An `@`, a digit or an underscore, a scheme, or a dot inside a word. */
const ADDRESS_OR_CODE = /[@\d_]|:\/\/|\p{Ll}\.\p{Ll}/u;

/** Letters and their marks, with an apostrophe only between two. */
const WORD = /\p{L}(?:['’]?[\p{L}\p{M}])*/gu;

/** The words of a text, but for those in addresses, codes and file names. */
export function* wordsIn(text: string): Generator<TextRange & { word: string }> {
  const spaced = text.replace(UNSPACED, (letter) =>
    /\p{M}/u.test(letter) ? letter : ' '.repeat(letter.length),
  );
  for (const { index: at, 0: chunk } of spaced.matchAll(/\S+/g)) {
    if (ADDRESS_OR_CODE.test(chunk)) continue;
    for (const { index, 0: word } of chunk.matchAll(WORD))
      yield { word, start: at + index, end: at + index + word.length };
  }
}

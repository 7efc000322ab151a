import type { SpellChecker } from './checker.ts';

/** The two files of a Hunspell dictionary, as text or in UTF-8. */
export interface Dictionary {
  aff: string | Uint8Array;
  dic: string | Uint8Array;
}

const toEscape = (byte: number) => `%${byte.toString(16).padStart(2, '0')}`;

function toText(file: string | Uint8Array): string {
  if (typeof file === 'string') return file;
  if (typeof TextDecoder === 'function') return new TextDecoder().decode(file);
  // Jest's jsdom has no `TextDecoder`. This reads UTF-8 too, but slowly.
  return decodeURIComponent(Array.from(file, toEscape).join('')).replace(/^\ufeff/, '');
}

/** The time for suggestions grows steeply with a word's length. */
const LONGEST_SUGGESTED_FOR = 24;

export async function loadNspell(dictionary: Promise<Dictionary>): Promise<SpellChecker> {
  const [{ default: nspell }, { aff, dic }] = await Promise.all([import('nspell'), dictionary]);
  const speller = nspell(toText(aff), toText(dic));
  return {
    findMisspelled: (words) => words.filter((word) => !speller.correct(word)),
    suggest: (word) => (word.length > LONGEST_SUGGESTED_FOR ? [] : speller.suggest(word)),
  };
}

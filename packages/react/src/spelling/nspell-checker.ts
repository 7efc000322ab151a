import type { SpellChecker } from './checker.ts';

/** The two files of a Hunspell dictionary, as text or in UTF-8. */
export interface Dictionary {
  aff: string | Uint8Array;
  dic: string | Uint8Array;
}

const toText = (file: string | Uint8Array) =>
  typeof file === 'string' ? file : new TextDecoder().decode(file);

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

import { isText } from '@fieldwright/core/internal';

type Words = readonly string[] | Promise<readonly string[]>;

/** What comes with each question to a checker. */
export interface SpellCheckContext {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** A spelling checker of your own, for one language. It may answer at once, or with a promise. */
export interface SpellChecker {
  /** Gets each different word of the text, and gives back those that are wrong. */
  findMisspelled(words: string[], context: SpellCheckContext): Words;
  /** Corrections for one wrong word, the best first. Five are shown. */
  suggest?(word: string, context: SpellCheckContext): Words;
}

/** A checker's answer may have come from a server, in any shape. */
export function checkAnswer(method: keyof SpellChecker, answer: unknown): readonly string[] {
  if (Array.isArray(answer) && answer.every(isText)) return answer;
  throw new TypeError(`A spelling checker's ${method} must give an array of words.`);
}

export function checkChecker(checker: SpellChecker | undefined): SpellChecker {
  if (typeof checker?.findMisspelled === 'function') return checker;
  throw new TypeError('loadChecker must give an object with a findMisspelled function.');
}

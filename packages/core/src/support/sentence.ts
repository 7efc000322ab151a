/** Puts a phrase before some advice, as a sentence of its own. `stop` is the language's full stop. */
export const prefaced = (phrase: string | undefined, advice: string, stop = '. '): string =>
  phrase ? phrase.charAt(0).toUpperCase() + phrase.slice(1) + stop + advice : advice;

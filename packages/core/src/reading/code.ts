// Codes of every kind: PINs, postcodes, card numbers, and whatever a pattern describes.

/** What a text held besides its code. */
export type Omission = 'label' | 'words' | 'extension';

/** A label carries no meaning, and the others may. */
export const mayMatter = (omitted: Omission | undefined): boolean =>
  !!omitted && omitted !== 'label';

/** The stretch of a text that is the code, or nothing if the text holds no one code. */
export interface CodeReading {
  readonly code: string;
  readonly omitted?: Omission | undefined;
}

/**
 * Whether the marks between some digits show them to be a quantity, a date or a time, as in
 * `7030.0` and `12/28`. Joined, they would make a code that nobody wrote. `marks` are by the place
 * of the digit after them, and leave out those that stand where the code has a separator.
 */
export function isOtherNumber(marks: ReadonlyMap<number, string>, count: number): boolean {
  if ([...marks.values()].some((each) => /[/:%]/.test(each))) return true;
  const [only, another] = marks;
  if (!only || another) return false;
  const [at, mark] = only;
  if (mark !== '.' && mark !== ',') return false;
  // A lone point may also stand between thousands.
  return count - at !== 3;
}

/** `isOtherNumber`, for a text whose code is all its digits. */
export function isOtherNumberIn(plain: string): boolean {
  const marks = new Map<number, string>();
  let count = 0;
  for (const [, digits = '', mark] of plain.matchAll(/(\d+)(\D+(?=\d))?/g)) {
    count += digits.length;
    if (mark) marks.set(count, mark);
  }
  return isOtherNumber(marks, count);
}

/**
 * The one among several stretches of digits that is the code. It is whole and the longest, and no
 * other is whole: `Your 6-digit code: 730518` has one, and `12345 Main St, 62704` has not.
 */
export function chooseCode<Stretch extends { readonly length: number }>(
  stretches: readonly Stretch[],
  isWhole: (stretch: Stretch) => boolean,
): Stretch | undefined {
  if (stretches.length === 1) return stretches[0];
  const [whole, another] = stretches.filter(isWhole);
  const isLongest =
    whole && stretches.every((each) => each === whole || each.length < whole.length);
  return isLongest && !another ? whole : undefined;
}

// Letters that carry a stroke, or are two in one, have no accent to take off.
const PLAIN: Record<string, string> = {
  Ø: 'O',
  Ł: 'L',
  Đ: 'D',
  Ħ: 'H',
  Æ: 'AE',
  Œ: 'OE',
  '’': "'",
};

// Accents, and the optional points of Hebrew and Arabic. The vowel signs of Indian scripts are letters in all but name.
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;

/** A form that is equal for texts that differ only in case and accents. */
export const foldForSearch = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .toUpperCase()
    .replace(/[ØŁĐĦÆŒ’]/g, (letter) => PLAIN[letter] ?? letter);

/** The places of the folded names that hold every word of a query. Those that start with it come first. */
export function searchNames(names: readonly string[], query: string): number[] {
  const folded = foldForSearch(query).trim();
  const words = folded.split(/\s+/);
  const first: number[] = [];
  const rest: number[] = [];
  names.forEach((name, index) => {
    if (!words.every((word) => name.includes(word))) return;
    if (name.startsWith(folded)) first.push(index);
    else rest.push(index);
  });
  return first.concat(rest);
}

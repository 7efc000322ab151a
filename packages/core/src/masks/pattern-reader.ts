import { isText } from '../support/values.ts';
import { toPlain } from '../text/plain.ts';
import { toAscii } from '../text/unicode.ts';
import { isSlot, layOut, takes, type Cell, type PatternLayout } from './pattern-layout.ts';

const SEPARATOR = /^[\s\p{P}↵]/u;
const CHARACTER_WITH_MARKS = /.\p{M}{0,9}/gsu;

/** A character that is no separator, and where it stands in the text. */
export interface Found {
  readonly character: string;
  readonly at: number;
  readonly end: number;
}

export const charactersOf = (found: readonly Found[]): string[] =>
  found.map(({ character }) => character);

/** Goes between a text and its characters, for one set of patterns. */
export interface PatternReader {
  readonly candidates: (characters: readonly string[]) => Cell[][];
  /** Lays characters out in the pattern that suits them best. */
  readonly arrange: (characters: readonly string[]) => PatternLayout;
  readonly scan: (text: string) => Found[];
  /** Like `scan`, for a whole text, which may hold a pattern's own letters and digits. */
  readonly scanWhole: (text: string) => Found[];
}

/** The plus and the digits with which a pattern begins, as in `+1 (###) ###-####`. */
function diallingPrefix(cells: readonly Cell[]) {
  if (!cells.includes('+')) return undefined;
  const literals = cells.slice(0, cells.findIndex(isSlot)).filter(isText);
  return /^\+\d+/.exec(literals.join('').replace(/[^\d+]/g, ''))?.[0];
}

export function createReader(
  candidates: PatternReader['candidates'],
  slots: readonly RegExp[],
  transform = (character: string) => character,
): PatternReader {
  const arrange = (characters: readonly string[]) => {
    const layouts = candidates(characters).map((cells) => layOut(cells, characters));
    const fitting = layouts.filter(({ fits }) => fits);
    const best =
      fitting.find(({ passed }) => !passed.some(Boolean)) ?? fitting[0] ?? layouts.at(-1);
    if (!best) throw new TypeError("A mask's function must return a pattern, such as '##-##'.");
    return best;
  };

  /** A character as the pattern sees it. A token of the user's own may want it as it was written. */
  const read = (written: string, previous: string) => {
    if (written.length === 1 && written < '\x7f') return transform(written);
    const ascii = toAscii(written);
    // Only a long vowel mark depends on what stands before it.
    const isInWord = /[ーｰ]/.test(written) && toPlain(previous + written).endsWith(written);
    const plain = isInWord ? written : toPlain(ascii);
    const isWanted =
      !/^[ -~]?$/.test(plain) || (/^\P{L}/u.test(ascii) && isTaken(transform(ascii)));
    return transform(isWanted ? ascii : plain);
  };
  const isTaken = (character: string) => slots.some((slot) => takes(slot, character));

  const scan = (text: string) => {
    const found: Found[] = [];
    let at = 0;
    let previous = '';
    for (const written of text.match(CHARACTER_WITH_MARKS) ?? []) {
      const character = read(written, previous);
      const end = at + written.length;
      if (character && (!SEPARATOR.test(character) || isTaken(character)))
        found.push({ character, at, end });
      at = end;
      previous = written;
    }
    return found;
  };

  const isOwnCharacter = (cell: Cell) => !isSlot(cell) && (!SEPARATOR.test(cell) || isTaken(cell));

  const scanWhole = (text: string) => {
    const found = scan(text);
    // Most patterns have no letter or digit of their own.
    if (!candidates(charactersOf(found)).some((cells) => cells.some(isOwnCharacter))) return found;
    const { cells, fits } = arrange(charactersOf(found));
    const prefix = diallingPrefix(cells);
    if (prefix && found[0]?.character === '+') {
      // Another country's plus stays, and fits no slot.
      const start = charactersOf(found.slice(0, prefix.length)).join('');
      return prefix.startsWith(start) ? found.slice(prefix.length) : found;
    }
    const own = [...found];
    let index = 0;
    for (const cell of cells) {
      if (isSlot(cell)) index++;
      else if (prefix && cell === '+') continue;
      else if (own[index]?.character === cell) own.splice(index, 1);
    }
    // The 1 of `1 ###` is the pattern's only if the text shows it so, or has no room for it.
    return !fits || arrange(charactersOf(own)).text === text ? own : found;
  };

  return { candidates, arrange, scan, scanWhole };
}

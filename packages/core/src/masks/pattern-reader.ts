import { chooseCode, isOtherNumber, type CodeReading } from '../reading/code.ts';
import { BREAK, toPlain } from '../text/plain.ts';
import { toAscii } from '../text/unicode.ts';
import { isSlot, layOut, takes, type Cell, type PatternLayout } from './pattern-layout.ts';
import { clip } from './splice.ts';

const SEPARATOR = /^[\s\p{P}↵]/u;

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
  /** The stretch of a text that is the code. `isWhole` tells a code from other numbers. */
  readonly findCode: (
    text: string,
    isWhole: (characters: string[]) => boolean,
  ) => CodeReading | undefined;
}

export function createReader(
  candidates: PatternReader['candidates'],
  slots: readonly RegExp[],
  transform = (character: string) => character,
): PatternReader {
  const arrange = (characters: readonly string[]) => {
    const layouts = candidates(characters).map((cells) => layOut(cells, characters));
    const fitting = layouts.filter(({ fits }) => fits);
    return fitting.find(({ passed }) => !passed.some(Boolean)) ?? fitting[0] ?? layouts.pop()!;
  };

  /** A character as the pattern sees it. A token of the user's own may want it as it was written. */
  const read = (written: string, previous: string) => {
    if (written.length === 1 && written < '\x7f') return transform(written);
    const ascii = toAscii(written);
    const plain = toPlain(previous + written).slice(toPlain(previous).length);
    const isWanted =
      !/^[ -~]?$/.test(plain) || (/^\P{L}/u.test(ascii) && isTaken(transform(ascii)));
    return transform(isWanted ? ascii : plain);
  };
  const isTaken = (character: string) => slots.some((slot) => takes(slot, character));

  const scan = (text: string) => {
    const found: Found[] = [];
    let at = 0;
    let previous = '';
    for (const written of text.match(/.\p{M}{0,9}/gsu) ?? []) {
      const character = read(written, previous);
      const end = at + written.length;
      if (character && (!SEPARATOR.test(character) || isTaken(character)))
        found.push({ character, at, end });
      [at, previous] = [end, written];
    }
    return found;
  };

  /** The plus and the digits with which a pattern begins, as in `+1 (###) ###-####`. */
  const diallingPrefix = (cells: readonly Cell[]) => {
    const literals = cells.slice(0, cells.findIndex(isSlot)) as string[];
    return /^\+\d+/.exec(literals.join('').replace(/[^\d+]/g, ''))?.[0];
  };

  const scanWhole = (text: string) => {
    const found = scan(text);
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

  /** The runs of characters that some slot takes, between words, symbols and line breaks. */
  const splitAtStrangers = (text: string, found: readonly Found[]) => {
    const used = [...candidates([]), ...candidates(charactersOf(found))].flat().filter(isSlot);
    const kinds = [...new Set(used)];
    const stretches: Found[][] = [[]];
    for (const each of found) {
      const last = stretches.at(-1)!.at(-1);
      const belongs = kinds.some((slot) => takes(slot, each.character));
      if (last && (!belongs || BREAK.test(text.slice(last.end, each.at)))) stretches.push([]);
      if (belongs) stretches.at(-1)!.push(each);
    }
    return stretches.filter(({ length }) => length);
  };

  /** The marks between digits, but for those that stand where the pattern has a separator. */
  const strayMarks = (text: string, stretch: readonly Found[]) => {
    const { starts, ends } = arrange(charactersOf(stretch));
    const marks = new Map<number, string>();
    stretch.forEach(({ character, at }, index) => {
      const last = stretch[index - 1];
      if (!last || last.end === at || !/\d\d/.test(last.character + character)) return;
      const mark = toPlain(text.slice(last.end, at));
      if (mark) marks.set(index, starts[index] === ends[index - 1] ? mark : ' ');
    });
    return marks;
  };

  const findCode: PatternReader['findCode'] = (whole, isWhole) => {
    const text = clip(whole);
    const found = scanWhole(text);
    const stretches = splitAtStrangers(text, found);
    if (!stretches.length) return found.length ? { code: '', omitted: 'words' } : { code: text };
    // One letter between digits is a slip or a misread digit, and parts no two numbers.
    if (/\d\p{L}\d/u.test(toPlain(text)) && stretches.length > 1) return undefined;
    const stretch = chooseCode(stretches, (each) => isWhole(charactersOf(each)));
    if (!stretch || isOtherNumber(strayMarks(text, stretch), stretch.length)) return undefined;
    if (stretch.length === found.length) return { code: text };
    const [first, last] = [stretch[0]!, stretch.at(-1)!];
    // A plus before the digits makes them another country's.
    if (found[found.indexOf(first) - 1]?.character === '+') return undefined;
    return { code: text.slice(first.at, last.end), omitted: 'words' };
  };

  return { candidates, arrange, scan, scanWhole, findCode };
}

import { isText } from '../support/values.ts';
import type { Layout } from './splice.ts';

export const DIGIT: RegExp = /\d/;
export const LETTER: RegExp = /\p{L}\p{M}*/u;

/** One place in a pattern: a literal, or a slot for one character. */
export type Cell = string | RegExp;

export const isSlot = (cell: Cell): cell is RegExp => !isText(cell);

const isAsciiDigit = (character: string) =>
  character.length === 1 && character >= '0' && character <= '9';

export const takes = (slot: RegExp, character: string): boolean =>
  (slot === DIGIT && isAsciiDigit(character)) || !character.replace(slot, '');

export const toCells = (pattern: string, tokens: Readonly<Record<string, RegExp>>): Cell[] =>
  Array.from(pattern.matchAll(/\\?(.)/gsu), ([source, literal = '']) => tokens[source] ?? literal);

export interface PatternLayout extends Layout {
  readonly cells: readonly Cell[];
  /** By index, the slot that each character had to pass over, if it did. */
  readonly passed: readonly (RegExp | undefined)[];
  /** Every character has a slot. */
  readonly fits: boolean;
  /** Every slot has a character, too. */
  readonly isComplete: boolean;
}

/**
 * Puts each character in the next slot that takes it. So deleting the K of `KL 75` leaves a gap,
 * and not a 7 among the letters. What has no slot goes at the end, since nothing may be lost.
 */
export function layOut(cells: readonly Cell[], characters: readonly string[]): PatternLayout {
  const starts: number[] = [];
  const ends: number[] = [];
  let text = '';
  let next = 0;
  const passed: (RegExp | undefined)[] = [];
  for (const character of characters) {
    let skipped: RegExp | undefined;
    let literals = '';
    for (; next < cells.length; next++) {
      const cell = cells[next] ?? '';
      if (!isSlot(cell)) literals += cell;
      else if (takes(cell, character)) break;
      else skipped ??= cell;
    }
    const hasSlot = next < cells.length;
    next++;
    if (hasSlot) text += literals;
    starts.push(text.length);
    text += character;
    ends.push(text.length);
    passed.push(skipped);
  }
  const fits = next <= cells.length;
  const isComplete = fits && characters.length === cells.filter(isSlot).length;
  // A closing bracket or a unit has no character to wait for.
  if (isComplete && text) text += cells.slice(next).filter(isText).join('');
  return { text, starts, ends, cells, passed, fits, isComplete };
}

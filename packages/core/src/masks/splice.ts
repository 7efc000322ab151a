import type { TextState } from './edit.ts';
import { findChange } from './find-change.ts';

/** An edit in terms of a mask's own characters: those from `from` up to `to` go. */
export interface Splice {
  readonly from: number;
  readonly to: number;
  /** Where in the old text it begins. */
  readonly at: number;
  /** The Delete key leaves the caret with the character after it. */
  readonly lean: Lean;
}

export const countBefore = (offsets: readonly number[], end: number): number =>
  offsets.filter((offset) => offset < end).length;

/** `offsets` tells where in the old text each character stands that is no separator. */
export function toSplice(
  before: TextState,
  proposed: TextState,
  offsets: readonly number[],
): Splice {
  const { at, removed, inserted } = findChange(before, proposed);
  let from = countBefore(offsets, at);
  let to = countBefore(offsets, at + removed.length);
  const isForward = !inserted && before.end === at;
  // A separator would come straight back, so the key takes the character beyond it.
  if (!inserted && from === to && before.start === before.end) {
    if (isForward) to++;
    else if (from) from--;
  }
  return { from, to, at, lean: isForward ? 'forward' : 'backward' };
}

/** A text that a mask has laid out, with the place of each character that is no separator. */
export interface Layout {
  readonly text: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** Whether a caret at a separator stays with the character before it, or goes on to the one after. */
export type Lean = 'backward' | 'forward';

/** The offset after `count` characters. */
export function caretAfter(
  { text, starts, ends }: Layout,
  count: number,
  lean: Lean = 'backward',
): number {
  const offset = count > 0 && lean === 'backward' ? ends[count - 1] : starts[count];
  return offset ?? text.length;
}

const LONGEST_READ = 1000;

/** No code or date is this long, so a character that fits nowhere can stand for the rest of a text. */
export const clip = (text: string): string =>
  text.length > LONGEST_READ ? `${text.slice(0, LONGEST_READ)}\0` : text;

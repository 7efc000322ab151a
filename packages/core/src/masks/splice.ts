import type { TextState } from './edit.ts';
import { findChange } from './find-change.ts';

/** An edit in terms of a mask's own characters: those from `from` up to `to` give way to `inserted`. */
export interface Splice {
  readonly from: number;
  readonly to: number;
  readonly inserted: string;
  /** Where in the old text it begins. */
  readonly at: number;
  /** It is one key, as against a paste, an autofill or a composed word. */
  readonly isKey: boolean;
  /** It is the Delete key, which leaves the caret with the character after it. */
  readonly isForward: boolean;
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
  return { from, to, inserted, at, isKey: /^.$/su.test(inserted), isForward };
}

/** A text that a mask has laid out, with the place of each character that is no separator. */
export interface Layout {
  readonly text: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** The offset after `count` characters. `leansForward` puts it beyond any separator there. */
export const caretAfter = (
  { text, starts, ends }: Layout,
  count: number,
  leansForward?: boolean,
): number => (count > 0 && !leansForward ? ends[count - 1] : starts[count]) ?? text.length;

/** No code or date is this long, so a character that fits nowhere can stand for the rest of a text. */
export const clip = (text: string): string =>
  text.length > 1000 ? `${text.slice(0, 1000)}\0` : text;

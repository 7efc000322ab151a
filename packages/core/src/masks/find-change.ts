import type { TextState } from './edit.ts';

/** One replacement: at offset `at`, `removed` gave way to `inserted`. */
export interface Change {
  readonly at: number;
  readonly removed: string;
  readonly inserted: string;
}

const splitsSurrogatePair = (text: string, offset: number) =>
  (text.codePointAt(offset - 1) ?? 0) > 0xffff;

/** How much of the start and of the end of the text an edit left alone. */
function findUntouched(before: TextState, after: TextState): { head: number; tail: number } {
  const { text: from } = before;
  const { text: to } = after;
  const behindCaret = to.slice(after.end);
  const replacesSelection =
    after.end >= before.start &&
    behindCaret === from.slice(before.end) &&
    to.startsWith(from.slice(0, before.start));
  if (replacesSelection) return { head: before.start, tail: behindCaret.length };

  const shorter = Math.min(from.length, to.length);
  let sharedTail = 0;
  while (sharedTail < shorter && from.at(-1 - sharedTail) === to.at(-1 - sharedTail)) sharedTail++;
  const tail = Math.min(sharedTail, behindCaret.length);
  let head = 0;
  while (head < shorter - tail && from[head] === to[head]) head++;
  // A shared end before the caret is chance (autofill swapping one .com for another),
  // unless it explains the whole edit as one insertion or one deletion.
  return { head, tail: head + sharedTail >= shorter ? shorter - head : tail };
}

/**
 * Works out what an edit replaced. Events can't tell: autofill, drops and phone keyboards report
 * little or nothing. The caret settles what the texts leave open, such as which `a` of `aaa` is new.
 */
export function findChange(before: TextState, after: TextState): Change {
  let { head: at, tail } = findUntouched(before, after);
  if (splitsSurrogatePair(after.text, at)) at--;
  if (splitsSurrogatePair(after.text, after.text.length - tail)) tail--;
  return {
    at,
    removed: before.text.slice(at, before.text.length - tail),
    inserted: after.text.slice(at, after.text.length - tail),
  };
}

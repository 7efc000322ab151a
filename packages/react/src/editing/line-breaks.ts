// An `<input>` turns the line breaks of a paste into spaces, so that two cells would read as one
// number: `250 175`. Only the events before `input` still have the text as it was copied.
import { findChange, showBreaks, withCaret, type TextState } from '@fieldwright/core/internal';

/** The text that a `paste`, a `drop` or a `beforeinput` event offers, if it has a line break. */
export function offeredLines(event: Event): string | undefined {
  const { clipboardData, dataTransfer, data } = event as Partial<ClipboardEvent & InputEvent>;
  const text = (clipboardData ?? dataTransfer)?.getData('text/plain') ?? data;
  return text && /[\r\n]/.test(text) ? text : undefined;
}

const withoutSpaces = (text: string) => text.replace(/\s/g, '');

/** An edit with a mark for each line break that stood between its digits. */
export function withLineBreaks(before: TextState, proposed: TextState, lines: string): TextState {
  const marked = showBreaks(lines);
  const { at, inserted } = findChange(before, proposed);
  if (marked === lines || withoutSpaces(inserted) !== withoutSpaces(lines)) return proposed;
  const head = proposed.text.slice(0, at) + marked.trim().replace(/[\r\n]+/g, ' ');
  return withCaret(head + proposed.text.slice(at + inserted.length), head.length);
}

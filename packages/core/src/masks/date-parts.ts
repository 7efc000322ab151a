// Each part of a date is edited by itself, so that mending the day leaves the month and the year alone.
import { separatorsOf, tokensOf } from '../reading/date-format.ts';
import { withCaret, type TextState } from './edit.ts';
import { unread, type Objection } from './run.ts';
import type { Splice } from './splice.ts';

/** The text on either side of the caret, with `/` for each separator. */
interface Sides {
  readonly head: string;
  readonly tail: string;
}

const SEPARATOR = /[ .,/・年月日년월일г-]/;

const TRAILING_SEPARATORS = /(?<!\/)\/+$/;

// A two-digit year may be typed with its century, which goes once the year is whole.
const fitsPart = (token: string | undefined, digits: string) =>
  !!token && (digits.length <= token.length || (token === 'yy' && /^20\d\d?$/.test(digits)));

export function showSides({ head, tail }: Sides, format: string): TextState {
  const separators = separatorsOf(format);
  const parts = (head + tail).replace(TRAILING_SEPARATORS, '').split('/');
  const text = parts
    .map((part, index) => (index ? `${separators[index - 1]}${part}` : part))
    .join('');
  return withCaret(text, Math.min(head.length, text.length));
}

const toDraft = (text: string) => text.replace(/\D/g, '/');

/** Whether a text is one that the mask has laid out, whole or in part. */
export function isLaidOut(text: string, format: string): boolean {
  const tokens = tokensOf(format);
  const draft = toDraft(text);
  return (
    draft.split('/').every((digits, index) => fitsPart(tokens[index], digits)) &&
    showSides({ head: draft, tail: '' }, format).text === text
  );
}

export const digitOffsets = (text: string): number[] =>
  Array.from(text.matchAll(/\d/g), ({ index }) => index);

/** What is left around a splice. Separators outlast a deletion, so that each digit stays in its part. */
export function sidesAround(
  text: string,
  { from, to, at }: Pick<Splice, 'from' | 'to' | 'at'>,
): Sides {
  const offsets = digitOffsets(text);
  if (!from && to >= offsets.length) return { head: '', tail: '' };
  const draft = toDraft(text);
  const start = from < to ? Math.min(at, offsets[from] ?? at) : at;
  const end = Math.max(start, from < to ? (offsets[to - 1] ?? -1) + 1 : 0);
  return {
    head: draft.slice(0, start),
    tail: draft.slice(start, end).replace(/\d/g, '') + draft.slice(end),
  };
}

/** Types one character. A part that is full passes it on to the next, and never pushes a digit out. */
export function typeInPart({ head, tail }: Sides, key: string, format: string): Sides | Objection {
  const tokens = tokensOf(format);
  const index = head.split('/').length - 1;
  const token = tokens[index] ?? '';
  const left = head.slice(head.lastIndexOf('/') + 1);
  const [right = '', next = ''] = tail.split('/');
  const start = head.slice(0, head.length - left.length);

  if (/\d/.test(key)) {
    const digits = left + key + right;
    // No month starts with 2 to 9, and people leave the zero out of a card's expiry.
    if (tokens[1] === 'yy' && !head && !tail && key > '1') return { head: `0${key}`, tail };
    if (token === 'yy' && !right && /^20\d\d$/.test(digits))
      return { head: start + digits.slice(2), tail };
    if (right ? digits.length <= token.length : fitsPart(token, digits))
      return { head: head + key, tail };
    const hasRoom = !right && next.length < (tokens[index + 1]?.length ?? 0);
    return hasRoom ? { head: `${head}/${key}`, tail: tail.slice(1) } : { reason: 'full' };
  }
  if (!SEPARATOR.test(key) && !separatorsOf(format).includes(key)) return unread('digit');
  if (!left) return { head, tail };
  const ended = start + (token.startsWith('y') ? left : left.padStart(2, '0'));
  if (right || ended.length - start.length < token.length) return unread('digit');
  return tail ? { head: `${ended}/`, tail: tail.slice(1) } : { head: ended, tail };
}

// With `centsFirst`, digits come in from the right, as on a till.
import { readAmount, toPlainAmount } from '../reading/amount.ts';
import type { EditOutcome, TextState } from './edit.ts';
import { isClear, sidesOf } from './number-entry.ts';
import { decimalsIn, padDecimals, showDraft, type NumberSettings } from './number-layout.ts';
import { asWritten, unread, type Objection, type Run } from './run.ts';

/** Lays out the digits on either side of the caret. They have no mark: its place is fixed. */
export function shiftCents(
  { head, tail }: { head: string; tail: string },
  edit: 'insertion' | 'deletion',
  { fractionDigits: decimals, style }: NumberSettings,
): TextState {
  const sign = (head + tail).startsWith('-') ? '-' : '';
  const entered = (head + tail).replace('-', '');
  const amount = entered.replace(/^0+/, '');
  const digits =
    amount || (entered && edit === 'insertion') ? amount.padStart(decimals + 1, '0') : '';
  const draft = sign + (digits && `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`);
  const count = draft.length - tail.length - Number(tail.length >= decimals);
  return showDraft(draft, Math.max(count, head ? sign.length : 0), style);
}

/** An amount that says where its own decimals begin. */
export function showAsItStands(text: string, settings: NumberSettings): EditOutcome | undefined {
  const reading = readAmount(text, settings);
  if (!isClear(reading)) return undefined;
  const bare = reading.draft.replace(',', '.').replace(/(?<=^-?)0+/, '');
  const draft = /\d/.test(reading.draft)
    ? padDecimals(bare, settings.fractionDigits)
    : bare.replace('.', '');
  return {
    ...showDraft(draft, draft.length, settings.style),
    refusal: reading.hasLabel ? { reason: 'digit', isPartial: true } : undefined,
  };
}

/** `isTyped` says that the digits were typed or composed, and not pasted. */
export function enterCents(
  run: Run,
  { isTyped }: { isTyped: boolean },
  settings: NumberSettings,
): EditOutcome | Objection {
  const sides = sidesOf(run.base, settings);
  const keys = toPlainAmount(run.keys, settings.style);
  const isAll = !!sides && !sides.head && !sides.tail;
  const hasDigitsAfterSeparator = /[\d.,٫]\D*\d/.test(keys.replace(/\d+/g, '0'));
  if (!sides || (isAll && (!isTyped || hasDigitsAfterSeparator))) {
    const { text } = asWritten(run);
    const isTooPrecise =
      decimalsIn(readAmount(text, settings).draft ?? '') > settings.fractionDigits;
    if (run.isKey && isTyped && isTooPrecise) return { reason: 'decimals' };
    return showAsItStands(text, settings) ?? unread('digit');
  }

  // A typed mark is a separator like any other, and a pasted one would be in the wrong place.
  const piece = readAmount(isTyped ? keys.replace(/[.,٫']/g, '') : keys, settings).draft;
  if (piece === undefined || /\d.*-/.test(keys)) return unread('digit');
  if (/[.,]/.test(piece) || (sides.tail.startsWith('-') && /\d/.test(piece)))
    return { reason: 'digit' };
  const head = sides.head.replace('.', '') + piece;
  const tail = sides.tail.replace('.', '').replace(piece === '-' ? '-' : '', '');
  return /^-?\d*$/.test(head + tail)
    ? shiftCents({ head, tail }, 'insertion', settings)
    : unread('digit');
}

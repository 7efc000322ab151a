// What a run of keys, or a paste, makes of an amount.
import type { Figures } from '../reading/amount-separators.ts';
import { readAmount, toPlainAmount, type AmountReading } from '../reading/amount.ts';
import { digitsOf } from '../text/plain.ts';
import type { EditOutcome, TextState } from './edit.ts';
import { decimalsIn, layOutNumber, showDraft, type NumberSettings } from './number-layout.ts';
import { asWritten, unread, type Objection, type Run } from './run.ts';
import { countBefore } from './splice.ts';

/** The draft of a text that the mask has laid out. Any other text has none. */
export function ownDraft(text: string, settings: NumberSettings): string | undefined {
  const { style, centsFirst, fractionDigits } = settings;
  const { draft } = readAmount(text, settings);
  if (draft === undefined || layOutNumber(draft, style).text !== text) return undefined;
  return centsFirst && /\d/.test(draft) && decimalsIn(draft) !== fractionDigits ? undefined : draft;
}

/** The draft on either side of a selection. A text that is not the mask's own has none, unless all of it goes. */
export function sidesOf(
  { text, start, end }: TextState,
  settings: NumberSettings,
): { head: string; tail: string } | undefined {
  if (!start && end === text.length) return { head: '', tail: '' };
  const draft = ownDraft(text, settings);
  if (draft === undefined) return undefined;
  const { starts } = layOutNumber(draft, settings.style);
  // What a comma that was left open means depends on the digits after it, so such a text is read whole.
  if (draft.includes(',') && start < text.length) return undefined;
  return {
    head: draft.slice(0, countBefore(starts, start)),
    tail: draft.slice(countBefore(starts, end)),
  };
}

export const isClear = (reading: AmountReading): reading is Figures & { hasLabel?: boolean } =>
  reading.draft !== undefined && !reading.isAmbiguous;

/** Reads a text afresh, and keeps the caret with the digits after it. */
export function showAfresh(state: TextState, settings: NumberSettings): EditOutcome | undefined {
  const reading = readAmount(state.text, settings);
  if (!isClear(reading)) return undefined;
  const draft = reading.draft.replace(',', '.');
  const behind = toPlainAmount(state.text.slice(state.end), settings.style);
  const places = Array.from(draft.matchAll(/\d/g), ({ index }) => index);
  const count = places[places.length - digitsOf(behind).length] ?? draft.length;
  const isBeforeMark = draft[count - 1] === '.' && /^\D/.test(behind);
  return showDraft(draft, count - Number(isBeforeMark), settings.style);
}

/** A sign or a currency after digits ends the number, so no digit can follow it. */
const ENDED_NUMBER = /\d.*[^\d.,٫ '٬]$/s;
const WHOLE_GROUPS = /^(\d{3})+(\.|$)/;
const DRAFT = /^-?\d*([.,]\d*)?$/;
/** A draft with no comma left open. */
const SETTLED_DRAFT = /^-?\d*(\.\d*)?$/;

/** A number on either side of the caret. */
interface Joined extends Figures {
  readonly tail: string;
  readonly hasLabel?: boolean;
}

/** Reads a run as if it were typed at the end of `head`, and puts `tail` after it. */
function join(run: Run, head: string, tail: string, settings: NumberSettings): Joined | undefined {
  const { style, fractionDigits } = settings;
  const keys = toPlainAmount(run.keys, style);
  if (/^\d+$/.test(keys) && !head.includes(',')) return { draft: head + keys, tail };

  // The separators on show count too, where they and the run's make one number: `1,234` and `,500`.
  const { text, start, end } = run.base;
  const [wholeTail = ''] = /^\d*/.exec(tail) ?? [];
  const [shownWhole = ''] = text.slice(end).split(style.decimal);
  const shownTail = head.includes('.') ? text.slice(end) : shownWhole;
  const asShown = readAmount(text.slice(0, start) + run.keys + shownTail, settings);
  if (isClear(asShown)) {
    if (!wholeTail) return { ...asShown, tail };
    const { draft } = asShown;
    if (draft.endsWith(wholeTail) && decimalsIn(draft) <= fractionDigits)
      return { ...asShown, draft: draft.slice(0, -wholeTail.length), tail };
  }

  const written = head.replace(/[.,]/, (mark) => (mark === '.' ? style.decimal : style.group));
  const reading = readAmount(written + run.keys, settings);
  const isEnded = !!wholeTail && ENDED_NUMBER.test(head + keys);
  return reading.draft === undefined || isEnded ? undefined : { ...reading, tail };
}

/** Settles the marks where the run meets the rest of the number. */
function meet({ draft, tail }: Joined): { head: string; tail: string } {
  if (!tail) return { head: draft, tail };
  // Where a group separator can stand, it is one.
  const [, afterComma] = draft.split(',');
  if (afterComma !== undefined && /^\d/.test(tail) && WHOLE_GROUPS.test(afterComma + tail))
    return { head: draft.replace(',', ''), tail };
  const head = draft.replace(',', '.');
  // Typing the mark or the sign that is there steps over it.
  const stepsOver = /^[.-]/.test(tail) && head.includes(tail.charAt(0));
  return { head, tail: stepsOver ? tail.slice(1) : tail };
}

/** Whether a mark is a decimal one for whoever types it, though it could group thousands in a paste. */
function isTypedAsDecimal({ mark }: Figures, { fractionDigits }: NumberSettings) {
  // A phone's keypad offers one mark, which may not be the locale's.
  if (mark === 'other') return fractionDigits >= 3;
  return mark === 'decimal' && fractionDigits > 0;
}

function enterKey(run: Run, joined: Joined, settings: NumberSettings): EditOutcome | Objection {
  const { style, fractionDigits } = settings;
  if (joined.isAmbiguous && !isTypedAsDecimal(joined, settings)) return asWritten(run);
  const { head, tail: rest } = meet(joined);
  let tail = rest;
  const isTooPrecise = () => decimalsIn(head + tail) > fractionDigits;
  const isInDecimals = head.includes('.');
  if (isInDecimals && !fractionDigits && tail) return { reason: 'decimals' };
  // Zeros that only pad the decimals make way.
  while (isInDecimals && isTooPrecise() && tail.endsWith('0')) tail = tail.slice(0, -1);

  if (!DRAFT.test(head + tail)) return unread('digit');
  if (isTooPrecise() && /\.\d+$/.test(head)) {
    // It may be on its way to a group of thousands.
    const mayBeGrouping = fractionDigits
      ? joined.draft.includes(',')
      : joined.mark === 'other' || decimalsIn(head) === 3;
    return mayBeGrouping || settings.keepsDecimals ? asWritten(run) : { reason: 'decimals' };
  }
  return showDraft(head + tail, head.length, style);
}

function enterPaste(joined: Joined, settings: NumberSettings): EditOutcome | Objection {
  const { head, tail } = meet(joined);
  const hasTwoFractions = tail !== joined.tail && /[1-9]/.test(tail);
  if (hasTwoFractions) return { reason: 'digit' };
  // The pasted decimals take the place of zeros that only padded.
  const draft = head.replace(',', '.') + (tail === joined.tail ? tail : '');
  if (joined.isAmbiguous || !SETTLED_DRAFT.test(draft)) return unread('digit');
  return {
    ...showDraft(draft, head.length, settings.style),
    refusal: joined.hasLabel ? { reason: 'digit', isPartial: true } : undefined,
  };
}

export function enterAmount(run: Run, settings: NumberSettings): EditOutcome | Objection {
  const sides = sidesOf(run.base, settings);
  if (!sides) return showAfresh(asWritten(run), settings) ?? unread('digit');
  const joined = join(run, sides.head, sides.tail, settings);
  // Nothing goes before a minus, but for another that steps over it.
  if (joined?.tail.startsWith('-') && /[\d.]/.test(joined.draft)) return { reason: 'digit' };
  if (joined) return run.isKey ? enterKey(run, joined, settings) : enterPaste(joined, settings);

  // After `1,250` a second comma is on its way to the next group.
  if (!run.isKey || !/[.,]$/.test(toPlainAmount(run.keys, settings.style))) return unread('digit');
  const withGroup = join({ ...run, keys: `${run.keys}000` }, sides.head, '', settings);
  const isGrouping = !!withGroup && !withGroup.draft.includes('.');
  return isGrouping ? asWritten(run) : unread('digit');
}

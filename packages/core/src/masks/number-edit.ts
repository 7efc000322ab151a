import { isMark } from '../reading/amount-separators.ts';
import { readAmount, toPlainAmount } from '../reading/amount.ts';
import { refuse, type EditOutcome, type Proposal, type TextState } from './edit.ts';
import { findChange } from './find-change.ts';
import { enterAmount, ownDraft, showAfresh } from './number-entry.ts';
import { decimalsIn, layOutNumber, showDraft, type NumberSettings } from './number-layout.ts';
import { enterCents, shiftCents, showAsItStands } from './number-till.ts';
import {
  asWritten,
  insertInRun,
  isOneKey,
  leaveOpen,
  runAt,
  shownKeys,
  unread,
  type Objection,
  type OpenRun,
  type Run,
  type RunState,
} from './run.ts';
import { toSplice } from './splice.ts';

type Entered = EditOutcome | Objection;

/** Far beyond any real number, and it keeps a stray paste from filling the field. */
const LONGEST = 2000;

/** Digits and separators after a minus at most. It ends in a digit or a mark. */
const BARE_NUMBER = /^-?[\d.,٫ '٬]*[\d.,٫]$/;
const DIGITS_WITH_MARKS = /^-?\d+[.,][\d.,]*$/;
const TYPING = /^insert(Composition)?Text$/;

/** Takes back the last key that shows, since `1,250` looks the same whether its comma was typed or added. */
function typeBack(open: OpenRun, settings: NumberSettings) {
  const { base, shown } = open;
  const typed = Array.from(shownKeys(open));
  for (let count = typed.length - 1; count > 0; count--) {
    const run = {
      base,
      keys: typed.slice(0, count).join(''),
      last: typed[count - 1] ?? '',
      isKey: true,
    };
    const entered = enterAmount(run, settings);
    const state = 'text' in entered ? entered : entered.isUnread && asWritten(run);
    if (state && state.text !== shown.text) return leaveOpen(state, run);
  }
  return undefined;
}

/** Lays a raw text out once only its number is left, and no sooner, or the next key would take a digit. */
function removeFromRawText(proposed: TextState, settings: NumberSettings) {
  const plain = toPlainAmount(proposed.text, settings.style);
  if (!BARE_NUMBER.test(plain)) return proposed;
  const shown = settings.centsFirst
    ? showAsItStands(proposed.text, settings)
    : showAfresh(proposed, settings);
  return shown ?? proposed;
}

function remove(before: RunState, proposed: TextState, settings: NumberSettings): RunState {
  const { style, centsFirst } = settings;
  const draft = ownDraft(before.text, settings);
  if (draft === undefined) return removeFromRawText(proposed, settings);

  const run = proposed.end < before.start && runAt(before, before.start, before.end);
  const isOneTyped = run && isOneKey(findChange(before, proposed).removed);
  const hasTypedMarks = isOneTyped && DIGITS_WITH_MARKS.test(toPlainAmount(shownKeys(run), style));
  const takenBack = hasTypedMarks && !centsFirst && typeBack(run, settings);
  if (takenBack) return takenBack;

  // With `centsFirst` the mark is a separator like any other. A comma that was left open is the mark.
  const own = centsFirst ? draft.replace('.', '') : draft.replace(',', '.');
  const { starts } = layOutNumber(draft, style);
  const offsets = starts.filter((_start, index) => !centsFirst || draft[index] !== '.');
  const { from, to, lean } = toSplice(before, proposed, offsets);
  const head = own.slice(0, from);
  const tail = own.slice(to);
  return centsFirst
    ? shiftCents({ head, tail }, 'deletion', settings)
    : showDraft(head + tail, head.length, style, lean);
}

/** Refuses a minus that the field has no use for. Digits that are typed after it bring it back, with an error. */
function checkSign(
  entered: Entered,
  { base, keys, isKey }: Run,
  settings: NumberSettings,
): Entered {
  if (settings.allowsNegative) return entered;
  const isMinusKey = isKey && toPlainAmount(keys, settings.style).endsWith('-');
  if (!('text' in entered)) return isMinusKey ? unread('negative') : entered;
  const wasNegative = asWritten({ base, keys: '' }).text.startsWith('-');
  const isRefused = entered.text.startsWith('-') && !wasNegative && (isMinusKey || !isKey);
  return isRefused ? { reason: 'negative' } : entered;
}

/** Refuses what adds nothing to the number, unless it is a part of how one is written. */
function checkUse(
  entered: Entered,
  run: Run,
  before: TextState,
  { style }: NumberSettings,
): Entered {
  const plain = toPlainAmount(run.keys, style);
  // It must not delete a selection.
  if (before.start < before.end) return /[\d.,٫-]/.test(plain) ? entered : unread('digit');
  if (!('text' in entered) || entered.text !== before.text || !run.isKey) return entered;
  const key = toPlainAmount(run.last, style);
  const isOfNumber = /^[\d '٬-]?$/.test(key) || isMark(key, style);
  const isBeforeDigits = !run.base.start && !/\d/.test(plain);
  return isOfNumber || isBeforeDigits ? entered : { reason: 'digit' };
}

/** Whether a key makes sense only with the text as it shows, and not with the keys that led to that. */
function startsAfresh(before: RunState, key: string, settings: NumberSettings) {
  const run = runAt(before, before.start, before.end);
  if (!run || run.held || !/^\d$/.test(key)) return false;
  if (!/^-?\d+$/.test(ownDraft(before.text.slice(0, before.start), settings) ?? '')) return false;
  // One more digit after `1,000` makes no decimals where there can't be four.
  const { draft = '' } = readAmount(
    run.base.text.slice(0, run.base.start) + run.keys + key,
    settings,
  );
  return decimalsIn(draft) > Math.max(3, settings.fractionDigits);
}

export function editNumber(
  before: RunState,
  proposed: Proposal,
  settings: NumberSettings,
): RunState {
  const { style, centsFirst } = settings;
  if (proposed.text.length > Math.max(LONGEST, before.text.length)) return refuse(before, 'full');
  const { inserted, removed } = findChange(before, proposed);
  if (!inserted) return remove(before, proposed, settings);

  const key = toPlainAmount(inserted, style);
  const run = runAt(before, before.start, before.end);
  // A mark that is struck twice is one mark.
  if (run && !run.held && isMark(key, style) && run.keys.endsWith(inserted))
    return refuse(before, 'digit');

  const { inputType = isOneKey(inserted) ? 'insertText' : '' } = proposed;
  const isTyped = TYPING.test(inputType) && (isOneKey(inserted) || /^\d+$/.test(key));
  const isRaw = removed !== before.text && ownDraft(before.text, settings) === undefined;
  const from = startsAfresh(before, key, settings) ? { ...before, run: undefined } : before;
  const enter = (next: Run) => {
    const entered = centsFirst
      ? enterCents(next, { isTyped }, settings)
      : enterAmount(next, settings);
    return isRaw ? entered : checkSign(checkUse(entered, next, before, settings), next, settings);
  };
  const outcome = insertInRun(from, proposed, { enter, isRaw });
  // An apostrophe between groups is no mistake, though it is held back until its digits come.
  const isGroupKey =
    /^['٬]$/.test(key) && !removed && /\p{Nd}$/u.test(before.text.slice(0, before.start));
  return isGroupKey ? { ...outcome, refusal: undefined } : outcome;
}

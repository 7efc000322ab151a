// A run is what has been typed in one place without a break. Each key has the whole run read again,
// as a paste of it would be, so that typing and pasting can't give one text two meanings.
//
// In an amount, `12x` is a run of three keys. It shows `12`, and the refused `x` is held. A `3` after
// it makes the run `12x3`, which is no amount, so it stands as written, with an issue, and is never 123.
import type { RefusalReason } from '../support/message-params.ts';
import { refuse, withCaret, type EditOutcome, type TextState } from './edit.ts';
import { findChange } from './find-change.ts';

export interface Run {
  /** The text before the run, and the selection that the run replaces. */
  readonly base: TextState;
  readonly keys: string;
  /** What the latest edit added to `keys`. */
  readonly last: string;
  /** That came as one key, and not as a paste, an autofill or a composed word. */
  readonly isKey: boolean;
}

/** A run that may go on. It holds only while the text and the selection are those of `shown`. */
export interface OpenRun extends Run {
  readonly shown: TextState;
  /** The end of `keys` that was refused. It does not show, and still counts for what follows. */
  readonly held: string;
}

export type RunState = EditOutcome & { readonly run?: OpenRun | undefined };

/** Why a run can't be laid out. With `isUnread` it may yet mean something, and is worth keeping. */
export interface Objection {
  readonly reason: RefusalReason;
  readonly isUnread?: boolean;
}

export const unread = (reason: RefusalReason): Objection => ({ reason, isUnread: true });

/** What a kind of mask brings to a run. */
interface RunEditor {
  readonly enter: (run: Run) => EditOutcome | Objection;
  /** The text on show is not laid out, but stands as it was written. */
  readonly isRaw: boolean;
  /** Whether a lone stray letter after this text can only be a slip, so that typing may go on past it. */
  readonly forgivesSlip?: (written: string) => boolean;
}

/** No code, date or amount with its words is this long. */
const LONGEST_KEPT = 1000;

export const isOneKey = (inserted: string): boolean => /^.$/su.test(inserted);

/** The run as a plain text box would show it. */
export const asWritten = ({ base, keys }: Pick<Run, 'base' | 'keys'>): TextState =>
  withCaret(
    base.text.slice(0, base.start) + keys + base.text.slice(base.end),
    base.start + keys.length,
  );

/** The run that is open at a selection, if there is one. */
export const runAt = ({ run, text }: RunState, start: number, end: number): OpenRun | undefined =>
  run?.shown.text === text && run.shown.start === start && run.shown.end === end ? run : undefined;

/** The keys of a run that were not refused. */
export const shownKeys = ({ keys, held }: Pick<OpenRun, 'keys' | 'held'>): string =>
  keys.slice(0, keys.length - held.length);

export function leaveOpen(outcome: EditOutcome, run: Run, held = ''): RunState {
  const { text, start, end } = outcome;
  const isKept = run.keys.length < LONGEST_KEPT;
  return { ...outcome, run: isKept ? { ...run, shown: { text, start, end }, held } : undefined };
}

const hasDigit = (text: string) => /\p{Nd}/u.test(text);

/** A digit, a fraction, or a word for a power of ten that is one character long. */
const NUMERAL = /[\p{N}十百千万萬億亿兆백천만억]/u;

/** A lone stray key is refused. Whatever follows it shows that it was meant, and brings it back. */
function isWorthKeeping({ last: key, isKey }: Run, written: string, held: string) {
  if (!isKey) return hasDigit(key);
  const isSecond = !!key.trim() && !!held.replaceAll(key, '').trim();
  return (hasDigit(written) && NUMERAL.test(key)) || (isSecond && written.length > held.length + 1);
}

/** The run that an insertion goes on with, if it does. */
function continuedRun(
  before: RunState,
  selection: TextState,
  { isKey, isRaw }: { isKey: boolean; isRaw: boolean },
) {
  const run = runAt(before, selection.start, selection.end);
  if (!run || isKey) return run;
  // A paste is read with the text as it shows, unless it would join digits over a key that doesn't.
  const isHiding = !isRaw && (!!run.held || /\s$/.test(run.keys));
  return isHiding && hasDigit(asWritten(run).text) ? run : undefined;
}

/** Takes an insertion as the next part of a run. */
export function insertInRun(before: RunState, proposed: TextState, editor: RunEditor): RunState {
  const { at, removed, inserted } = findChange(before, proposed);
  const isKey = isOneKey(inserted);
  const selection = { text: before.text, start: at, end: at + removed.length };
  const earlier = continuedRun(before, selection, { isKey, isRaw: editor.isRaw });
  const { base = selection, keys = '', held = '' } = earlier ?? {};
  const run = { base, keys: keys + inserted, last: inserted, isKey };
  // Keys that mend a raw text make no run, or a later one would bring the whole of it back.
  const staysOpen = isKey && (!!earlier || !editor.isRaw);
  const settle = (outcome: EditOutcome, settled: Run, refused?: string) =>
    staysOpen ? leaveOpen(outcome, settled, refused) : { ...outcome, run: undefined };

  const entered = editor.enter(run);
  if ('text' in entered) return settle(entered, run);

  const unslipped = { ...run, keys: shownKeys({ keys, held }) + inserted };
  if (/^\p{L}$/u.test(held) && editor.forgivesSlip?.(asWritten({ base, keys }).text)) {
    const retried = editor.enter(unslipped);
    if ('text' in retried && retried.text !== before.text) return settle(retried, unslipped);
  }

  const written = asWritten(run);
  const isKept = editor.isRaw || (entered.isUnread && isWorthKeeping(run, written.text, held));
  if (isKept && written.text.length <= LONGEST_KEPT) return settle(written, run);
  const refused = refuse(before, isKept ? 'full' : entered.reason);
  return isKey ? settle(refused, run, held + inserted) : refused;
}

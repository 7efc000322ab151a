import { mayMatter, type CodeReading } from '../reading/code.ts';
import { toPlain } from '../text/plain.ts';
import { withCaret, type EditOutcome, type Refusal, type TextState } from './edit.ts';
import { findChange } from './find-change.ts';
import { charactersOf, type PatternReader } from './pattern-reader.ts';
import { insertFitting, objectionTo, showInsertion } from './pattern-splice.ts';
import { asWritten, insertInRun, unread, type Objection, type Run, type RunState } from './run.ts';
import { clip, toSplice } from './splice.ts';

/** A whole text, read. */
export interface Entry extends Pick<CodeReading, 'omitted'> {
  readonly characters: string[];
}

export interface PatternSettings {
  readonly reader: PatternReader;
  readonly read: (text: string) => Entry | undefined;
  /** Whether a paste is a code of its own, which takes the place of the characters that are there. */
  readonly replaces: (pasted: string, rest: string) => boolean;
  readonly forgivesSlip: (written: string) => boolean;
  readonly rejects: boolean;
}

/** The characters on either side of a selection, and whether it holds any. */
function around({ text, start, end }: TextState, { scanWhole }: PatternReader) {
  const found = scanWhole(clip(text));
  const head = charactersOf(found.filter(({ at }) => at < start));
  const tail = charactersOf(found.filter(({ at }) => at >= end));
  return { head, tail, isSelected: head.length + tail.length < found.length };
}

/** Whether a text stands as it was written, since no one code can be read from it. */
export const isUnread = (entry: Entry | undefined): boolean => !entry || mayMatter(entry.omitted);

function noticeOf({ omitted }: Entry): Refusal | undefined {
  if (omitted === 'extension') return { reason: 'full', isPartial: true, cause: omitted };
  return omitted && { reason: 'digit', isPartial: true };
}

const alone = (offered: readonly string[]) => ({ head: [], offered, tail: [] });

/** Why a key or a paste that adds nothing is refused. */
function whyNothing(selection: TextState, inserted: string, reader: PatternReader): Objection {
  const sides = around(selection, reader);
  const offered = charactersOf(reader.scan(clip(inserted))).slice(0, 1);
  const reason = objectionTo({ ...sides, offered: offered.length ? offered : [' '] }, reader);
  return { reason: reason ?? 'character' };
}

const LETTER_AMONG_DIGITS = /\d\D*\p{L}\D*\d/u;

function enterPaste(run: Run, settings: PatternSettings): EditOutcome | Objection {
  const { reader, read, replaces, rejects } = settings;
  const { head, tail } = around(run.base, reader);
  const rest = [...head, ...tail].join('');
  const pasted = read(run.last);
  const isWhole = !!pasted && replaces(pasted.characters.join(''), rest);
  const isAll = isWhole || !rest;
  const entry = isWhole ? pasted : read(head.join('') + run.keys + tail.join(''));
  if (!entry) return isAll ? unread('format') : { reason: 'format' };

  const offered = isAll ? entry.characters : charactersOf(reader.scan(clip(run.keys)));
  if (!offered.length) return whyNothing(run.base, run.keys, reader);
  if (
    !isAll &&
    entry.omitted &&
    (entry.omitted === 'extension' || LETTER_AMONG_DIGITS.test(run.keys))
  )
    return { reason: 'format' };
  const entered = insertFitting(isAll ? alone(offered) : { head, offered, tail }, reader, {
    rejects,
  });
  return 'text' in entered ? { ...entered, refusal: entered.refusal ?? noticeOf(entry) } : entered;
}

/** One key, in the text as it shows. */
function step(selection: TextState, key: string, reader: PatternReader): EditOutcome | Objection {
  const { head, tail, isSelected } = around(selection, reader);
  const offered = charactersOf(reader.scan(key));
  if (offered.length && !objectionTo({ head, offered, tail }, reader))
    return showInsertion({ head, offered, tail }, reader);
  // Typing one of the pattern's own literals is no mistake.
  const plain = toPlain(key);
  const isLiteral =
    !plain ||
    reader
      .candidates([...head, ...tail])
      .some((cells) => cells.includes(key) || cells.includes(plain));
  return isLiteral && !isSelected
    ? showInsertion({ head, offered: [], tail }, reader, 'forward')
    : whyNothing(selection, key, reader);
}

/** `stepped` is what the run's last key makes of `shown`, the text before it. */
function enterKey(
  run: Run,
  shown: string,
  stepped: EditOutcome | Objection,
  settings: PatternSettings,
): EditOutcome | Objection {
  const { reader, read, rejects } = settings;
  const { head, tail } = around(run.base, reader);
  const entry = read(head.join('') + run.keys + tail.join(''));
  const reason = 'reason' in stepped ? stepped.reason : undefined;
  if (!entry || entry.omitted === 'extension')
    return mend(asWritten(run), settings) ?? unread(reason ?? 'format');
  if (head.length || tail.length) return stepped;

  // All that was typed may mean something else than its keys one by one: a prefix, or a state's name.
  const { characters } = entry;
  if (objectionTo(alone(characters), reader)) {
    const isSpelledOut = rejects && reason === 'full' && /\p{L}\.?$/u.test(run.keys);
    return isSpelledOut ? unread(reason) : stepped;
  }
  if (reason && (!characters.length || (entry.omitted && reason !== 'full'))) return stepped;
  const now = read('text' in stepped ? stepped.text : shown)?.characters.join('');
  if (now === characters.join('') && (reason !== 'full' || entry.omitted)) return stepped;
  // Keys that have all found their slots are the code's own, though they begin like its pattern.
  const isBare = now === run.keys && !reader.arrange(characters).isComplete;
  return isBare ? stepped : showInsertion(alone(characters), reader);
}

/** Lays out a text that stood as it was written, once it is a code. */
function mend(
  written: TextState,
  { reader, read }: PatternSettings,
  { mayDropWords = false } = {},
) {
  const entry = read(written.text);
  if (!entry || entry.omitted === 'extension') return undefined;
  const { characters } = entry;
  const dropsWords = mayDropWords && reader.arrange(characters).isComplete;
  if (objectionTo(alone(characters), reader) || (isUnread(entry) && !dropsWords)) return undefined;
  const count = Math.max(0, characters.length - around(written, reader).tail.length);
  const sides = { head: characters.slice(0, count), offered: [], tail: characters.slice(count) };
  return { ...showInsertion(sides, reader), refusal: noticeOf(entry) };
}

function enterInRawText(run: Run, settings: PatternSettings): EditOutcome | Objection {
  const written = asWritten(run);
  const pasted = run.isKey ? undefined : settings.read(run.last);
  if (pasted && settings.replaces(pasted.characters.join(''), run.base.text))
    return enterPaste({ ...run, base: withCaret(''), keys: run.last }, settings);
  // Words are dropped from what has just been typed, as from a paste, and never from older text.
  return mend(written, settings, { mayDropWords: written.text === run.keys }) ?? unread('format');
}

function isRawText(text: string, { reader, read }: PatternSettings) {
  const entry = read(text);
  if (!entry || isUnread(entry)) return true;
  // Letters that overflow were kept as they came. Digits that do are still edited in their pattern.
  return !reader.arrange(entry.characters).fits && /\p{L}/u.test(text);
}

function remove(
  before: TextState,
  proposed: TextState,
  { isRaw }: { isRaw: boolean },
  settings: PatternSettings,
) {
  const { reader } = settings;
  const found = reader.scanWhole(before.text);
  // What trails a text that stood as it was written goes key by key, and takes none of the code with it.
  const trails = (text: string) =>
    /[\s\p{P}]$/u.test(text) && reader.arrange(charactersOf(found)).text.at(-1) !== text.at(-1);
  if (isRaw || trails(before.text))
    return trails(proposed.text) ? proposed : (mend(proposed, settings) ?? proposed);

  const offsets = found.map(({ at }) => at);
  const { from, to, lean } = toSplice(before, proposed, offsets);
  const head = charactersOf(found.slice(0, from));
  const tail = charactersOf(found.slice(to));
  return showInsertion({ head, offered: [], tail }, reader, lean);
}

export function editPattern(
  before: RunState,
  proposed: TextState,
  settings: PatternSettings,
): RunState {
  const { reader, forgivesSlip } = settings;
  const { at, removed, inserted } = findChange(before, proposed);
  const isRaw = removed !== before.text && isRawText(before.text, settings);
  if (!inserted) return remove(before, proposed, { isRaw }, settings);

  const selection = { text: before.text, start: at, end: at + removed.length };
  const enter = (run: Run) => {
    if (isRaw) return enterInRawText(run, settings);
    return run.isKey
      ? enterKey(run, before.text, step(selection, inserted, reader), settings)
      : enterPaste(run, settings);
  };
  return insertInRun(before, proposed, { enter, isRaw, forgivesSlip });
}

import { isSame } from '../support/is-same.ts';
import {
  COMPACT_ISO_DATE,
  isRealDate,
  readDate,
  showDate,
  type DateStyle,
} from '../reading/date.ts';
import { toPlain } from '../text/plain.ts';
import { digitOffsets, isLaidOut, showSides, sidesAround, typeInPart } from './date-parts.ts';
import { withCaret, type EditOutcome, type TextState } from './edit.ts';
import { findChange } from './find-change.ts';
import { asWritten, insertInRun, unread, type Objection, type Run, type RunState } from './run.ts';
import { clip, countBefore, toSplice } from './splice.ts';

const STARTS_AS_ISO_DATE = /^(18|19|20)\d\d-/;

const replacesAll = ({ text, start, end }: TextState) =>
  !/\d/.test(text.slice(0, start) + text.slice(end));

/** Puts a run's characters into the parts, one by one. */
function fillParts({ base, keys, isKey }: Run, format: string): TextState | Objection {
  const isAll = !base.start && base.end === base.text.length;
  if (!isAll && !isLaidOut(base.text, format)) return unread('format');
  const offsets = digitOffsets(base.text);
  const from = countBefore(offsets, base.start);
  const to = countBefore(offsets, base.end);
  const plain = toPlain(clip(isKey ? keys : keys.trim()));
  if (from < to && !/\d/.test(plain)) return { reason: 'digit' };

  let sides = sidesAround(base.text, { from, to, at: base.start });
  for (const { 0: key, index } of plain.matchAll(/./gsu)) {
    const typed = typeInPart(sides, key, format);
    if (!('reason' in typed)) {
      sides = typed;
      continue;
    }
    // Digits that only run over are refused. After a separator they are one more part.
    if (isKey) return /^\d+$/.test(plain.slice(Math.max(0, index - 1))) ? typed : unread('digit');
    if (isAll) return unread('format');
    return { reason: typed.isUnread ? 'format' : typed.reason };
  }
  return showSides(sides, format);
}

/** `shown` is the text before the run's latest edit. */
function enterDate(run: Run, shown: string, style: DateStyle): EditOutcome | Objection {
  const { keys, last, isKey, base } = run;
  // A whole date is meant as the whole, whatever it is pasted into.
  const pasted = isKey ? undefined : readDate(last, style).parts;
  if (pasted) return withCaret(showDate(pasted, style));

  const filled = fillParts(run, style.format);
  const written = asWritten(run);
  const plain = toPlain(written.text);
  // Among the separators of an older text, each digit has its part. Without any, the year may be first.
  const hasParts = !replacesAll(base) && !COMPACT_ISO_DATE.test(plain);
  if (hasParts && ('text' in filled || !filled.isUnread)) return filled;
  const { parts, cause } = readDate(written.text, style);
  const isYearFirst = STARTS_AS_ISO_DATE.test(toPlain(keys)) && !style.format.startsWith('y');
  if (!parts) return isKey && (isYearFirst || cause === 'order') ? written : filled;
  if ('text' in filled && isSame(readDate(filled.text, style).parts, parts)) return filled;

  // A key that adds nothing to a date that is laid out gets its notice.
  const addsNothing = isLaidOut(shown, style.format) && isSame(readDate(shown, style).parts, parts);
  if (addsNothing && /[^\d ]/.test(toPlain(last))) return { reason: 'digit' };

  // The parts would give another date than the one that is written, or none.
  if (/^\d+$/.test(plain) && !isRealDate(parts)) return filled;
  // It is put in order only if the year that is being typed stays last, where Backspace expects it.
  const laidOut = showDate(parts, style);
  const staysLast = /\D\d{4}$/.test(plain) && laidOut.endsWith(plain.slice(-4));
  return (isKey && !staysLast) || written.end < written.text.length ? written : withCaret(laidOut);
}

export function editDate(before: RunState, proposed: TextState, style: DateStyle): RunState {
  const { format } = style;
  const { inserted, removed } = findChange(before, proposed);
  const isOwn = isLaidOut(before.text, format);
  if (inserted)
    return insertInRun(before, proposed, {
      enter: (run) => enterDate(run, before.text, style),
      isRaw: !isOwn && removed !== before.text,
      forgivesSlip: () => true,
    });
  if (!isOwn) return proposed;
  const splice = toSplice(before, proposed, digitOffsets(before.text));
  return showSides(sidesAround(before.text, splice), format);
}

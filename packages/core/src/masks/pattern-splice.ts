import type { RefusalReason } from '../support/message-params.ts';
import { withCaret, type EditOutcome } from './edit.ts';
import { DIGIT, LETTER } from './pattern-layout.ts';
import type { PatternReader } from './pattern-reader.ts';
import type { Objection } from './run.ts';
import { caretAfter, type Lean } from './splice.ts';

/** Some characters, and those that they go between. */
interface Insertion {
  readonly head: readonly string[];
  readonly offered: readonly string[];
  readonly tail: readonly string[];
}

/** Why some characters can't go in. What is there may move on to a later slot; what is new must fit where it is put. */
export function objectionTo(
  { head, offered, tail }: Insertion,
  { arrange }: PatternReader,
): RefusalReason | undefined {
  const { fits, passed } = arrange([...head, ...offered, ...tail]);
  const slot = passed.slice(head.length, head.length + offered.length).find(Boolean);
  if (slot === DIGIT) return 'digit';
  if (slot === LETTER) return 'letter';
  if (slot) return 'character';
  return fits ? undefined : 'full';
}

export function showInsertion(
  { head, offered, tail }: Insertion,
  { arrange }: PatternReader,
  lean?: Lean,
): EditOutcome {
  const layout = arrange([...head, ...offered, ...tail]);
  return withCaret(layout.text, caretAfter(layout, head.length + offered.length, lean));
}

/** Puts in as many of the characters as fit, or with `rejects` all or none. */
export function insertFitting(
  insertion: Insertion,
  reader: PatternReader,
  { rejects }: { rejects: boolean },
): EditOutcome | Objection {
  if (!objectionTo(insertion, reader)) return showInsertion(insertion, reader);
  const kept: string[] = [];
  let reason: RefusalReason | undefined;
  let isBroken = false;
  for (const character of insertion.offered) {
    const objection = objectionTo({ ...insertion, offered: [...kept, character] }, reader);
    // Joined across what was left out, the characters would make another code.
    if (!objection && isBroken && rejects) return { reason: 'format' };
    if (objection) isBroken = insertion.head.length + kept.length > 0;
    else kept.push(character);
    if (objection === 'full' && rejects) return { reason: objection };
    reason ??= objection;
  }
  if (!kept.length) return { reason: reason ?? 'full' };
  return {
    ...showInsertion({ ...insertion, offered: kept }, reader),
    refusal: reason && { reason, isPartial: true },
  };
}

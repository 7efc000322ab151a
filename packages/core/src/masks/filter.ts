import { collectGraphemes } from 'unicode-segmenter/grapheme';
import { isOtherNumberIn } from '../reading/code.ts';
import { onlyCharacters } from '../rules/classes.ts';
import { maxLength, minLength } from '../rules/length.ts';
import { checkChoice, checkCount } from '../support/check-option.ts';
import type { RefusalReason, SetName } from '../support/message-params.ts';
import { anyOf } from '../support/patterns.ts';
import { remember } from '../support/remember.ts';
import { describeSet, toMemberTest, type CharacterSet } from '../text/character-set.ts';
import { BREAK, showBreaks, toPlain } from '../text/plain.ts';
import { toAscii } from '../text/unicode.ts';
import { refuse, withCaret, type EditOutcome, type TextState } from './edit.ts';
import { findChange } from './find-change.ts';
import { limitEdit } from './limit.ts';
import type { Mask } from './mask.ts';
import { asWritten, insertInRun, unread, type Objection, type Run, type RunState } from './run.ts';

/** The options of `filterMask`. */
export interface FilterOptions {
  /** The fewest characters that are valid. */
  min?: number | undefined;
  /** The most that can be entered. 10,000 by default. */
  max?: number | undefined;
  /** What becomes of a paste that is too long, or holds other characters too. `'cut'`, the default, keeps what it can. */
  overflow?: 'cut' | 'reject' | undefined;
}

/** Direction marks and the like, but for joiners and the tags of flags. */
const FORMAT_CHARACTER = /(?![\p{Join_Control}\u{e0020}-\u{e007f}])\p{Cf}/u;
/** The selector that makes an emoji of a character is of use only after a picture, or in a keycap. */
const IDLE_SELECTOR = /(?<!\p{ExtPict})[\ufe0e\ufe0f](?!\u20e3)/u;
const IGNORABLES_AFTER_DIGIT = /(?<=\p{Nd})\p{DI}+(?![\p{DI}\u20e3])/u;
/** What comes along with copied text, unseen. */
const UNSEEN = anyOf([FORMAT_CHARACTER, IDLE_SELECTOR, IGNORABLES_AFTER_DIGIT], 'gu');

const DEFAULT_MAX = 10_000;

const MINUS_OR_UNIT = /^\s*-\d|\d[\p{L}\p{No}]/u;

/** Why a character is refused, by the one named set that a mask takes. */
const REASONS: Partial<Record<SetName, RefusalReason>> = { digits: 'digit', letters: 'letter' };

/** Whether a text says more than its digits do: it has a sign, a unit, decimals, or another number. */
function isMoreThanDigits(text: string) {
  const plain = toPlain(text);
  const gaps = plain.match(/(?<=\d)\D+(?=\d)/g) ?? [];
  return (
    MINUS_OR_UNIT.test(plain) ||
    gaps.some((gap) => /[\p{L}\p{S}]/u.test(gap) || BREAK.test(gap)) ||
    isOtherNumberIn(plain)
  );
}

/** Takes only the characters of a set. Digits of every script become 0 to 9, if the set has those. */
export function filterMask(set: CharacterSet, options: FilterOptions = {}): Mask {
  const { min = 0, max = Math.max(min, DEFAULT_MAX), overflow = 'cut' } = options;
  checkCount('min', min);
  checkCount('max', max, min || 1);
  checkChoice('overflow', overflow, ['cut', 'reject']);
  const isMember = toMemberTest('filterMask', set);
  const { sets, characters } = describeSet(set);
  const only = sets.length === 1 && !characters.trim() ? sets[0] : undefined;
  const isNumber = only === 'digits' && !characters;
  const stray = (only && REASONS[only]) ?? 'character';

  /** The form in which the set has a character, if it does. */
  const admit = remember((grapheme: string) =>
    [toAscii(grapheme), grapheme, grapheme.replace(/[\s↵]/, ' ')].find(isMember),
  );
  const split = (text: string) => collectGraphemes(text.replace(UNSEEN, ''));
  const trim = (text: string) => (isMember(' ') ? text : text.trim());
  const normalize = (text: string) =>
    split(trim(text))
      .map((grapheme) => admit(grapheme) ?? grapheme)
      .join('');

  function filter(before: TextState, proposed: TextState): EditOutcome | Objection {
    const { at, inserted } = findChange(before, proposed);
    const head = proposed.text.slice(0, at);
    const tail = proposed.text.slice(at + inserted.length);
    // A vowel sign or an accent comes as a key of its own, and is judged with its letter.
    const base = collectGraphemes(head).pop() ?? '';
    const offered = split(trim(inserted) || inserted);
    const [joined = ''] = collectGraphemes(base + (offered[0] ?? ''));
    const admitted = offered.map((grapheme, index) =>
      !index && base && joined !== base && isMember(joined) ? grapheme : admit(grapheme),
    );
    const isMixed = admitted.includes(undefined);
    const kept = admitted
      // A digit stays, whatever mark sits on it.
      .map(
        (grapheme, index) => grapheme ?? admit(/^\p{Nd}/u.exec(offered[index] ?? '')?.[0] ?? '\0'),
      )
      .filter(Boolean)
      .slice(0, max + 2)
      .join('');
    if (!kept || (isMixed && overflow === 'reject')) return { reason: stray };

    const filtered = withCaret(head + kept + tail, at + kept.length);
    const limit = { limit: max, unit: 'grapheme', overflow } as const;
    const { refusal, ...state } = limitEdit(before, filtered, limit);
    if (refusal)
      return refusal.isPartial
        ? { ...state, refusal: { ...refusal, reason: 'full' } }
        : { reason: 'full' };
    const shown = withCaret(state.text, state.end);
    return isMixed ? { ...shown, refusal: { reason: stray, isPartial: true } } : shown;
  }

  function edit(before: RunState, proposed: TextState): EditOutcome {
    const { inserted, removed } = findChange(before, proposed);
    if (!inserted) return proposed;
    const filtered = filter(before, proposed);
    if (!isNumber) return 'text' in filtered ? filtered : refuse(before, filtered.reason);

    // With its point dropped, `12.50` would be another number.
    const isRaw = removed !== before.text && isMoreThanDigits(before.text);
    const enter = (run: Run) => {
      const written = asWritten(run);
      if (isMoreThanDigits(written.text)) return unread(stray);
      if (!isRaw) return filtered;
      // `1,0` has become `1,000`. Nothing is dropped from older text.
      return written.text === run.keys ? filter(withCaret(''), written) : unread(stray);
    };
    return insertInRun(before, proposed, { enter, isRaw, forgivesSlip: () => true });
  }

  return {
    toValue: normalize,
    toText: isNumber ? (value) => showBreaks(normalize(value)) : normalize,
    edit,
    inputMode: isNumber ? 'numeric' : undefined,
    '~mask': { normalize, rules: [onlyCharacters(set), minLength(min), maxLength(max)] },
  };
}

import { collectGraphemes } from 'unicode-segmenter/grapheme';
import type { SetName, SetParams } from '../support/message-params.ts';
import { isList, isText, toList, type OneOrMany } from '../support/values.ts';
import { toNFC } from './unicode.ts';

/** A member of `CharacterSet`. */
export interface NamedSet {
  readonly name: SetName;
  readonly pattern: RegExp;
}

/** Sets that span all of Unicode. A letter takes its accents and joiners with it, and emoji are symbols. */
export const CharacterSet: Readonly<Record<SetName, NamedSet>> = {
  letters: { name: 'letters', pattern: /\p{L}[\p{L}\p{M}\p{Join_Control}]*/u },
  uppercase: { name: 'uppercase', pattern: /[\p{Lu}\p{Lt}]\p{M}*/u },
  lowercase: { name: 'lowercase', pattern: /\p{Ll}\p{M}*/u },
  digits: { name: 'digits', pattern: /\p{Nd}/u },
  symbols: { name: 'symbols', pattern: /[\p{P}\p{S}].*/u },
};

/** A member of `CharacterSet`, a string of characters, a pattern for one character, or a list of these. */
export type CharacterSet = OneOrMany<NamedSet | string | RegExp>;

/** Tests whether a pattern matches the whole of a text, whatever its flags and however often. */
export function wholeMatcher({ source, flags }: RegExp): (text: string) => boolean {
  // Sticky with a lookahead, since `^` and `$` would match at each line under the `m` flag.
  const whole = new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[gy]/g, '')}y`);
  return (text) => {
    whole.lastIndex = 0;
    return whole.test(text);
  };
}

function memberTest(
  owner: string,
  part: NamedSet | string | RegExp,
): (grapheme: string) => boolean {
  if (isText(part)) {
    const members = new Set(collectGraphemes(toNFC(part)));
    return (grapheme) => members.has(grapheme);
  }
  const pattern = part instanceof RegExp ? part : part?.pattern;
  if (!(pattern instanceof RegExp)) {
    throw new TypeError(
      `${owner} needs a set: use a member of CharacterSet, a string or a RegExp.`,
    );
  }
  const matches = wholeMatcher(pattern);
  return (grapheme) => matches(grapheme) || Array.from(grapheme).every(matches);
}

/** A character below this is as NFC would have it. */
const FIRST_COMBINING_MARK = '\u0300';

/** A test of whether one grapheme is in a set. `owner` is named if the set is wrong. */
export function toMemberTest(owner: string, set: CharacterSet): (grapheme: string) => boolean {
  const tests = (isList<NamedSet | string | RegExp>(set) ? set : [set]).map((part) =>
    memberTest(owner, part),
  );
  return (grapheme) => {
    const composed =
      grapheme < FIRST_COMBINING_MARK && grapheme.length === 1 ? grapheme : toNFC(grapheme);
    return tests.some((test) => test(composed));
  };
}

export function describeSet(set: CharacterSet): SetParams {
  const parts = toList(set);
  if (parts.some((part) => part instanceof RegExp)) return { sets: [], characters: '' };
  return {
    sets: parts.flatMap((part) => (isText(part) || part instanceof RegExp ? [] : part.name)),
    characters: parts.filter(isText).join(''),
  };
}

import { collectGraphemes } from 'unicode-segmenter/grapheme';
import { checkCount } from '../support/check-option.ts';
import { formatList } from '../support/intl.ts';
import type { SetName, SetParams } from '../support/message-params.ts';
import { describeSet, toMemberTest, type CharacterSet } from '../text/character-set.ts';
import { textRule, type Rule } from './rule.ts';

const NOUNS: Record<SetName, string> = {
  letters: 'letter',
  uppercase: 'uppercase letter',
  lowercase: 'lowercase letter',
  digits: 'digit',
  symbols: 'symbol',
};

function nameSet(
  { sets, characters }: SetParams,
  count: number,
  type: 'conjunction' | 'disjunction',
) {
  const s = count === 1 ? '' : 's';
  const names = sets.map((name) => NOUNS[name] + s);
  if (characters) names.push(`character${s} from “${characters}”`);
  return formatList(names, 'en-US', type) || `character${s} of the required kind`;
}

function describeRange(min: number, max: number | undefined) {
  if (max === undefined) return `at least ${min}`;
  if (min === max) return max ? `exactly ${max}` : 'no';
  return min ? `${min} to ${max}` : `at most ${max}`;
}

/** How many characters of a set there may be. `min` is 1 by default, or 0 when only `max` is given. */
export interface CountRange {
  min?: number | undefined;
  max?: number | undefined;
}

/**
 * Counts the characters that are in a set, as a reader counts them.
 *
 * @category Characters
 * @example
 * validate('route 6', [containsCharacters(CharacterSet.digits, { min: 2 })]);
 * // Include at least 2 digits
 */
export function containsCharacters(set: CharacterSet, range: CountRange = {}): Rule {
  const { max, min = max === undefined ? 1 : 0 } = range;
  checkCount('min', min);
  if (max !== undefined) checkCount('max', max, min);
  const isMember = toMemberTest('containsCharacters', set);
  const words = describeSet(set);
  const test = (text: string) => {
    const count = collectGraphemes(text).filter(isMember).length;
    return count >= min && count <= (max ?? Infinity);
  };
  const message = () =>
    `Include ${describeRange(min, max)} ${nameSet(words, max ?? min, 'disjunction')}`;
  return textRule('containsCharacters', test, message, { ...words, min, max });
}

/**
 * Every character must be in the set. For several, list them: `[CharacterSet.letters, ' -']`.
 *
 * @category Characters
 * @example
 * validate('kim.lee', [onlyCharacters([CharacterSet.letters, '-_'])]);
 * // Use only letters and characters from “-_”
 */
export function onlyCharacters(set: CharacterSet): Rule {
  const isMember = toMemberTest('onlyCharacters', set);
  const words = describeSet(set);
  const message = () => `Use only ${nameSet(words, 2, 'conjunction')}`;
  return textRule(
    'onlyCharacters',
    (text) => collectGraphemes(text).every(isMember),
    message,
    words,
  );
}

// The short forms test patterns directly, so that they don't pull in the grapheme tables.

/**
 * A letter of any script.
 *
 * @category Characters
 * @example
 * validate('1234', [containsLetter]);
 * // Include a letter
 */
export const containsLetter: Rule = textRule(
  'containsLetter',
  (text) => /\p{L}/u.test(text),
  'Include a letter',
);

/**
 * A digit of any script.
 *
 * @category Characters
 * @example
 * validate('plum', [containsDigit]);
 * // Include a digit
 */
export const containsDigit: Rule = textRule(
  'containsDigit',
  (text) => /\p{Nd}/u.test(text),
  'Include a digit',
);

/**
 * Scripts without case, such as Arabic and Chinese, have no letter that passes.
 *
 * @category Characters
 * @example
 * validate('plum', [containsUppercase]);
 * // Include an uppercase letter
 */
export const containsUppercase: Rule = textRule(
  'containsUppercase',
  (text) => /[\p{Lu}\p{Lt}]/u.test(text),
  'Include an uppercase letter',
);

/**
 * Scripts without case, such as Arabic and Chinese, have no letter that passes.
 *
 * @category Characters
 * @example
 * validate('PLUM', [containsLowercase]);
 * // Include a lowercase letter
 */
export const containsLowercase: Rule = textRule(
  'containsLowercase',
  (text) => /\p{Ll}/u.test(text),
  'Include a lowercase letter',
);

/**
 * Punctuation, a sign or an emoji. A space is none.
 *
 * @category Characters
 * @example
 * validate('plum tree', [containsSymbol]);
 * // Include a symbol, like ! or #
 */
export const containsSymbol: Rule = textRule(
  'containsSymbol',
  (text) => /[\p{P}\p{S}]/u.test(text),
  'Include a symbol, like ! or #',
);

const NOT_OF_A_LETTER = /[^\p{L}\p{M}\p{Join_Control}]/u;
const NOT_OF_A_LETTER_OR_DIGIT = /[^\p{L}\p{Nd}\p{M}\p{Join_Control}]/u;
const MARKED_DIGIT = /\p{Nd}[\p{M}\p{Join_Control}]/u;

/**
 * Letters of any script, with their accents and joiners. No spaces.
 *
 * @category Characters
 * @example
 * validate('R2D2', [isAlpha]);
 * // Use only letters
 */
export const isAlpha: Rule = textRule(
  'isAlpha',
  (text) => /^\p{L}/u.test(text) && !NOT_OF_A_LETTER.test(text),
  'Use only letters',
);

/**
 * Letters and digits of any script. No spaces.
 *
 * @category Characters
 * @example
 * validate('R2-D2', [isAlphanumeric]);
 * // Use only letters and digits
 */
export const isAlphanumeric: Rule = textRule(
  'isAlphanumeric',
  (text) =>
    /^[\p{L}\p{Nd}]/u.test(text) &&
    !NOT_OF_A_LETTER_OR_DIGIT.test(text) &&
    !MARKED_DIGIT.test(text),
  'Use only letters and digits',
);

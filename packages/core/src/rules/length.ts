import { checkCountArgument } from '../support/check-option.ts';
import type { TextUnit } from '../support/message-params.ts';
import { checkUnit, countText, hasCharacters } from '../text/count-text.ts';
import { describeCount } from '../text/describe-count.ts';
import { textRule, type Rule } from './rule.ts';

/**
 * Counts characters as a reader does (an emoji or an accented letter is one), or another unit.
 *
 * @category Text
 * @example
 * validate('seven77', [minLength(8)]);
 * // Use at least 8 characters
 */
export function minLength(min: number, unit: TextUnit = 'grapheme'): Rule {
  checkCountArgument('minLength', min);
  checkUnit(unit);
  return textRule(
    'minLength',
    unit === 'grapheme'
      ? (text) => hasCharacters(text, min)
      : (text) => countText(text, unit) >= min,
    () => `Use at least ${describeCount(min, unit)}`,
    { min, unit },
  );
}

/**
 * Counts with the function that the counter uses, so the two always agree.
 *
 * @category Text
 * @example
 * validate('one word too many', [maxLength(3, 'word')]);
 * // Use at most 3 words
 */
export function maxLength(max: number, unit: TextUnit = 'grapheme'): Rule {
  checkCountArgument('maxLength', max);
  checkUnit(unit);
  return textRule(
    'maxLength',
    // Only bytes can outnumber UTF-16 units, and lines by one.
    (text) => (text.length < max && unit !== 'byte') || countText(text, unit) <= max,
    () => `Use at most ${describeCount(max, unit)}`,
    { max, unit },
  );
}

/**
 * Exactly this many characters, as a reader counts them, or of another unit.
 *
 * @category Text
 * @example
 * validate('12345', [ofLength(6)]);
 * // Use exactly 6 characters
 */
export function ofLength(length: number, unit: TextUnit = 'grapheme'): Rule {
  checkCountArgument('ofLength', length);
  checkUnit(unit);
  return textRule(
    'ofLength',
    (text) => countText(text, unit) === length,
    () => `Use exactly ${describeCount(length, unit)}`,
    { length, unit },
  );
}

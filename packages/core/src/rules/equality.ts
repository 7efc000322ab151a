import { english, formatList, listable } from '../support/intl.ts';
import { isSame } from '../support/is-same.ts';
import { isList, isText } from '../support/values.ts';
import { toNFC } from '../text/unicode.ts';
import { defineRule, type Rule } from './rule.ts';

/** A rule made from `'a'` checks any string, not only `'a'`. */
type Widen<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends bigint
        ? bigint
        : T;

function areEqual(a: unknown, b: unknown): boolean {
  if (isText(a) && isText(b)) return a === b || toNFC(a) === toNFC(b);
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  return a === b || isSame(a, b);
}

/**
 * For confirmations. `expected` is often a password, so it is kept out of the issue's `params`.
 *
 * @category Presence
 * @example
 * validate('no', [equalTo('yes')]);
 * // Enter the same value in both fields
 */
export const equalTo = <T>(expected: T): Rule<Widen<T>> =>
  defineRule('equalTo', (value: unknown) => areEqual(value, expected), {
    message: 'Enter the same value in both fields',
  });

/**
 * Like `equalTo`, it compares arrays, plain objects and dates by content, and reveals nothing.
 *
 * @category Presence
 * @example
 * validate('admin', [notEqualTo('admin')]);
 * // Enter a different value
 */
export const notEqualTo = <T>(unwanted: T): Rule<Widen<T>> =>
  defineRule('notEqualTo', (value: unknown) => !areEqual(value, unwanted), {
    message: 'Enter a different value',
  });

/**
 * Its message lists the values when there are six or fewer.
 *
 * @category Presence
 * @example
 * validate('XL', [oneOf(['S', 'M', 'L'])]);
 * // Choose S, M, or L
 */
export function oneOf<T>(values: readonly T[]): Rule<Widen<T>> {
  if (!isList(values)) throw new TypeError("Call oneOf with an array, as in oneOf(['a', 'b']).");
  return defineRule('oneOf', (value: unknown) => values.some((each) => areEqual(value, each)), {
    params: { values },
    message(_params, locale) {
      const words = listable(values);
      return words
        ? `Choose ${formatList(words, english(locale), 'disjunction')}`
        : 'Choose one of the options';
    },
  });
}

import { checkCountArgument } from '../support/check-option.ts';
import { isList } from '../support/values.ts';
import { defineRule, type Rule } from './rule.ts';

/** What the rules of count take. */
export type Collection = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

const isCollection = (value: unknown) =>
  isList(value) || value instanceof Set || value instanceof Map;

function countRule(
  code: string,
  param: string,
  bound: number,
  words: string,
  test: (size: number) => boolean,
): Rule<Collection> {
  checkCountArgument(code, bound);
  return defineRule(
    code,
    (items: Collection) => test('size' in items ? items.size : items.length),
    {
      message: `Choose ${words} ${bound} ${bound === 1 ? 'item' : 'items'}`,
      params: { [param]: bound },
      accepts: isCollection,
    },
  );
}

/**
 * Counts the items of an array, a `Set` or a `Map`.
 *
 * @category Booleans and collections
 * @example
 * validate(new Set(), [minCount(1)]);
 * // Choose at least 1 item
 */
export const minCount = (min: number): Rule<Collection> =>
  countRule('minCount', 'min', min, 'at least', (size) => size >= min);

/**
 * Counts the items of an array, a `Set` or a `Map`. To allow `[]`, use the optional strategy.
 *
 * @category Booleans and collections
 * @example
 * validate([1, 2, 3, 4], [maxCount(3)]);
 * // Choose at most 3 items
 */
export const maxCount = (max: number): Rule<Collection> =>
  countRule('maxCount', 'max', max, 'at most', (size) => size <= max);

/**
 * Counts the items of an array, a `Set` or a `Map`.
 *
 * @category Booleans and collections
 * @example
 * validate([1], [exactCount(2)]);
 * // Choose exactly 2 items
 */
export const exactCount = (count: number): Rule<Collection> =>
  countRule('exactCount', 'count', count, 'exactly', (size) => size === count);

import { isBoolean, isEmpty } from '../support/values.ts';
import { defineRule, type Rule, type RuleTraits } from './rule.ts';

/**
 * Refuses `undefined`, `null`, `[]` and blank text. `0` and `false` pass.
 *
 * @category Presence
 * @example
 * validate('', [notEmpty]);
 * // Fill in this field
 */
export const notEmpty: Rule<unknown> = /* @__PURE__ */ Object.assign(
  (value: unknown) => !isEmpty(value),
  {
    code: 'notEmpty',
    message: 'Fill in this field',
  },
);

/** A stand-in for `notEmpty` that passes, so that the other rules speak for an empty value. */
export const mayBeEmpty: Rule<unknown> = defineRule('notEmpty', () => true);

export const isPresenceRule = (rule: RuleTraits | undefined): boolean => rule?.code === 'notEmpty';

/**
 * For a box that must be ticked. `notEmpty` would not do, since `false` is a value.
 *
 * @category Booleans and collections
 * @example
 * validate(false, [isTrue]);
 * // Select this to continue
 */
export const isTrue: Rule<boolean> = defineRule('isTrue', (value: unknown) => value === true, {
  message: 'Select this to continue',
  accepts: isBoolean,
});

/**
 * For a box that must not be ticked.
 *
 * @category Booleans and collections
 * @example
 * validate(true, [isFalse]);
 * // Deselect this to continue
 */
export const isFalse: Rule<boolean> = defineRule('isFalse', (value: unknown) => value === false, {
  message: 'Deselect this to continue',
  accepts: isBoolean,
});

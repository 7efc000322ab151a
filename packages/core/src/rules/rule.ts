import type { Params } from '../support/message-params.ts';
import type { Message } from '../support/messages.ts';
import { isText } from '../support/values.ts';

/** What Fieldwright's packages read of a rule. */
export interface RuleInternals {
  /** Whether a message that the rule returned may quote the value. A sensitive field withholds such a one. */
  readonly mayReveal?: (message: string, value: unknown) => boolean;
}

/** What a rule may carry besides its test. A plain predicate has none of it. */
export interface RuleTraits {
  /** The code of its issue, and its key in `messages`. A plain predicate's is `custom`. */
  readonly code?: string;
  /** A function gives those that depend on the value or on the time. */
  readonly params?: Params | ((value: never) => Params);
  /** Its English message. */
  readonly message?: Message<never>;
  /** Set by `withMessage`. It wins over `message` and over `messages`. */
  readonly customMessage?: Message;
  /** Set by `warning`. */
  readonly isWarning?: boolean;
  /** Tells whether a value is of the type that the rule can check. */
  readonly accepts?: (value: unknown) => boolean;
  /** Private to Fieldwright's packages. */
  readonly '~rule'?: RuleInternals;
}

/** Any predicate is a rule: `true` passes, and `false` or a message fails. */
export interface Rule<T = string> extends RuleTraits {
  (value: T): boolean | string;
}

/** A rule that takes time. `signal` aborts when its answer is no longer wanted. */
export interface AsyncRule<T = string> extends RuleTraits {
  (value: T, context: { signal: AbortSignal }): Promise<boolean | string> | boolean | string;
}

/** What `defineRule` attaches to a predicate. */
export interface RuleOptions<T = string, P extends Params = Params> {
  /** Say how to fix the value, and don't repeat it. */
  message?: Message<P>;
  /** Copied to the issue, and passed to the message. */
  params?: P | ((value: T) => P);
  /** A value that fails this gets an `invalidType` issue, and reaches no rule. */
  accepts?: (value: unknown) => boolean;
}

/** A new rule with the same test. Rules are shared, so none is ever changed. */
function extend(rule: AsyncRule<never>, kept: object, added: object | undefined): AsyncRule<never> {
  return Object.assign(rule.bind(undefined), kept, added);
}

/**
 * Gives a predicate a code and a message, so that its issues can be told apart and translated.
 *
 * @category Tools
 */
export function defineRule<T = string, P extends Params = Params>(
  code: string,
  test: (value: T) => boolean | string,
  options?: RuleOptions<T, P>,
): Rule<T>;
/** The same, for `asyncRules`. */
export function defineRule<T = string, P extends Params = Params>(
  code: string,
  test: AsyncRule<T>,
  options?: RuleOptions<T, P>,
): AsyncRule<T>;
/* @__NO_SIDE_EFFECTS__ */
export function defineRule(
  code: string,
  test: AsyncRule<never>,
  options?: object,
): AsyncRule<never> {
  // The new rule reports one verdict under its own code, even if the test is made of other rules.
  const mayReveal = test['~rule']?.mayReveal;
  const internals = mayReveal && { '~rule': { mayReveal } };
  return extend(test, { code, accepts: test.accepts, ...internals }, options);
}

/** A built-in rule for text. It becomes `test` itself, so that must be a function of its own. */
/* @__NO_SIDE_EFFECTS__ */
export function textRule(
  code: string,
  test: (text: string) => boolean,
  message: Message,
  params?: Params,
): Rule {
  return Object.assign(test, { code, message, accepts: isText }, params && { params });
}

/** Gives a rule's code and words to `test`, which runs that rule on some other type of value. */
export function delegate<Test extends AsyncRule<never>>(rule: RuleTraits, test: Test): Test {
  return Object.assign(test, rule, { accepts: undefined });
}

/**
 * The same rule in other words. It keeps its code, and the original is unchanged.
 *
 * @category Tools
 */
export function withMessage<T = string>(rule: Rule<T>, message: Message): Rule<T>;
/** The same, for `asyncRules`. */
export function withMessage<T = string>(rule: AsyncRule<T>, message: Message): AsyncRule<T>;
/* @__NO_SIDE_EFFECTS__ */
export function withMessage(rule: AsyncRule<never>, message: Message): AsyncRule<never> {
  return extend(rule, rule, { customMessage: message });
}

/**
 * Makes a rule advise and not block: its issue goes to `warnings`, and the value stays valid.
 *
 * @category Tools
 */
export function warning<T = string>(rule: Rule<T>): Rule<T>;
/** The same, for `asyncRules`. */
export function warning<T = string>(rule: AsyncRule<T>): AsyncRule<T>;
/* @__NO_SIDE_EFFECTS__ */
export function warning(rule: AsyncRule<never>): AsyncRule<never> {
  return extend(rule, rule, { isWarning: true });
}

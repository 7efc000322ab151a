import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Formatter } from '../formatters/format.ts';
import type { Mask } from '../masks/mask.ts';
import type { AsyncRule, Rule } from '../rules/rule.ts';
import type { Messages } from '../support/messages.ts';
import { isList, type OneOrMany } from '../support/values.ts';
import type { Codec } from './codec.ts';

export const DEFAULT_MAX_TEXT_SIZE = 1_000_000;

/** Whether an empty value is an error or a valid absence. */
export type Strategy = 'required' | 'optional';

/** How a value is shaped and checked. Rules and formatters never see `null` or `undefined`. */
export interface Spec<T = string, Empty = undefined> {
  rules?: OneOrMany<Rule<NonNullable<NoInfer<T>>>> | undefined;
  /** Run in order once the rules pass, by the stores and `validateAsync`. */
  asyncRules?: OneOrMany<AsyncRule<NonNullable<NoInfer<T>>>> | undefined;
  /** How long a store waits after a change before it runs `asyncRules`. 300 by default. */
  debounceMs?: number | undefined;
  /** Run in order, before the rules. */
  formatters?: OneOrMany<Formatter<NonNullable<NoInfer<T>>>> | undefined;
  /** Lays the text out as it is typed, and turns it into the value. It comes before formatters and rules. */
  mask?: Mask | undefined;
  /** `'required'` puts `notEmpty` first, unless it is there. It is the default, except in a component. */
  strategy?: Strategy | undefined;
  /** The value of an empty optional field, in place of `undefined`, which JSON drops. */
  emptyValue?: Empty;
  /** `'first'`, the default, stops at the first failing rule. `'all'` reports each. */
  collect?: 'first' | 'all' | undefined;
  /** Keeps the value out of DOM attributes, a server's HTML, issues' `params` and schemas' messages. */
  sensitive?: boolean | undefined;
  /** This field's own texts, by key. They win over the app's. */
  messages?: Messages | undefined;
  /** Longer text, in UTF-16 units, gets a `tooLarge` issue and reaches no rule. 1,000,000 by default. */
  maxTextSize?: number | undefined;
  /** What a store starts with, `''` by default. It also sets the type of the value. */
  initialValue?: T | undefined;
  /** A value that fails this gets an `invalidType` issue. By default, `initialValue`'s type. */
  accepts?: ((value: unknown) => boolean) | undefined;
}

/** A spec whose valid value is never empty. */
export type RequiredSpec<S> = S & { strategy?: 'required' | undefined };

/** What `f.integer` or `valueAs` declares, as far as the types of its values go. */
export interface TypedSpec<Value, Output> extends StandardSchemaV1<Value, Output> {
  readonly '~codec': Codec;
}

/** An array is short for `{ rules }`. */
export type Rules<T> = readonly Rule<NonNullable<NoInfer<T>>>[];

/** A spec as the evaluator reads it, once the caller's types have been checked. */
export type AnySpec = Omit<Spec<unknown, unknown>, 'rules' | 'asyncRules' | 'formatters'> & {
  /** Set for a text field whose value has another type. */
  readonly '~codec'?: Codec | undefined;
  /** What a valid result holds for a value that has passed, where that is not the value itself. */
  '~output'?: ((value: unknown) => unknown) | undefined;
  /** Whether an empty value is let through, where `strategy` only says how the field looks. */
  '~isOptional'?: boolean | undefined;
  asyncRules?: OneOrMany<AsyncRule<never>> | undefined;
  rules?: OneOrMany<Rule<never>> | undefined;
  formatters?: OneOrMany<{ (value: never): unknown; accepts?: Rule['accepts'] }> | undefined;
};

/** What a caller may give as a spec. */
export type SpecOrRules = AnySpec | readonly Rule<never>[];

/** An array is short for `{ rules }`. So is a lone rule, which would otherwise check nothing. */
export function toSpec<S extends AnySpec>(spec: S | readonly Rule<never>[]): S;
export function toSpec(spec: SpecOrRules | Rule<never>): AnySpec {
  return typeof spec === 'function' || isList<Rule<never>>(spec) ? { rules: spec } : spec;
}

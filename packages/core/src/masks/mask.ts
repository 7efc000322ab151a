import type { Conventions } from '../reading/conventions.ts';
import type { Rule } from '../rules/rule.ts';
import type { EditOutcome, Proposal, TextState } from './edit.ts';

/** Stands between the text that a person sees and the value that a program gets. `locale` is `en-US` by default. */
export interface Mask {
  /** Text that can't be read comes back as it is, and is then an issue. `conventions` are those that a post names. */
  readonly toValue: (text: string, locale?: string, conventions?: Conventions) => string;
  /** A value that can't be shown comes back as it is. */
  readonly toText: (value: string, locale?: string) => string;
  /** Decides what becomes of an edit that would turn `before` into `proposed`. It is pure. */
  readonly edit: (before: TextState, proposed: Proposal, locale?: string) => EditOutcome;
  /** Shows the format, as `DD/MM/YYYY` does. */
  readonly placeholder?: ((locale?: string) => string) | undefined;
  /** What stands beside the text, such as a currency's symbol. */
  readonly symbol?: ((locale?: string) => MaskSymbol) | undefined;
  /** The on-screen keyboard that has all its characters. */
  readonly inputMode?: 'text' | 'decimal' | 'numeric' | 'tel' | undefined;
  /** Set where right-to-left would show the groups in reverse. */
  readonly dir?: 'ltr' | undefined;
  /** Private to Fieldwright's packages. */
  readonly '~mask': MaskInternals;
}

/** What Fieldwright's packages read of a mask. */
export interface MaskInternals {
  /** Forgives in a value what no locale could read otherwise. It runs before a spec's formatters. */
  readonly normalize: (value: string) => string;
  /** A value that fails one of these reaches none of the spec's formatters and rules. */
  readonly rules: readonly Rule[];
  /** How it writes in a locale, where that depends on the runtime. */
  readonly conventions?: ((locale?: string) => Conventions) | undefined;
  /** A date's, for a calendar. */
  readonly days?: Days;
  /** Set where a value is written otherwise than its text, as a date's and a number's is. */
  readonly valueFormat?: ValueFormat;
  /** A number's. It gives the value for a number or a bigint, unless digits of that have been lost. */
  readonly readNumber?: (given: unknown) => string | undefined;
}

/** How a program must write a mask's values. */
export interface ValueFormat {
  /** The value for what a program gives, if that can mean only one. A number comes as its decimal string. */
  readonly read: (given: unknown) => string | undefined;
  /** Ends the sentence "Give it …". */
  readonly fix: string;
}

/** Goes between a mask's values and days as `yyyy-MM-dd`. */
export interface Days {
  readonly toDay: (value: string) => string | undefined;
  readonly toValue: (day: string) => string;
  readonly range: () => { min: string | undefined; max: string | undefined; today: string };
  readonly locale: string | undefined;
}

/** A text beside the input, and its side in reading order. */
export interface MaskSymbol {
  readonly text: string;
  readonly side: 'leading' | 'trailing';
}

/** How a mask writes in a locale. It gives nothing if every runtime writes its text alike. */
export const findConventions = (
  mask: Mask | undefined,
  locale: string | undefined,
): Conventions | undefined => mask?.['~mask'].conventions?.(locale);

/** It gives nothing for a mask that is no date's. */
export const findDays = (mask: Mask | undefined): Days | undefined => mask?.['~mask'].days;

/** The same mask, which lays text out and checks nothing. */
export const withoutChecks = (mask: Mask): Mask => ({
  ...mask,
  '~mask': { ...mask['~mask'], normalize: (value) => value, rules: [] },
});

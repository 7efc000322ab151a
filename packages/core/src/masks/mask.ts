import type { Conventions } from '../reading/conventions.ts';
import type { Rule } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import { isEmpty, isText, toList } from '../support/values.ts';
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
  /** A date's, for a calendar. Private to Fieldwright's packages. */
  readonly '~days'?: Days;
  /** How it writes in a locale, where that depends on the runtime. Private to Fieldwright's packages. */
  readonly '~conventions'?: ((locale?: string) => Conventions) | undefined;
  /** Private to Fieldwright's packages. */
  readonly '~add': MaskChecks;
}

/** Puts a mask's own checks in front of a spec's. */
export interface MaskChecks {
  <Spec extends object>(spec: Spec, input: unknown): Spec;
  /** Forgives in a value what no locale could read otherwise. */
  readonly normalize: (value: string) => string;
  /** A value that fails one of the mask's rules reaches none of the spec's steps. */
  readonly findFailure: (value: string) => Rule | undefined;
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

export function checking(normalize: (value: string) => string, rules: readonly Rule[]): MaskChecks {
  const findFailure = (value: string) =>
    isEmpty(value) ? undefined : rules.find((rule) => !isPass(rule(value)));
  const add = <Spec extends object>(spec: Spec, input: unknown): Spec => {
    const { formatters, maxTextSize = 1e6 } = spec as {
      formatters?: unknown;
      maxTextSize?: number;
    };
    if (!isText(input) || input.length > maxTextSize) return { ...spec, accepts: isText };
    const value = normalize(input);
    const failed = findFailure(value);
    return failed
      ? { ...spec, formatters: () => value, rules: failed }
      : { ...spec, formatters: [() => value, ...toList(formatters)] };
  };
  return Object.assign(add, { normalize, findFailure });
}

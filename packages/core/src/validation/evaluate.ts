import type { Formatter } from '../formatters/format.ts';
import { isPresenceRule, notEmpty } from '../rules/presence.ts';
import type { Rule } from '../rules/rule.ts';
import { checkChoice } from '../support/check-option.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isEmpty, isList, isText, toList } from '../support/values.ts';
import { report, type Check } from './check.ts';
import type { Result } from './result.ts';
import type { AnySpec } from './spec.ts';

/** A rule made of others reports for itself, since one verdict can't hold their codes and paths. */
export interface CompositeRule<T = unknown> extends Rule<T> {
  /** It gives `true`, since nothing is left to report. */
  readonly '~report'?: (check: Check, rule: Rule<T>) => true;
}

// A person can't cause this by typing, so it keeps the general message. Its code tells the program.
const INVALID_TYPE = { code: 'invalidType' };

// `''` has no type of its own here, since `number | ''` is how React holds an empty number.
const isAbsent = (value: unknown) => (value ?? '') === '';

const kindOf = (value: unknown) => isList(value) || typeof value;

/** A plain function can't say which type it takes, except by failing on another. */
function attempt(step: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return step(value);
  } catch (error) {
    if (isText(value) || !(error instanceof TypeError)) throw error;
    return INVALID_TYPE;
  }
}

export function runRules(check: Check, rules: readonly CompositeRule[]): void {
  for (const rule of rules) {
    const verdict = rule['~report']?.(check, rule) ?? attempt(rule, check.value);
    if (verdict === INVALID_TYPE) return report(check, verdict, false);
    report(check, rule, verdict);
    if (check.issues.length && check.spec.collect !== 'all') return;
  }
}

/** Formats a value and runs all but its async rules. */
export function evaluate(input: unknown, spec: AnySpec, options?: LocaleOptions): Check {
  spec = spec.mask?.['~add'](spec, input) ?? spec;
  const given = toList(spec.rules) as readonly Rule<unknown>[];
  const rules = given.some(isPresenceRule) ? given : [notEmpty, ...given];
  const formatters = toList(spec.formatters) as readonly Formatter<unknown>[];
  const steps = [...formatters, ...given];
  checkChoice('strategy', spec.strategy, ['required', 'optional']);
  checkChoice('collect', spec.collect, ['first', 'all']);
  if (!steps.every((step) => typeof step === 'function')) {
    throw new TypeError('A rule or formatter must be a function.');
  }

  const isTooLarge = isText(input) && input.length > (spec.maxTextSize ?? 1e6);
  const isAccepted =
    input != null &&
    !isTooLarge &&
    (spec.accepts?.(input) ??
      (isAbsent(spec.initialValue) || kindOf(input) === kindOf(spec.initialValue))) &&
    steps.every((step) => step.accepts?.(input) ?? true);
  const formatted = isAccepted
    ? attempt((given) => formatters.reduce((value, formatter) => formatter(value), given), input)
    : INVALID_TYPE;
  const isReadable = formatted !== INVALID_TYPE;

  const check: Check = {
    value: isReadable ? formatted : input,
    spec,
    options,
    issues: [],
    warnings: [],
  };
  if (!isReadable && !isAbsent(input))
    report(
      check,
      isTooLarge ? { code: 'tooLarge', message: 'Enter a shorter value' } : INVALID_TYPE,
      false,
    );
  else if (!isOmitted(check)) runRules(check, isReadable ? rules : rules.filter(isPresenceRule));
  return check;
}

/** An optional value that was left empty is valid, and no rule sees it. */
export const isOmitted = (check: Check): boolean =>
  check.spec.strategy === 'optional' && isEmpty(check.value);

export const toResult = (check: Check): Result<unknown> =>
  check.issues.length
    ? { isValid: false, issues: check.issues, warnings: check.warnings }
    : {
        isValid: true,
        value: isOmitted(check) ? check.spec.emptyValue : check.value,
        issues: check.issues,
        warnings: check.warnings,
      };

// The one evaluator: `validate`, the stores and forms all check a value here.
import type { Formatter } from '../formatters/format.ts';
import type { MaskInternals } from '../masks/mask.ts';
import { isPresenceRule } from '../rules/presence.ts';
import type { RuleTraits } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import { resolve, type LocaleOptions } from '../support/messages.ts';
import { isAbsent, isEmpty, isText } from '../support/values.ts';
import { createIssue, report, type AnyRule, type Check, type Findings } from './check.ts';
import { stepsOfRule, type PreparedSpec, type Steps } from './prepare.ts';
import type { Result } from './result.ts';

/** What a spec's formatters and rules make of an input. */
export interface Evaluation extends Check {
  /** An optional value that was left empty is valid, and no rule sees it. */
  readonly isOmitted: boolean;
}

// A person can't cause this by typing, so it keeps the general message. Its code tells the program.
export const INVALID_TYPE: RuleTraits = { code: 'invalidType' };

export const TOO_LARGE = { code: 'tooLarge', message: 'Enter a shorter value' };

/** What a step gives for a value that it can't take. */
const UNREADABLE = {};

/** A plain function can't say which type it takes, except by failing on another. */
const isOfWrongType = (error: unknown, value: unknown) =>
  error instanceof TypeError && !isText(value);

function runFormatters(formatters: readonly Formatter<unknown>[], input: unknown): unknown {
  try {
    let value = input;
    for (const formatter of formatters) value = formatter(value);
    return value;
  } catch (error) {
    if (isOfWrongType(error, input)) return UNREADABLE;
    throw error;
  }
}

function runRule(rule: AnyRule, value: unknown): unknown {
  try {
    return rule(value);
  } catch (error) {
    if (isOfWrongType(error, value)) return UNREADABLE;
    throw error;
  }
}

/** Adds what a rule made of others has found. `warning` and `withMessage` work on it as on any other. */
function reportFindings(check: Check, rule: RuleTraits, { issues, warnings }: Findings) {
  for (const warning of warnings) check.warnings.push(warning);
  const target = rule.isWarning ? check.warnings : check.issues;
  const [first] = issues;
  if (first && rule.customMessage !== undefined)
    target.push({ ...first, message: resolve(rule.customMessage, first.params, check.options) });
  else for (const issue of issues) target.push(issue);
}

export function runRules(check: Check, rules: readonly AnyRule[]): void {
  for (const rule of rules) {
    const inspect = rule['~rule']?.inspect;
    if (inspect) reportFindings(check, rule, inspect(check));
    else {
      const verdict = runRule(rule, check.value);
      if (verdict === true) continue;
      if (verdict === UNREADABLE) {
        check.issues.push(createIssue(check, INVALID_TYPE));
        return;
      }
      report(check, rule, verdict);
    }
    if (check.issues.length && check.spec.collect !== 'all') return;
  }
}

/** A value that fails one of its mask's rules reaches none of the spec's steps. That rule is then the only one. */
function stepsAfterMask(value: string, mask: MaskInternals, prepared: PreparedSpec): Steps {
  const failed = isEmpty(value) ? undefined : mask.rules.find((rule) => !isPass(rule(value)));
  return failed ? stepsOfRule(prepared.spec, failed) : prepared;
}

function isAccepted(input: unknown, { typeTests }: Steps): boolean {
  if (input == null) return false;
  for (const test of typeTests) if (!(test(input) ?? true)) return false;
  return true;
}

function startEvaluation(
  value: unknown,
  { spec, isOptional }: PreparedSpec,
  options: LocaleOptions | undefined,
): Evaluation {
  return {
    value,
    spec,
    options,
    issues: [],
    warnings: [],
    isOmitted: isOptional && isEmpty(value),
  };
}

/** The evaluation of an input that no formatter or rule can be given. */
function refuse(
  input: unknown,
  reason: RuleTraits,
  prepared: PreparedSpec,
  options: LocaleOptions | undefined,
): Evaluation {
  const check = startEvaluation(input, prepared, options);
  if (!isAbsent(input)) check.issues.push(createIssue(check, reason));
  else if (!check.isOmitted) runRules(check, prepared.rules.filter(isPresenceRule));
  return check;
}

/** Takes an input through a spec's mask, formatters and rules, but not its async rules. */
export function evaluate(
  input: unknown,
  prepared: PreparedSpec,
  options?: LocaleOptions,
): Evaluation {
  const { mask, maxTextSize } = prepared;
  if (isText(input) && input.length > maxTextSize)
    return refuse(input, TOO_LARGE, prepared, options);

  let value = input;
  let steps: Steps = prepared;
  if (mask && isText(input)) {
    const normalized = mask.normalize(input);
    value = normalized;
    steps = stepsAfterMask(normalized, mask, prepared);
  }

  value = isAccepted(input, steps) ? runFormatters(steps.formatters, value) : UNREADABLE;
  if (value === UNREADABLE) return refuse(input, INVALID_TYPE, prepared, options);

  const check = startEvaluation(value, prepared, options);
  if (!check.isOmitted) runRules(check, steps.rules);
  return check;
}

/** The value of a valid result. */
export const outputOf = ({ isOmitted, spec, value }: Evaluation): unknown =>
  isOmitted ? spec.emptyValue : value;

export function toResult(check: Evaluation): Result<unknown> {
  const { issues, warnings } = check;
  return issues.length
    ? { isValid: false, issues, warnings }
    : { isValid: true, value: outputOf(check), issues, warnings };
}

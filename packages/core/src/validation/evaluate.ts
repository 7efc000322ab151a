// The one evaluator: `validate`, the stores and forms all check a value here.
import type { Formatter } from '../formatters/format.ts';
import type { MaskInternals } from '../masks/mask.ts';
import { isPresenceRule, notEmpty } from '../rules/presence.ts';
import type { RuleTraits } from '../rules/rule.ts';
import { isPass } from '../rules/verdict.ts';
import { resolve, type LocaleOptions } from '../support/messages.ts';
import { isAbsent, isEmpty, isList, isText } from '../support/values.ts';
import {
  createCollector,
  createIssue,
  report,
  type AnyRule,
  type Check,
  type Collector,
  type Findings,
} from './check.ts';
import {
  stepsOfRule,
  toRuleStep,
  type PreparedSpec,
  type RuleStep,
  type Steps,
} from './prepare.ts';
import type { Result } from './result.ts';
import type { AnySpec } from './spec.ts';

/** What a spec's formatters and rules make of an input. */
export interface Evaluation extends Check {
  /** An optional value that was left empty is valid, and no rule sees it. */
  readonly isOmitted: boolean;
  /** The value as a program gets it, valid or not. Under a codec it is `null` unless it can be decoded. */
  readonly typed: unknown;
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
function reportFindings(rule: RuleTraits, { issues, warnings }: Findings, into: Collector) {
  for (const warning of warnings) into.warnings.push(warning);
  const target = rule.isWarning ? into.warnings : into.issues;
  const [first] = issues;
  if (first && rule.customMessage !== undefined)
    target.push({ ...first, message: resolve(rule.customMessage, first.params, into.options) });
  else for (const issue of issues) target.push(issue);
}

/** Runs rules up to the first that fails, or all of them if the spec collects all. */
export function runRules(
  steps: readonly RuleStep[],
  value: unknown,
  spec: AnySpec,
  into: Collector,
): void {
  const earlier = into.issues.length;
  for (const { rule, inspect } of steps) {
    if (inspect) reportFindings(rule, inspect({ value, spec, options: into.options }), into);
    else {
      const verdict = runRule(rule, value);
      if (verdict === true) continue;
      const subject = { value, spec, options: into.options };
      if (verdict === UNREADABLE) {
        into.issues.push(createIssue(subject, INVALID_TYPE));
        return;
      }
      report(subject, rule, verdict, into);
    }
    if (into.issues.length > earlier && spec.collect !== 'all') return;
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

const rulesForEmpty = ({ rules, needsNotEmpty }: Steps) =>
  needsNotEmpty ? [toRuleStep(notEmpty), ...rules] : rules;

const isOmitted = (value: unknown, { isOptional }: PreparedSpec) => isOptional && isEmpty(value);

/** Reports on an input that no formatter or rule can be given. If it is absent, only presence rules speak. */
function refuse(input: unknown, reason: RuleTraits, prepared: PreparedSpec, into: Collector) {
  const { spec } = prepared;
  if (!isAbsent(input))
    into.issues.push(createIssue({ value: input, spec, options: into.options }, reason));
  else if (!prepared.isOptional) {
    const presenceRules = rulesForEmpty(prepared).filter(({ rule }) => isPresenceRule(rule));
    runRules(presenceRules, input, spec, into);
  }
}

/**
 * Takes an input through a spec's mask, formatters and rules, but not its async rules. It gives the
 * formatted value, valid or not. What it finds is added to `into`.
 */
function runSpec(input: unknown, prepared: PreparedSpec, into: Collector): unknown {
  const { mask, maxTextSize } = prepared;
  if (isText(input) && input.length > maxTextSize) {
    refuse(input, TOO_LARGE, prepared, into);
    return input;
  }

  let value = input;
  let steps: Steps = prepared;
  if (mask && isText(input)) {
    const normalized = mask.normalize(input);
    value = normalized;
    steps = stepsAfterMask(normalized, mask, prepared);
  }

  value = isAccepted(input, steps) ? runFormatters(steps.formatters, value) : UNREADABLE;
  if (value === UNREADABLE) {
    refuse(input, INVALID_TYPE, prepared, into);
    return input;
  }

  if (!isEmpty(value)) runRules(steps.rules, value, prepared.spec, into);
  else if (!prepared.isOptional) runRules(rulesForEmpty(steps), value, prepared.spec, into);
  return value;
}

/** The typed value of what `runSpec` gave. A string that has passed its rules and still has none is an issue. */
function decode(value: unknown, prepared: PreparedSpec, hasPassed: boolean, into: Collector) {
  const { spec, mask, maxTextSize } = prepared;
  const codec = spec['~codec'];
  if (!codec) return value;
  if (!isText(value) || isEmpty(value) || value.length > maxTextSize) return null;
  const isValid = hasPassed && !codec.isUnchecked;
  // A number that is out of range is still a number, but half a date is no date.
  const format = mask?.valueFormat;
  if (!isValid && (format ? format.read(value) === undefined : !hasPassed)) return null;
  const decoding = codec.decode(value);
  if ('value' in decoding) return decoding.value;
  if (isValid)
    into.issues.push(createIssue({ value, spec, options: into.options }, decoding.failed));
  return null;
}

/** `runSpec`, with all that it finds in one object. */
export function evaluate(
  input: unknown,
  prepared: PreparedSpec,
  options?: LocaleOptions,
): Evaluation {
  const found = createCollector(options);
  const value = runSpec(input, prepared, found);
  const { issues, warnings } = found;
  return {
    value,
    typed: decode(value, prepared, !issues.length, found),
    spec: prepared.spec,
    options,
    issues,
    warnings,
    isOmitted: isOmitted(value, prepared),
  };
}

/** An empty array is made anew each time, since whoever gets it may add to it. */
const emptyOf = ({ emptyValue }: AnySpec) =>
  isList(emptyValue) && !emptyValue.length ? [] : emptyValue;

const toOutput = (value: unknown, { '~output': output }: AnySpec) =>
  output ? output(value) : value;

/** `evaluate`, which builds nothing. It adds what it finds to `into`, and if that is no issue gives the valid value. */
export function outputOf(input: unknown, prepared: PreparedSpec, into: Collector): unknown {
  const earlier = into.issues.length;
  const value = runSpec(input, prepared, into);
  if (into.issues.length > earlier) return undefined;
  if (isOmitted(value, prepared)) return emptyOf(prepared.spec);
  return toOutput(decode(value, prepared, true, into), prepared.spec);
}

export function toResult(check: Evaluation): Result<unknown> {
  const { issues, warnings } = check;
  if (issues.length) return { isValid: false, issues, warnings };
  const value = check.isOmitted ? emptyOf(check.spec) : toOutput(check.typed, check.spec);
  return { isValid: true, value, issues, warnings };
}

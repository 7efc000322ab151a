import type { Formatter } from '../formatters/format.ts';
import type { MaskInternals } from '../masks/mask.ts';
import { isPresenceRule } from '../rules/presence.ts';
import type { Rule } from '../rules/rule.ts';
import { checkChoice } from '../support/check-option.ts';
import { isAbsent, isList, isText, toList } from '../support/values.ts';
import type { AnyRule, Inspect } from './check.ts';
import { DEFAULT_MAX_TEXT_SIZE, type AnySpec } from './spec.ts';

type TypeTest = (input: unknown) => boolean;

export interface RuleStep {
  readonly rule: AnyRule;
  /** Set for a rule that is made of others. */
  readonly inspect: Inspect | undefined;
}

export const toRuleStep = (rule: AnyRule): RuleStep => ({ rule, inspect: rule['~rule']?.inspect });

/** What `evaluate` does to an input. */
export interface Steps {
  /** An input that fails one of these is of a type that some step can't take. */
  readonly typeTests: readonly TypeTest[];
  readonly formatters: readonly Formatter<unknown>[];
  readonly rules: readonly RuleStep[];
  /** No presence rule is among them, so an empty value gets `notEmpty` first. */
  readonly needsNotEmpty: boolean;
}

/** A spec that has been checked and has its defaults, ready for any number of inputs. */
export interface PreparedSpec extends Steps {
  readonly spec: AnySpec;
  readonly mask: MaskInternals | undefined;
  readonly maxTextSize: number;
  readonly isOptional: boolean;
}

const STRATEGIES = ['required', 'optional'];
const WAYS_TO_COLLECT = ['first', 'all'];

// A step's own type says what it takes. From here on, its `accepts` does.
export const isRule = (step: unknown): step is AnyRule => typeof step === 'function';
const isFormatter = (step: unknown): step is Formatter<unknown> => typeof step === 'function';

const kindOf = (value: unknown) => (isList(value) ? 'list' : typeof value);

/** What a spec takes, whatever its steps do. */
function typeTestOf({ accepts, initialValue, mask }: AnySpec): TypeTest | undefined {
  if (accepts) return accepts;
  // A mask takes text, even if it starts from a number.
  if (mask || isAbsent(initialValue)) return undefined;
  return (input) => kindOf(input) === kindOf(initialValue);
}

function toSteps(
  spec: AnySpec,
  { formatters: ownFormatters, rules: ownRules }: Pick<AnySpec, 'formatters' | 'rules'>,
): Steps {
  const formatters = toList(ownFormatters);
  const rules = toList(ownRules);
  if (!rules.every(isRule) || !formatters.every(isFormatter))
    throw new TypeError('A rule or formatter must be a function.');

  const typeTests: TypeTest[] = [];
  // Most steps share one test, which is then asked once.
  const addTest = (test: TypeTest | undefined) => {
    if (test && !typeTests.includes(test)) typeTests.push(test);
  };
  if (spec.mask) addTest(isText);
  addTest(typeTestOf(spec));
  for (const { accepts } of formatters) addTest(accepts);
  for (const { accepts } of rules) addTest(accepts);
  return {
    typeTests,
    formatters: [...formatters],
    rules: rules.map(toRuleStep),
    needsNotEmpty: !rules.some(isPresenceRule),
  };
}

/** One rule, in place of a spec's own formatters and rules. */
export const stepsOfRule = (spec: AnySpec, rule: Rule): Steps => toSteps(spec, { rules: rule });

/** Works out what a spec means. It throws on a faulty one. */
export function prepare(spec: AnySpec): PreparedSpec {
  checkChoice('strategy', spec.strategy, STRATEGIES);
  checkChoice('collect', spec.collect, WAYS_TO_COLLECT);
  const { typeTests, formatters, rules, needsNotEmpty } = toSteps(spec, spec);
  return {
    spec,
    mask: spec.mask?.['~mask'],
    maxTextSize: spec.maxTextSize ?? DEFAULT_MAX_TEXT_SIZE,
    isOptional: spec['~isOptional'] ?? spec.strategy === 'optional',
    typeTests,
    formatters,
    rules,
    needsNotEmpty,
  };
}

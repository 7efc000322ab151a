import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toList } from '../support/values.ts';
import { runAsyncRules, type Failure } from '../validation/async-rules.ts';
import type { Check } from '../validation/check.ts';
import type { Issue } from '../validation/result.ts';
import { toStandard } from '../validation/standard-schema.ts';
import type { AsyncOptions } from '../validation/validate.ts';
import { excessIn } from './budget.ts';
import type { Declaration, Infer } from './declaration.ts';
import { FormError, toErrors, type FormResult } from './form-result.ts';
import { inspect, type Inspection, type Outcome } from './inspect.ts';
import { fitIssues, limitIssue } from './limit-issues.ts';
import type { Limits } from './limits.ts';
import { isAsync, planOf, slotFor, type Plan } from './plan.ts';
import { read, withReading, type ParseFormOptions, type Reading } from './read-input.ts';

/** The options of `validateForm`. */
export interface ValidateFormOptions extends ParseFormOptions {
  /** Called for each issue, in declaration order, with its field's dotted name. */
  onError?: ((issue: Issue, name: string) => void) | undefined;
}

export function checkIsSync(plan: Plan): void {
  if (isAsync(plan)) throw new TypeError('For asyncRules, use validateFormAsync.');
}

/** The outcome of an input that is past a limit. */
export const refuse = (limit: keyof Limits, { limits, options }: Reading): Outcome => ({
  isValid: false,
  value: undefined,
  issues: [limitIssue(limit, limits, options)],
});

function inspectAll(reading: Reading, mostIssues: number, answer?: Inspection['answer']): Outcome {
  const { plan, values, options, excess } = reading;
  if (excess) return refuse(excess, reading);
  return inspect(slotFor(plan), values, [], { options, mostIssues, wantsWarnings: false, answer });
}

/** `partial` gets sent back too, so it is left out if it holds more text than may be. */
const fitPartial = ({ plan, limits }: Reading, partial: unknown) =>
  excessIn(plan, partial, { ...limits, text: limits.echoedText }) ? undefined : partial;

/** The caller says what `T` is: the type of the declaration's value. */
function conclude<T>(
  reading: Reading,
  outcome: Outcome,
  options?: ValidateFormOptions,
): FormResult<T>;
function conclude(reading: Reading, outcome: Outcome, options?: ValidateFormOptions): object {
  const { value, partial } = outcome;
  const issues = fitIssues(outcome.issues, reading.limits, reading.options);
  if (options?.onError) for (const issue of issues) options.onError(issue, issue.path.join('.'));
  const result: FormResult<unknown> = issues.length
    ? { isValid: false, issues, errors: toErrors(issues), partial: fitPartial(reading, partial) }
    : { isValid: true, value };
  return withReading(result, reading);
}

/**
 * Checks a plain object of values, or the texts of a `FormData` or `URLSearchParams`, and reports
 * every issue, up to its `limits`. Any input is safe: what is not declared is dropped, and bad data never throws.
 */
export function validateForm<D extends Declaration>(
  declaration: D,
  input: unknown,
  options?: ValidateFormOptions,
): FormResult<Infer<D>> {
  const reading = read(declaration, input, options);
  checkIsSync(reading.plan);
  return conclude(reading, inspectAll(reading, reading.limits.issues), options);
}

/** Async rules run this many at a time, so that a long list can't flood what they call. */
const MOST_AT_ONCE = 16;

/** `validateForm`, and the `asyncRules` of each field that passes the rest. */
export async function validateFormAsync<D extends Declaration>(
  declaration: D,
  input: unknown,
  options?: ValidateFormOptions & AsyncOptions,
): Promise<FormResult<Infer<D>>> {
  const reading = read(declaration, input, options);
  const signal = options?.signal ?? new AbortController().signal;
  const { limits } = reading;

  // One pass finds which rules are due, and another puts their answers in order.
  const due: { name: string; check: Check }[] = [];
  let calls = 0;
  const unanswered = inspectAll(reading, limits.issues, (check, path) => {
    calls += toList(check.spec.asyncRules).length;
    if (calls <= limits.asyncCalls) due.push({ name: path.join('.'), check });
    return [];
  });
  signal.throwIfAborted();
  if (calls > limits.asyncCalls) return conclude(reading, refuse('asyncCalls', reading), options);

  const answers = new Map<string, Failure[]>();
  const queue = due.values();
  const work = async () => {
    for (const { name, check } of queue)
      answers.set(name, await runAsyncRules(check.value, check.spec, signal));
  };
  await Promise.all(Array.from({ length: Math.min(due.length, MOST_AT_ONCE) }, work));
  signal.throwIfAborted();
  const hasFailures = [...answers.values()].some((failures) => failures.length);
  const outcome = hasFailures
    ? inspectAll(reading, limits.issues, (_check, path) => answers.get(path.join('.')) ?? [])
    : unanswered;
  return conclude(reading, outcome, options);
}

/** The value of a form. It throws a `FormError` at the first invalid field, and checks no further. */
export function parseForm<D extends Declaration>(
  declaration: D,
  input: unknown,
  options?: ParseFormOptions,
): Infer<D> {
  const reading = read(declaration, input, options);
  checkIsSync(reading.plan);
  const { issues, value } = inspectAll(reading, 0);
  if (issues.length) throw new FormError(fitIssues(issues, reading.limits, reading.options));
  return value;
}

export const standardPropsOf = (getDeclaration: () => Declaration): StandardSchemaV1.Props => ({
  version: 1,
  vendor: 'fieldwright',
  validate(value, options) {
    const declaration = getDeclaration();
    // Some consumers refuse a promise, so there is one only when it is needed.
    return isAsync(planOf(declaration))
      ? validateFormAsync(declaration, value, options?.libraryOptions).then(toStandard)
      : toStandard(validateForm(declaration, value, options?.libraryOptions));
  },
});

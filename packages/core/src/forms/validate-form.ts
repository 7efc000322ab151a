import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Issue } from '../validation/result.ts';
import { toStandard } from '../validation/standard-schema.ts';
import type { AsyncOptions } from '../validation/validate.ts';
import { AsyncChecks } from './async-checks.ts';
import { excessIn } from './budget.ts';
import type { Declaration, Infer } from './declaration.ts';
import { FormError, toErrors, type FormResult } from './form-result.ts';
import { inspect } from './inspect.ts';
import { fitIssues, limitIssue } from './limit-issues.ts';
import type { Limits } from './limits.ts';
import type { Outcome, Waiter } from './outcome.ts';
import { isAsync, planOf, slotFor, type Plan } from './plan.ts';
import { read, withReading, type ParseFormOptions, type Reading } from './read-input.ts';

/** The options of `validateForm`. */
export interface ValidateFormOptions extends ParseFormOptions {
  /** Called for each issue, in declaration order, with its field's dotted name. */
  onError?: ((issue: Issue, name: string) => void) | undefined;
}

export function checkIsSync(plan: Plan): void {
  if (isAsync(plan))
    throw new TypeError('For asyncRules or an async schema, use validateFormAsync.');
}

/** The outcome of an input that is past a limit. */
export const refuse = (limit: keyof Limits, { limits, options }: Reading): Outcome => ({
  isValid: false,
  value: undefined,
  issues: [limitIssue(limit, limits, options)],
});

function inspectAll(reading: Reading, mostIssues: number, waiter?: Waiter): Outcome {
  const { plan, values, options, excess } = reading;
  if (excess) return refuse(excess, reading);
  return inspect(slotFor(plan), values, [], { options, mostIssues, wantsWarnings: false, waiter });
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

/** Runs the checks that a first pass has found due, and those that their answers lead to. */
async function finishChecks(reading: Reading, checks: AsyncChecks, first: Outcome) {
  let outcome = first;
  while (checks.hasDue) {
    checks.signal.throwIfAborted();
    if (checks.calls > reading.limits.asyncCalls) return refuse('asyncCalls', reading);
    if (await checks.runDue()) outcome = inspectAll(reading, reading.limits.issues, checks);
  }
  checks.signal.throwIfAborted();
  return outcome;
}

/** `validateForm`, with the `asyncRules` of each field that passes the rest, and with async schemas. */
export async function validateFormAsync<D extends Declaration>(
  declaration: D,
  input: unknown,
  options?: ValidateFormOptions & AsyncOptions,
): Promise<FormResult<Infer<D>>> {
  const reading = read(declaration, input, options);
  const checks = new AsyncChecks(options?.signal);
  const first = inspectAll(reading, reading.limits.issues, checks);
  return conclude(reading, await finishChecks(reading, checks, first), options);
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
    const given: (ValidateFormOptions & AsyncOptions) | undefined = options?.libraryOptions;
    if (isAsync(planOf(declaration)))
      return validateFormAsync(declaration, value, given).then(toStandard);
    // Some consumers refuse a promise, so there is one only if a schema turns out to be async.
    const reading = read(declaration, value, given);
    const checks = new AsyncChecks(given?.signal);
    const first = inspectAll(reading, reading.limits.issues, checks);
    const toResult = (outcome: Outcome) => toStandard(conclude(reading, outcome, given));
    return checks.hasDue ? finishChecks(reading, checks, first).then(toResult) : toResult(first);
  },
});

import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { LocaleOptions } from '../support/messages.ts';
import { isList } from '../support/values.ts';
import { runAsyncRules, type Failure } from '../validation/async-rules.ts';
import type { Check } from '../validation/issue.ts';
import type { Issue, Result } from '../validation/result.ts';
import { toStandard } from '../validation/standard-schema.ts';
import type { AsyncOptions } from '../validation/validate.ts';
import type { Declaration, DeclarationAt, FieldName, Infer } from './declaration.ts';
import { FormError, toErrors, type FormResult } from './form-result.ts';
import { inspect, membersOf, type Inspection, type Outcome } from './inspect.ts';
import { isAsync, memberOf, planOf, type Plan } from './plan.ts';
import { localeOf, writingOf } from './post-conventions.ts';
import { isPosted, readPosted } from './posted.ts';
import { Source, type Reading } from './readings.ts';

/** The options of `validateForm`. */
export interface ValidateFormOptions extends LocaleOptions {
  /** Called for each issue, in declaration order, with its field's dotted name. */
  onError?: ((issue: Issue, name: string) => void) | undefined;
}

function read(declaration: unknown, input: unknown, options: LocaleOptions | undefined): Reading {
  const plan = planOf(declaration);
  if (!isPosted(input)) return { plan, input, values: input, options };
  const locale = localeOf(input) ?? options?.locale;
  const values = readPosted(plan, input, writingOf(input, options?.locale));
  return { plan, input, values, options: { ...options, locale: options?.locale ?? locale } };
}

function checkIsSync(plan: Plan) {
  if (isAsync(plan)) throw new TypeError('For asyncRules, use validateFormAsync.');
}

function conclude<T>(
  reading: Reading,
  { issues, value, partial }: Outcome,
  options?: ValidateFormOptions,
) {
  if (options?.onError) for (const issue of issues) options.onError(issue, issue.path.join('.'));
  const result = issues.length
    ? { isValid: false, issues, errors: toErrors(issues), partial }
    : { isValid: true, value };
  return new Source(result, reading) as object as FormResult<T>;
}

/**
 * Checks a plain object of values, or the texts of a `FormData` or `URLSearchParams`, and reports
 * every issue. Any input is safe: what is not declared is dropped, and bad data never throws.
 */
export function validateForm<D extends Declaration>(
  declaration: D,
  input: unknown,
  options?: ValidateFormOptions,
): FormResult<Infer<D>> {
  const reading = read(declaration, input, options);
  checkIsSync(reading.plan);
  return conclude(reading, inspect(reading.plan, reading.values, [], reading), options);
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
  const inspectWith = (answer: NonNullable<Inspection['answer']>) =>
    inspect(reading.plan, reading.values, [], { options: reading.options, answer });

  // One pass finds which rules are due, and another puts their answers in order.
  const due: [name: string, Check][] = [];
  const unanswered = inspectWith((check, path) => (due.push([path.join('.'), check]), []));
  const answers = new Map<string, Failure[]>();
  const queue = due.values();
  const work = async () => {
    for (const [name, { value, spec }] of queue)
      answers.set(name, await runAsyncRules(value, spec, signal));
  };
  await Promise.all(Array.from({ length: Math.min(due.length, MOST_AT_ONCE) }, work));
  signal.throwIfAborted();
  const hasFailures = [...answers.values()].some((failures) => failures.length);
  const outcome = hasFailures
    ? inspectWith((_check, path) => answers.get(path.join('.')) ?? [])
    : unanswered;
  return conclude(reading, outcome, options);
}

/** The value of a form. It throws a `FormError` at the first invalid field, and checks no further. */
export function parseForm<D extends Declaration>(
  declaration: D,
  input: unknown,
  options?: LocaleOptions,
): Infer<D> {
  const reading = read(declaration, input, options);
  checkIsSync(reading.plan);
  const { issues, value } = inspect(reading.plan, reading.values, [], {
    options: reading.options,
    stopsEarly: true,
  });
  if (issues.length) throw new FormError(issues);
  return value;
}

/**
 * Checks one member of a form's input, by its dotted name, with the `when` and `across` that bear
 * on it. An inactive one is valid as `undefined`.
 */
export function validateField<D extends Declaration, Name extends FieldName<D>>(
  declaration: D,
  name: Name,
  input: unknown,
  options?: LocaleOptions,
): Result<Infer<DeclarationAt<D, Name>> | undefined> {
  const reading = read(declaration, input, options);
  let { plan, values } = reading;
  let path: Issue['path'] = [];
  let isActive = true;
  let getOutcome: (() => Outcome | undefined) | undefined;
  for (const key of name.split('.')) {
    if (plan['~kind'] === 'group' && Object.hasOwn(plan.fields, key)) {
      const members = membersOf(plan, values, path, reading);
      isActive &&= members.isActive(key);
      getOutcome = () => members.outcomeOf(key);
      [plan, values, path] = [plan.fields[key]!, memberOf(plan, values, key), [...path, key]];
    } else if (plan['~kind'] === 'list' && /^\d+$/.test(key)) {
      getOutcome = () => inspect(plan, values, path, reading);
      [plan, values, path] = [
        plan.row,
        isList(values) ? values[Number(key)] : undefined,
        [...path, Number(key)],
      ];
    } else throw new TypeError(`The form has no field "${name}".`);
  }
  checkIsSync(plan);
  const { issues = [], value, check } = (isActive && getOutcome?.()) || {};
  const warnings = check?.warnings.map((warning) => ({ ...warning, path })) ?? [];
  return issues.length
    ? { isValid: false, issues, warnings }
    : { isValid: true, value, issues, warnings };
}

export const standardPropsOf = (declaration: () => Declaration): StandardSchemaV1.Props => ({
  version: 1,
  vendor: 'fieldwright',
  validate(value, options) {
    const args = [declaration(), value, options?.libraryOptions] as const;
    // Some consumers refuse a promise, so there is one only when it is needed.
    return isAsync(planOf(args[0]))
      ? validateFormAsync(...args).then(toStandard)
      : toStandard(validateForm(...args));
  },
});

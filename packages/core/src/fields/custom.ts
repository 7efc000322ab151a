import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isPresenceRule } from '../rules/presence.ts';
import { defineRule, type Rule } from '../rules/rule.ts';
import { isSame } from '../support/is-same.ts';
import { once } from '../support/once.ts';
import { abandon, isPromise } from '../support/promises.ts';
import { isAbsent, isEmpty, isList, isText, propertyOf, toList } from '../support/values.ts';
import type { Subject } from '../validation/check.ts';
import { composite } from '../validation/composite.ts';
import { evaluate, TOO_LARGE } from '../validation/evaluate.ts';
import { prepare } from '../validation/prepare.ts';
import type { Issue } from '../validation/result.ts';
import { runSchema, type Outcome } from '../validation/run-schema.ts';
import { schemaRule } from '../validation/schema-rule.ts';
import { DEFAULT_MAX_TEXT_SIZE, type AnySpec, type Strategy } from '../validation/spec.ts';
import { standardProps } from '../validation/standard-schema.ts';
import type { ChoiceSpec } from './choosing.ts';
import type { FieldInternals } from './field-internals.ts';
import { parseEntries, readJson } from './json-value.ts';
import type { Posting } from './posting.ts';

/** What the schema or a type guard says that the value is. */
type Known<Schema, Guarded> =
  Schema extends StandardSchemaV1<infer Input, unknown> ? Input : Guarded;

/** Unlike an intersection, it has the compiler name what is allowed. */
type Within<Given, Allowed> = Given extends Allowed ? Given : Allowed;

type Held<Initial, Schema, Guarded> =
  unknown extends Known<Schema, Guarded>
    ? Initial
    : Known<Schema, Guarded> | (null extends Initial ? null : never);

type Valid<Initial, Schema, Guarded> =
  Schema extends StandardSchemaV1<unknown, infer Output>
    ? Output
    : NonNullable<Held<Initial, Schema, Guarded>>;

/** The options of `custom`. It needs a `schema` or `accepts`. Rules see only a value that has passed those. */
export interface CustomOptions<
  Initial = unknown,
  Schema extends StandardSchemaV1 | undefined = StandardSchemaV1 | undefined,
  Guarded = unknown,
  S extends Strategy = Strategy,
  Empty = unknown,
> extends ChoiceSpec<NoInfer<Held<Initial, Schema, Guarded>>> {
  /** What the control starts with. `null`, `''` and `[]` are empty. */
  initialValue: Within<Initial, NoInfer<Known<Schema, Guarded> | null>>;
  /** A Standard Schema that is not async. The valid value is its output. */
  schema?: Schema;
  /** Tells whether a value, which may be any JSON, has the right shape. A type guard also gives the type. */
  accepts?: ((value: unknown) => value is Guarded) | ((value: unknown) => boolean) | undefined;
  /** `'required'` by default. */
  strategy?: S | undefined;
  /** The value of an empty optional field, in place of `undefined`. */
  emptyValue?: Empty;
  /** The longest that its JSON may be. 1,000,000 by default. */
  maxTextSize?: number | undefined;
}

/** The declaration of any JSON value. It is a spec, and a Standard Schema. */
export interface CustomField<Input, Output = Input> extends StandardSchemaV1<Input, Output> {
  readonly '~kind': 'field';
  /** Private to Fieldwright's packages. */
  readonly '~field': FieldInternals;
  readonly initialValue: Input;
}

type AnyOptions = AnySpec & { schema?: StandardSchemaV1 | undefined };

/** Any JSON may be posted, and a guard or a transform may throw on what it does not expect. */
function unlessThrown<T>(run: () => T, refusal: NoInfer<T>): T {
  try {
    return run();
  } catch {
    return refusal;
  }
}

/** A schema as a rule, and its output, which needs no second run for the value that the rule last saw. */
function toJudge(schema: StandardSchemaV1) {
  let last: { value: unknown; outcome: Outcome } | undefined;
  function validate(value: unknown): Outcome {
    const outcome = unlessThrown(() => runSchema(schema, value), { issues: [] });
    if (isPromise(outcome)) {
      abandon(outcome);
      throw new TypeError("The schema of custom can't be async: put that check in asyncRules.");
    }
    last = { value, outcome };
    return outcome;
  }
  return {
    rule: schemaRule({ '~standard': { version: 1, vendor: 'fieldwright', validate } }),
    outputOf: (value: unknown) =>
      propertyOf(last && last.value === value ? last.outcome : validate(value), 'value'),
  };
}

/** No field has the name of a part of the value. */
const withoutPaths = (issues: readonly Issue[]) => issues.map((issue) => ({ ...issue, path: [] }));

/** Several rules as one, so that none is asked about a value before its size is known. */
function toOneRule(spec: AnySpec, rules: readonly Rule<never>[]): Rule<unknown> {
  const { messages, sensitive, maxTextSize } = spec;
  const prepared = once(() => prepare({ messages, sensitive, maxTextSize, rules }));
  return composite('custom', {
    test: (value) => !evaluate(value, prepared()).issues.length,
    inspect({ value, options }: Subject) {
      const { issues, warnings } = evaluate(value, prepared(), options);
      return { issues: withoutPaths(issues), warnings: withoutPaths(warnings) };
    },
  });
}

function toPosting(maxSize: number): Posting {
  const jsonOf = (value: unknown) => (isEmpty(value) ? '' : readJson(value, maxSize).json);
  return {
    read: (entries) => parseEntries(entries, maxSize),
    // What is no JSON must not reach a server as an empty field.
    write: (value) => [jsonOf(value) ?? 'undefined'],
    echo: (value) => [...toList(jsonOf(value))],
    sizeOf(value) {
      const { parts, text } = readJson(value, maxSize);
      // A string has been paid for as any text is.
      return { parts, text: isText(value) ? 0 : text };
    },
  };
}

/** An emptied field keeps the type that its control shows, where that has an empty form. */
function blankFor(initialValue: unknown) {
  if (isList(initialValue)) return Object.freeze([]);
  return isText(initialValue) ? '' : null;
}

const kindOf = (value: unknown) => (isList(value) ? 'list' : typeof value);

function checkOptions({ schema, accepts, initialValue = null }: AnyOptions, maxSize: number) {
  if (schema === undefined ? typeof accepts !== 'function' : !propertyOf(schema, '~standard'))
    throw new TypeError(
      'Give custom a Standard Schema as `schema`, or a function as `accepts`. Without one, a server would take any JSON.',
    );
  if (readJson(initialValue, maxSize).fault)
    throw new TypeError('Give custom an initialValue that JSON can hold, such as null or [0, 10].');
}

/** Declares any JSON value, for a control of your own under `useControl`. It is posted as JSON. */
export function custom<
  Initial,
  Schema extends StandardSchemaV1 | undefined = undefined,
  Guarded = unknown,
  S extends Strategy = 'required',
  Empty = undefined,
>(
  options: CustomOptions<Initial, Schema, Guarded, S, Empty>,
): NoInfer<
  CustomField<
    Held<Initial, Schema, Guarded>,
    Valid<Initial, Schema, Guarded> | (S extends 'optional' ? Empty : never)
  >
>;
export function custom(options: AnyOptions = {}): CustomField<unknown> {
  const { schema, accepts, ...rest } = options;
  const { initialValue = null, maxTextSize = DEFAULT_MAX_TEXT_SIZE } = options;
  checkOptions(options, maxTextSize);
  const judge = schema && toJudge(schema);
  const blank = blankFor(initialValue);
  const faultOf = (value: unknown) => readJson(value, maxTextSize).fault;

  /** The value as a post would bring it: with no `undefined` members, and no negative zero. */
  function normalize(value: unknown) {
    if (isAbsent(value)) return blank;
    const { json } = readJson(value, maxTextSize);
    const posted: unknown = json === undefined ? value : JSON.parse(json);
    return isSame(posted, value) ? value : posted;
  }

  /** A draft restores what passes, so a control gets no value of another kind unless the schema takes it. */
  function hasShape(value: unknown) {
    if (isEmpty(value)) return true;
    const fault = faultOf(value);
    // What is too large has an issue of its own.
    if (fault) return fault === 'tooLarge';
    if (accepts) return unlessThrown(() => accepts(normalize(value)), false);
    if (initialValue === null || kindOf(value) === kindOf(initialValue)) return true;
    return judge?.rule(normalize(value)) === true;
  }

  const own = toList(rest.rules);
  const spec = {
    ...rest,
    '~kind': 'field',
    '~field': {
      posting: toPosting(maxTextSize),
      normalize,
      fixFor: (value: unknown) => (faultOf(value) ? 'a value that JSON can hold' : undefined),
    },
    '~output': judge?.outputOf,
    initialValue,
    accepts: hasShape,
    formatters: normalize,
    collect: 'first',
    rules: [
      ...own.filter(isPresenceRule),
      defineRule(TOO_LARGE.code, (value) => !faultOf(value), { message: TOO_LARGE.message }),
      ...(judge ? [toOneRule(rest, [judge.rule])] : []),
      toOneRule(
        rest,
        own.filter((rule) => !isPresenceRule(rule)),
      ),
    ],
  } as const;
  return { ...spec, '~standard': standardProps(spec) };
}

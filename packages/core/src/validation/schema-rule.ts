import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule } from '../rules/rule.ts';
import { branch, composite } from './composite.ts';
import { report, type Check } from './check.ts';
import { abandon, isPromise, runSchema, type Outcome } from './run-schema.ts';
import { decoyOf, mayReveal } from './secrets.ts';

/** Most libraries name the check that failed, by one of these members. */
type SchemaIssue = StandardSchemaV1.Issue & { code?: unknown; type?: unknown };

const kindOf = ({ code, type }: SchemaIssue) => code ?? type;

const toVerdict = ({ issues }: Outcome) => !issues || (issues[0]?.message ?? false);

function toKey(segment: PropertyKey | StandardSchemaV1.PathSegment) {
  const key = typeof segment === 'object' ? segment.key : segment;
  return typeof key === 'number' ? key : String(key);
}

/** What a schema finds in a decoy of the value. That is nothing if the decoy makes it throw. */
function issuesOfDecoy(schema: StandardSchemaV1, value: unknown): readonly SchemaIssue[] {
  try {
    const outcome = runSchema(schema, decoyOf(value));
    if (!isPromise(outcome)) return outcome.issues ?? [];
    abandon(outcome);
  } catch {
    // A decoy is nobody's input, so what it causes is nobody's error.
  }
  return [];
}

/**
 * Tells which messages may be shown of a secret. One that a decoy gets too owes nothing to the
 * value. One that a decoy gets in other words holds the value, however it was transformed.
 */
function harmlessTest(schema: StandardSchemaV1, value: unknown) {
  const others = issuesOfDecoy(schema, value);
  const messages = new Set(others.map(({ message }) => message));
  const kinds = new Set(others.map(kindOf));
  return (issue: SchemaIssue) =>
    messages.has(issue.message) || (!kinds.has(kindOf(issue)) && !mayReveal(issue.message, value));
}

/** For a message that comes as a verdict. An async schema gets no decoy, since it may call a server. */
const conceal = (verdict: string | false, value: unknown) =>
  verdict && !mayReveal(verdict, value) && verdict;

/**
 * Makes a rule of a zod, valibot or any other Standard Schema. Its issues keep their messages and
 * paths, under the code `schema`. What it transforms is not used. An async one goes in `asyncRules`.
 * On a sensitive field, a message that quotes the value gives way to a general one.
 */
export function schemaRule<T>(schema: StandardSchemaV1<T, unknown>): Rule<T> {
  if (!schema?.['~standard'])
    throw new TypeError('Call schemaRule with a Standard Schema, as in schemaRule(z.email()).');

  // Only `asyncRules` give a context.
  const test = (value: T, context?: { signal?: AbortSignal }) => {
    const outcome = runSchema(schema, value, !!context?.signal);
    // `asyncRules` await the promise, and `rules` say what to do with it.
    return (isPromise(outcome) ? outcome.then(toVerdict) : toVerdict(outcome)) as boolean | string;
  };

  const inspect = (check: Check) => {
    const outcome = runSchema(schema, check.value);
    if (isPromise(outcome)) {
      abandon(outcome);
      throw new TypeError('This schema is async: put its schemaRule in asyncRules.');
    }
    const found = branch(check);
    if (!outcome.issues) return found;
    const { sensitive, collect } = check.spec;
    const isHarmless = sensitive ? harmlessTest(schema, check.value) : () => true;
    const general = branch(check);
    report(general, { code: 'schema' }, false);
    // A failure that names no issue is still one.
    if (!outcome.issues.length) return general;
    const issues = collect === 'all' ? outcome.issues : outcome.issues.slice(0, 1);
    for (const issue of issues) {
      found.issues.push({
        code: 'schema',
        message: isHarmless(issue) ? issue.message : general.issues[0]!.message,
        params: {},
        path: issue.path?.map(toKey) ?? [],
      });
    }
    return found;
  };
  return Object.assign(composite('schema', test, inspect), { '~conceal': conceal });
}

import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule } from '../rules/rule.ts';
import { abandon, isPromise } from '../support/promises.ts';
import { createIssue, type Findings, type Subject } from './check.ts';
import { composite } from './composite.ts';
import { runSchema, runSchemaAsync, type Outcome } from './run-schema.ts';
import { harmlessTest, pathOf, type SchemaIssue } from './schema-issues.ts';
import { decoyOf, mayReveal } from './secrets.ts';

const toVerdict = ({ issues }: Outcome) => !issues || (issues[0]?.message ?? false);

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
 * Makes a rule of a zod, valibot or any other Standard Schema. Its issues keep their messages and
 * paths, under the code `schema`. What it transforms is not used. An async one goes in `asyncRules`.
 * On a sensitive field, a message that quotes the value gives way to a general one.
 */
export function schemaRule<T>(schema: StandardSchemaV1<T, unknown>): Rule<T> {
  if (!schema?.['~standard'])
    throw new TypeError('Call schemaRule with a Standard Schema, as in schemaRule(z.email()).');

  // Only `asyncRules` give a context.
  const test = (value: T, context?: { signal?: AbortSignal }) => {
    const outcome = context?.signal ? runSchemaAsync(schema, value) : runSchema(schema, value);
    // `asyncRules` await the promise, and `rules` say what to do with it.
    return (isPromise(outcome) ? outcome.then(toVerdict) : toVerdict(outcome)) as boolean | string;
  };

  const inspect = (subject: Subject): Findings => {
    const outcome = runSchema(schema, subject.value);
    if (isPromise(outcome)) {
      abandon(outcome);
      throw new TypeError('This schema is async: put its schemaRule in asyncRules.');
    }
    if (!outcome.issues) return { issues: [], warnings: [] };
    const { sensitive, collect } = subject.spec;
    const { value } = subject;
    const isHarmless = sensitive ? harmlessTest(issuesOfDecoy(schema, value), value) : () => true;
    const general = createIssue(subject, { code: 'schema' });
    // A failure that names no issue is still one.
    if (!outcome.issues.length) return { issues: [general], warnings: [] };
    const reported = collect === 'all' ? outcome.issues : outcome.issues.slice(0, 1);
    const issues = reported.map((issue) => ({
      code: 'schema',
      message: isHarmless(issue) ? issue.message : general.message,
      params: {},
      path: pathOf(issue),
    }));
    return { issues, warnings: [] };
  };
  // A message that comes as a verdict is judged with no decoy, since an async schema may call a server.
  return composite('schema', { test, inspect, mayReveal });
}

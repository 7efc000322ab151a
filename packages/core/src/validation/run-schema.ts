import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isPromise } from '../support/promises.ts';
import { propertyOf } from '../support/values.ts';

export type Outcome = StandardSchemaV1.Result<unknown>;

interface ZodPayload {
  value: unknown;
  issues: unknown[];
}

interface ZodSchema extends StandardSchemaV1 {
  /** The core of zod 4. */
  _zod?: {
    run?: (payload: ZodPayload, context: { async: true }) => ZodPayload | Promise<ZodPayload>;
  };
  safeParseAsync: (
    value: unknown,
  ) => Promise<{ data?: unknown; error?: StandardSchemaV1.FailureResult }>;
}

// zod's Standard Schema tries a value synchronously first, and again asynchronously if that throws.
// That hides what a sync `refine` throws, and drops the promise of an async one, whose rejection
// nobody can then catch. So a zod schema is run in a way that keeps both.
const isZod = (schema: StandardSchemaV1): schema is ZodSchema =>
  schema['~standard'].vendor === 'zod' && !!propertyOf(schema, 'safeParseAsync');

async function parseAsync(schema: ZodSchema, value: unknown): Promise<Outcome> {
  const { data, error } = await schema.safeParseAsync(value);
  return error ? { issues: error.issues } : { value: data };
}

/** Gives a promise only if something in the schema is async. */
export function runSchema(
  schema: StandardSchemaV1,
  value: unknown,
): Outcome | PromiseLike<Outcome> {
  if (!isZod(schema)) return schema['~standard'].validate(value);
  // The core's issues have no messages yet.
  const raw = schema._zod?.run?.({ value, issues: [] }, { async: true });
  if (isPromise(raw))
    return raw.then((done) =>
      done?.issues.length ? parseAsync(schema, value) : { value: done?.value },
    );
  return raw?.issues.length === 0 ? { value: raw.value } : schema['~standard'].validate(value);
}

/** `runSchema`, for a caller that can wait. */
export const runSchemaAsync = (
  schema: StandardSchemaV1,
  value: unknown,
): Outcome | PromiseLike<Outcome> =>
  isZod(schema) ? parseAsync(schema, value) : schema['~standard'].validate(value);

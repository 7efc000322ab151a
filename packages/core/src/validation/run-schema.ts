import type { StandardSchemaV1 } from '@standard-schema/spec';

export type Outcome = StandardSchemaV1.Result<unknown>;

/** Not `instanceof`, which misses the promise of another realm. */
export const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function';

/** For a promise that nobody will wait for. Its rejection would otherwise end a Node process. */
export const abandon = (promise: PromiseLike<unknown>): void => void promise.then(null, () => {});

interface ZodPayload {
  value: unknown;
  issues: unknown[];
}

interface ZodSchema {
  /** The core of zod 4. */
  _zod?: {
    run?: (payload: ZodPayload, context: { async: true }) => ZodPayload | Promise<ZodPayload>;
  };
  safeParseAsync?: (value: unknown) => Promise<{ error?: StandardSchemaV1.FailureResult }>;
}

/**
 * zod's Standard Schema tries a value synchronously first, and again asynchronously if that throws.
 * That hides what a sync `refine` throws, and drops the promise of an async one, whose rejection
 * nobody can then catch. So a zod schema is run in a way that keeps both.
 */
export function runSchema(
  schema: StandardSchemaV1,
  value: unknown,
  canWait = false,
): Outcome | PromiseLike<Outcome> {
  const standard = schema['~standard'];
  const zod = (standard.vendor === 'zod' ? schema : {}) as ZodSchema;
  if (!zod.safeParseAsync) return standard.validate(value);
  const parseAsync = async (): Promise<Outcome> => {
    const { error } = await zod.safeParseAsync!(value);
    return error ? { issues: error.issues } : { value };
  };
  if (canWait) return parseAsync();

  // The core gives a promise only if something is async. Its issues have no messages yet.
  const raw = zod._zod?.run?.({ value, issues: [] }, { async: true });
  if (isPromise(raw)) return raw.then((done) => (done?.issues.length ? parseAsync() : { value }));
  return raw?.issues.length === 0 ? { value } : standard.validate(value);
}

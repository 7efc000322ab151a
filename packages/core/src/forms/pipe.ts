// A Standard Schema over a whole group: how it is declared, and how it is run.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkCount } from '../support/check-option.ts';
import { isPromise } from '../support/promises.ts';
import { isObject, propertyOf } from '../support/values.ts';
import { runSchema, runSchemaAsync, type Outcome } from '../validation/run-schema.ts';
import type { PipeOptions } from './declaration.ts';
import type { Pipe } from './plan.ts';

/** What a schema made of a value, or else what it threw. */
export type PipeResult = Outcome | { readonly error: unknown };

type Running = ReturnType<Pipe['run']>;

export const andThen = (running: Running, next: (outcome: Outcome) => Running): Running =>
  isPromise(running) ? running.then(next) : next(running);

export function toPipe(schema: StandardSchemaV1, options: PipeOptions = {}): Pipe {
  if (!propertyOf(schema, '~standard'))
    throw new TypeError('Call pipe with a Standard Schema, as in pipe(z.object({ … })).');
  const { debounceMs } = options;
  checkCount('debounceMs', debounceMs ?? 0);
  return {
    schemas: [schema],
    debounceMs,
    // Valibot says so itself. Other schemas show it only by returning a promise.
    isAsync: debounceMs !== undefined || propertyOf(schema, 'async') === true,
    run: (value, { mayWait }) => (mayWait ? runSchemaAsync : runSchema)(schema, value),
  };
}

/** The second gets the output of the first. */
export function joinPipes(first: Pipe | undefined, second: Pipe): Pipe {
  if (!first) return second;
  return {
    schemas: [...first.schemas, ...second.schemas],
    debounceMs: second.debounceMs ?? first.debounceMs,
    isAsync: first.isAsync || second.isAsync,
    run: (value, options) =>
      andThen(first.run(value, options), (outcome) =>
        outcome.issues ? outcome : second.run(outcome.value, options),
      ),
  };
}

/** For a variant's case, whose own schema knows nothing of the tag. */
export const bypassing = (key: string, pipe: Pipe): Pipe => ({
  ...pipe,
  run(value, options) {
    const { [key]: tag, ...rest } = isObject(value) ? value : {};
    return andThen(pipe.run(rest, options), (outcome) => {
      if (outcome.issues) return outcome;
      if (isObject(outcome.value)) return { value: { [key]: tag, ...outcome.value } };
      throw new TypeError(`The schema of a case must give an object, to hold "${key}".`);
    });
  },
});

/** It neither throws nor rejects, since what a person has entered can make a transform throw. */
export function runPipe(
  pipe: Pipe,
  value: unknown,
  options: { mayWait: boolean },
): PipeResult | Promise<PipeResult> {
  try {
    const running = pipe.run(value, options);
    return isPromise(running)
      ? Promise.resolve(running).catch((error: unknown) => ({ error }))
      : running;
  } catch (error) {
    return { error };
  }
}

import type { FieldSpec } from '../fields/field.ts';
import type { Rule } from '../rules/rule.ts';
import { isSame } from '../support/is-same.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isText, propertyOf } from '../support/values.ts';
import { seal } from '../validation/codec.ts';
import type { Result } from '../validation/result.ts';
import { toSpec, type RequiredSpec, type Rules, type TypedSpec } from '../validation/spec.ts';
import { Engine } from './engine.ts';
import { withErrorFocus } from './error-focus.ts';
import type { Snapshot, StoreSpec } from './field-state.ts';
import type { HoldsText, Validated } from './validated.ts';

/** Makes the store of one field, with or without React. Its result is always current. */
export function createValidated<T = string>(
  spec?: RequiredSpec<FieldSpec<T, unknown>> | Rules<T>,
  options?: LocaleOptions,
): Validated<T, NonNullable<T>>;
/** The store of a field with a typed value, such as `f.integer()`. */
export function createValidated<Value, Output>(
  spec: TypedSpec<Value, Output>,
  options?: LocaleOptions,
): Validated<Value, Output> & HoldsText;
/** With the optional strategy, an empty field is valid as `undefined`, or as `emptyValue`. */
export function createValidated<T = string, Empty = undefined>(
  spec: FieldSpec<T, Empty>,
  options?: LocaleOptions,
): Validated<T, NonNullable<T> | Empty>;
export function createValidated(
  spec: StoreSpec | readonly Rule<never>[] = {},
  options?: LocaleOptions,
): Validated<unknown> {
  if (!('~kind' in spec) && (propertyOf(spec, 'type') ?? propertyOf(spec, 'limit')))
    throw new TypeError('A plain spec has no type or limit: wrap it in field().');
  return createStore(new Engine(toSpec(spec), options));
}

/** Calls back when what `select` takes from the snapshot changes. */
function follow(
  engine: Engine,
  select: (snapshot: Snapshot<unknown>) => unknown,
  listener: (snapshot: Snapshot<unknown>) => void,
) {
  let last = select(engine.preview());
  return engine.watch(() => {
    const previous = last;
    last = select(engine.preview());
    if (!isSame(previous, last)) listener(engine.preview());
  });
}

const revealResult = (engine: Engine) =>
  new Promise<Result<unknown>>((resolve) => {
    const stop = engine.watch(() => {
      const { isPending, result } = engine.preview();
      if (isPending) return;
      stop();
      resolve(result);
    });
    engine.reveal();
  });

function validateField(engine: Engine, options: unknown) {
  const checked = {
    listHolders: () => [{ engine }],
    isInvalid: () => !engine.preview().isValid && !engine.preview().isPending,
    revision: () => engine.state.input,
  };
  return withErrorFocus(options, checked, () => revealResult(engine));
}

export function createStore(engine: Engine): Validated<unknown> {
  return {
    '~engine': engine,
    getSnapshot: () => engine.preview(),
    setValue: (value) => engine.enter(engine.readGiven(value), { cause: 'set' }),
    setText: (text) => engine.enter(isText(text) ? engine.read(text) : text, { cause: 'set' }),
    touch() {
      const { isRevealed, isEdited } = engine.state;
      const isDue = isEdited && engine.spec.showErrors !== 'submit';
      engine.updateAndCheck({ isTouched: true, isRevealed: !!(isRevealed || isDue) });
    },
    reset() {
      const { initialValue = seal(engine.state.initial, engine.spec) } = engine.spec;
      engine.restart(engine.readGiven(initialValue));
    },
    validate: (options?: unknown) => validateField(engine, options),
    subscribe: (listener) => follow(engine, (snapshot) => snapshot, listener),
    onResult: (listener) =>
      follow(
        engine,
        ({ value, result }) => [value, result],
        ({ result }) => listener(result),
      ),
    onValidValue: (listener) =>
      follow(
        engine,
        ({ result }) => result.isValid && [result.value],
        ({ result }) => {
          if (result.isValid) listener(result.value);
        },
      ),
  };
}

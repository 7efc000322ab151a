import { acrossCopies } from '../support/across-copies.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { excessIn, withinBudget, type SizeLimit } from './budget.ts';
import { resolveLimits, type AllLimits, type Limits } from './limits.ts';
import { planOf, type Plan } from './plan.ts';
import { localeOf, writingOf } from './post-conventions.ts';
import { isPosted, readPosted } from './posted.ts';

/** The options of `parseForm` and `validateField`, which `validateForm` takes too. */
export interface ParseFormOptions extends LocaleOptions {
  /** Each that is given takes the place of its default. `Infinity` lifts one. */
  limits?: Limits | undefined;
}

/** An input, read. */
export interface Reading {
  readonly plan: Plan;
  readonly input: unknown;
  readonly values: unknown;
  readonly options: LocaleOptions | undefined;
  readonly limits: AllLimits;
  /** The limit that the input is past. Its values must then not be looked at. */
  readonly excess: SizeLimit | undefined;
}

export function read(
  declaration: unknown,
  input: unknown,
  options: ParseFormOptions | undefined,
): Reading {
  const plan = planOf(declaration);
  const limits = resolveLimits(options?.limits);
  if (!isPosted(input))
    return { plan, input, values: input, options, limits, excess: excessIn(plan, input, limits) };
  const locale = localeOf(input) ?? options?.locale;
  const writing = writingOf(input, options?.locale);
  const { values, excess } = withinBudget(() => readPosted(plan, input, writing, limits));
  const language = { ...options, locale: options?.locale ?? locale };
  return { plan, input, values, options: language, limits, excess };
}

/** As a base class, it makes a subclass put its private fields on the given object. */
class Given {
  constructor(target: object) {
    return target;
  }
}

class WithReading extends Given {
  readonly #reading: Reading;

  constructor(result: object, reading: Reading) {
    super(result);
    this.#reading = reading;
  }

  static of(result: unknown): Reading | undefined {
    return result && typeof result === 'object' && #reading in result ? result.#reading : undefined;
  }
}

// Only the class that wrote a private field can read it.
const SharedWithReading = /* @__PURE__ */ acrossCopies('reading', WithReading);

/**
 * Ties a result to what it came from, for `toFormState`. That may hold passwords and results get
 * logged, so it is a private field. A `WeakMap` would cost more than the validation.
 */
export const withReading = (result: object, reading: Reading): object =>
  new SharedWithReading(result, reading);

export const readingOf = (result: unknown): Reading | undefined => SharedWithReading.of(result);

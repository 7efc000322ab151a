import { expect } from 'vitest';
import { everyWay } from './ways-in.ts';

/** Typed, pasted and posted, a text gives this value. */
export function expectValue(spec, locale, text, value) {
  const values = everyWay(spec, locale, text).map((outcome) => outcome.value);
  expect(values).toEqual(values.map(() => value));
}

/** Whichever way it comes, a text stays as it was written, with an issue that has this cause. */
export function expectCause(spec, locale, text, cause) {
  const outcomes = everyWay(spec, locale, text).map((outcome) => [
    outcome.text,
    outcome.issue?.params.cause,
  ]);
  expect(outcomes).toEqual(outcomes.map(() => [text, cause]));
}

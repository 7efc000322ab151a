import { abandon } from '../support/promises.ts';
import { isBoolean, isText } from '../support/values.ts';

/** Whether a rule passed. It throws on anything else than a verdict, which must never count as one. */
export function isPass(verdict: unknown): verdict is true {
  if (isBoolean(verdict) || isText(verdict)) return verdict === true;
  abandon(Promise.resolve(verdict));
  throw new TypeError(
    'A rule must return true, false or a message. For a promise, use asyncRules.',
  );
}

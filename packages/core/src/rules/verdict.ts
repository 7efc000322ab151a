import { isText } from '../support/values.ts';

/** Whether a rule passed. It throws on anything else than a verdict, which must never count as one. */
export function isPass(verdict: unknown): verdict is true {
  if (verdict === !!verdict || isText(verdict)) return verdict === true;
  // Nobody will wait for a promise, and its rejection would end a Node process.
  Promise.resolve(verdict).catch(() => {});
  throw new TypeError(
    'A rule must return true, false or a message. For a promise, use asyncRules.',
  );
}

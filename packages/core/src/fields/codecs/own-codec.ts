// `valueAs: { decode, encode }`, whose functions may throw, and may be given anything.
import { isObject, isText, propertyOf } from '../../support/values.ts';
import type { Codec } from '../../validation/codec.ts';
import { DEFAULT_MAX_TEXT_SIZE } from '../../validation/spec.ts';

/** Goes between a field's exact string and a type of your own. Both functions must be pure. */
export interface ValueCodec<T> {
  /** To throw, or to return nothing, `NaN` or an invalid `Date`, is an issue. */
  readonly decode: (exact: string) => T | null | undefined;
  readonly encode: (value: NoInfer<T>) => string;
}

const UNDECODABLE = { failed: { code: 'undecodable', message: 'Enter a valid value' } };

function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

const isValue = (value: unknown) =>
  value != null && !Number.isNaN(value instanceof Date ? value.getTime() : value);

const toJson = (value: unknown) => attempt(() => JSON.stringify(value));

/**
 * Whether something that is no typed value may stand for the string that decodes to `value`. A number
 * and its digits may only if they are that value, since they could as well be in its unit.
 */
function standsFor(given: unknown, value: unknown) {
  if (isText(value)) return value === given;
  if (isObject(value) && (isText(given) || isObject(given))) return true;
  return attempt(() => Number(String(value)) === Number(given));
}

export function ownCodec(own: ValueCodec<unknown>): Codec {
  function valueOf(exact: string) {
    const value = attempt(() => own.decode(exact));
    if (!isValue(value)) return undefined;
    return value === 0 ? 0 : value;
  }

  return {
    decode(exact) {
      const value = valueOf(exact);
      return value === undefined ? UNDECODABLE : { value };
    },
    encode(given, untyped, { mask, maxTextSize = DEFAULT_MAX_TEXT_SIZE }) {
      const fits = (text: unknown): text is string => isText(text) && text.length <= maxTextSize;
      const inFormat = (text: string) => mask?.['~mask'].valueFormat?.read(text) ?? text;
      const written: unknown = attempt(() => own.encode(given));
      const encoded = fits(written) ? inFormat(written) : undefined;
      // `encode` may take anything, as `String` does. Only what `decode` gives shows the type.
      const decoded = encoded ? valueOf(encoded) : undefined;
      if (typeof decoded === typeof given) return encoded;

      if (fits(untyped)) {
        // What JSON has made of a value, such as a date's timestamp, is that value.
        if (toJson(valueOf(inFormat(untyped))) === toJson(given)) return inFormat(untyped);
        const value = valueOf(untyped);
        if (value !== undefined) return standsFor(given, value) ? untyped : undefined;
      }
      if (isText(given)) return untyped;
      return decoded === undefined && isText(written) ? written : undefined;
    },
    fix: 'a value of the type that its decode returns',
    isSame: (a, b) =>
      isObject(a) &&
      propertyOf(a, 'constructor') === propertyOf(b, 'constructor') &&
      toJson(a) === toJson(b),
  };
}

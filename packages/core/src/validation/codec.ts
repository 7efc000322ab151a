// A text field whose value has another type. Its input stays the exact string, which is encoded
// once on the way in and decoded on the way out.
import type { Mask } from '../masks/mask.ts';
import type { RuleTraits } from '../rules/rule.ts';
import { isAbsent, isObject, isText } from '../support/values.ts';

/** What is read here of a spec. */
interface CodecSpec {
  readonly '~codec'?: Codec | undefined;
  readonly mask?: Mask | undefined;
  readonly maxTextSize?: number | undefined;
}

/** A value, or why a string has none. */
export type Decoding = { readonly value: unknown } | { readonly failed: RuleTraits };

/** Goes between a field's exact string and its typed value. None of its methods throws. */
export interface Codec {
  /** The `valueAs` that asks for it, if a name does. */
  readonly name?: string;
  readonly decode: (exact: string) => Decoding;
  /**
   * The exact string for what a program gives, or nothing if that could mean two things or none.
   * `untyped` is the string that it would be in the same field with no codec.
   */
  readonly encode: (
    given: unknown,
    untyped: string | undefined,
    spec: CodecSpec,
  ) => string | undefined;
  /** Ends the sentence "Give it …". */
  readonly fix: string;
  /** Whether two values of one string are the same, where each is a new object. */
  readonly isSame?: (a: unknown, b: unknown) => boolean;
  /** Its field is out of its form, where no rule runs and nothing is an issue. */
  readonly isUnchecked?: boolean;
}

// A symbol, so that no JSON can claim to be sealed. It is the same in each copy of core.
const SEALED = /* @__PURE__ */ Symbol.for('fieldwright.sealed');

const isSealed = (value: unknown): value is { readonly input: unknown } =>
  isObject(value) && SEALED in value;

/**
 * An input, fit to go where a program's values do, as a post's or a baseline's does. Unsealed, it
 * would be taken for a typed value and be encoded a second time.
 */
export const seal = (input: unknown, spec: CodecSpec | undefined): unknown =>
  spec?.['~codec'] && input != null ? { [SEALED]: true, input } : input;

/** Anything that is not sealed stays as it is. */
export const unseal = (value: unknown): unknown => (isSealed(value) ? value.input : value);

/** The codec that a value has yet to go through, if any. */
export const codecFor = (value: unknown, spec: CodecSpec): Codec | undefined =>
  isAbsent(value) || isSealed(value) ? undefined : spec['~codec'];

/** The input for a value that a codec has refused. No string will do, since it would show and be read as text. */
export const toRefused = (value: unknown): unknown => (isText(value) ? [value] : value);

/** The input for a value that is to be validated. Unlike a store, it forgives no other format. */
export function readValue(value: unknown, spec: CodecSpec): unknown {
  if (isText(value) && !spec['~codec']) return value;
  const codec = codecFor(value, spec);
  const untyped = isText(value) ? value : spec.mask?.['~mask'].readNumber?.(value);
  if (!codec) return untyped ?? unseal(value);
  return codec.encode(value, untyped, spec) ?? toRefused(value);
}

import { isText } from '../support/values.ts';
import { withLineFeeds } from '../text/line-breaks.ts';
import { isExact, numberToText } from '../text/number-text.ts';
import { codecFor, toRefused, unseal, type Codec } from '../validation/codec.ts';
import type { AnySpec } from '../validation/spec.ts';
import type { WithInternals } from './field-internals.ts';
import type { Field } from './field.ts';

/** A plain spec, or a field's. */
type GivenSpec = AnySpec &
  WithInternals &
  Partial<Pick<Field, 'name' | 'preset'>> & { readonly '~passes'?: readonly unknown[] };

/** What a field makes of a value: its input, or what to give in its place. */
type Reading = { readonly input: unknown } | { readonly fix: string };

const AS_TEXT = { fix: 'a string' };

function readForText(value: unknown, { mask, accepts }: GivenSpec): Reading {
  if (!isText(value) && !mask && accepts?.(value)) return { input: value };
  const text = isExact(value) ? numberToText(value) : value;
  const format = mask?.['~mask'].valueFormat;
  if (format) {
    const input = format.read(text);
    if (input !== undefined) return { input };
    // What a person has half typed is a value too, and may come back from whoever keeps it.
    const isHalfTyped =
      isText(value) && !/\p{L}/u.test(value) && format.read(mask.toValue(value)) === undefined;
    return isHalfTyped ? { input: value } : format;
  }
  if (!isText(text)) return AS_TEXT;
  // A code's mask would take a minus or a point for a separator, and drop it.
  const isAltered = text !== value && /\D/.test(text) && mask && mask.toText(text) !== text;
  return isAltered ? AS_TEXT : { input: withLineFeeds(text) };
}

function readTyped(value: unknown, codec: Codec, spec: GivenSpec): Reading {
  const reading = readForText(value, spec);
  const untyped = 'input' in reading && isText(reading.input) ? reading.input : undefined;
  const exact = codec.encode(value, untyped, spec);
  return exact === undefined ? codec : { input: withLineFeeds(exact) };
}

function read(value: unknown, spec: GivenSpec): Reading {
  const internals = spec['~field'];
  if (!internals) return spec.mask || spec.preset ? readForText(value, spec) : { input: value };
  if (value === '') return { input: internals.posting.read([]) };
  const fix = internals.fixFor(value);
  return fix ? { fix } : { input: value };
}

const logged = new Set<string>();

/** The value itself is left out, since it may be a secret. */
function logOnce(name: string | undefined, value: unknown, fix: string) {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const subject = name ? `The field "${name}"` : 'A field';
  const message = `${subject} can't take the ${kind} that it was given. Give it ${fix}.`;
  // Once for all the rows of a list.
  const key = message.replace(/\.\d+/g, '');
  if (!logged.has(key)) console.error(message);
  logged.add(key);
}

/**
 * The input for a value as a program has it, such as a number or a timestamp. One that the field can't
 * take stays as it is, to be an issue. A plain spec with no mask takes anything.
 */
export function readQuietly(
  value: unknown,
  spec: GivenSpec,
  onFix?: (fix: string) => void,
): unknown {
  if (value === null && spec['~codec']) return '';
  if (value == null) return value;
  const codec = codecFor(value, spec);
  const reading = codec ? readTyped(value, codec, spec) : read(unseal(value), spec);
  if ('input' in reading) return reading.input;
  // What is sealed has been an input before, and was logged then.
  if (codec || !spec['~codec']) onFix?.(reading.fix);
  return codec ? toRefused(value) : unseal(value);
}

/** `readQuietly`, which logs what the field can't take. */
export const readGiven = (value: unknown, spec: GivenSpec, name = spec.name): unknown =>
  readQuietly(value, spec, (fix) => logOnce(name, value, fix));

/** `null` is one of its values, and stands for an empty field. */
const knowsNull = (spec: GivenSpec) =>
  spec.emptyValue === null ||
  !!(spec['~codec'] ?? spec['~field']?.transience) ||
  !!spec['~passes']?.includes(null);

/** Nothing stands for the default. But a field that gives `null` when it is empty must be empty when it gets that back. */
export const orDefault = (value: unknown, spec: GivenSpec): unknown =>
  value === null && knowsNull(spec) ? '' : (value ?? spec.initialValue ?? '');

/** The input for a value that a form gives a field: an initial one, a loaded one or one that it sets. `name` is the field's. */
export function toInput(value: unknown, spec: GivenSpec, name: string): unknown {
  return readGiven(orDefault(value, spec), spec, name);
}

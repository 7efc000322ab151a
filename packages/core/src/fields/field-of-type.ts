import { checkChoice } from '../support/check-option.ts';
import { isText } from '../support/values.ts';
import type { RequiredSpec, Strategy } from '../validation/spec.ts';
import type { ValueCodec } from './codecs/own-codec.ts';
import { FieldType } from './field-type.ts';
import {
  createField,
  type AnyField,
  type AnyOptions,
  type CommonOptions,
  type Field,
} from './field.ts';
import type { FieldPreset, TypeOptions } from './preset.ts';
import type { DeclaredField, Untyped, ValueOptions } from './typed-field.ts';
import * as types from './types/index.ts';

// A type checks its own options as it runs, and ignores those of the others.
const FUNCTIONS = types as Record<FieldType, (options: object) => AnyField>;

/** The declaration of a text field. */
export interface FieldOptions<Empty = undefined> extends CommonOptions<Empty>, TypeOptions {
  /** `FieldType.Text` by default. */
  type?: FieldType | FieldPreset | undefined;
}

/** What makes a field's value other than its exact string: its type, or a `valueAs` that the type takes. */
type TypedBy<Decoded> =
  | { type: 'integer' }
  | { type: 'decimal' | 'currency'; valueAs: 'number' }
  | { type: 'currency'; valueAs: 'minorUnits' }
  | { valueAs: ValueCodec<Decoded> };

/** `field`, for options of any type, as a component's view model is. */
export function fieldOfType(options: AnyOptions & Pick<FieldOptions, 'type'> = {}): AnyField {
  if (isText(options))
    throw new TypeError(`field takes an object: write field({ type: '${options}' }).`);
  const { type = 'text', ...rest } = options;
  if (typeof type === 'object' && type) return createField(type, rest);
  checkChoice('type', type, Object.values(FieldType));
  return FUNCTIONS[type](rest);
}

/**
 * Resolves a type into traits, mask, formatters and rules. Your `mask` and `formatters` replace the type's.
 * Your `rules` run after the type's, and one with the same code takes the place of the type's.
 */
export function field<Given extends Strategy | undefined = 'required', Empty = undefined>(
  // It comes first so that options of the type `any` declare a string, and not a number.
  options?: Omit<FieldOptions<Empty>, 'type' | 'strategy'> & {
    type?: Exclude<FieldOptions['type'], 'integer'>;
    strategy?: Given;
    valueAs?: undefined;
  },
): DeclaredField<Given, NoInfer<Empty>, undefined, never, Untyped>;
/** With the type `'integer'` or a `valueAs`, the value is typed as by the type's function. */
export function field<
  Given extends Strategy | undefined = 'required',
  Empty = undefined,
  Decoded = never,
>(
  options: ValueOptions<Given, Empty, 'number' | 'minorUnits', Decoded, number> &
    TypeOptions &
    Pick<FieldOptions, 'type'> &
    TypedBy<NoInfer<Decoded>>,
): DeclaredField<Given, NoInfer<Empty>, 'number', Decoded, number>;
/** A type that is only known at run time is typed as one with a string value. */
export function field(options?: RequiredSpec<FieldOptions<unknown>>): RequiredSpec<Field>;
/** With the optional strategy, an empty field is valid as `undefined`, or as `emptyValue`. */
export function field<Empty = undefined>(options: FieldOptions<Empty>): Field<NoInfer<Empty>>;
export function field(options?: AnyOptions): AnyField {
  return fieldOfType(options);
}

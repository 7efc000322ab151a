import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Codec } from '../validation/codec.ts';
import type { Strategy } from '../validation/spec.ts';
import type { ValueCodec } from './codecs/own-codec.ts';
import type { CommonOptions, Field } from './field.ts';

/** A text field whose value is a `T`, or `null` while it is empty or can't be read. Its rules see the exact string. */
export interface TypedField<T, Empty = never>
  extends Omit<Field<Empty>, 'initialValue' | '~standard'>, StandardSchemaV1<T | null, T | Empty> {
  initialValue?: T | null | undefined;
  /** Private to Fieldwright's packages. */
  readonly '~codec': Codec;
}

/** The type of a field's value: what its `decode` returns, a number for a named `valueAs`, or else the type's own. */
type ValueOf<Name, Decoded, Usual> = [Decoded] extends [never]
  ? [Name] extends [undefined]
    ? Usual
    : number | (undefined extends Name ? Usual : never)
  : unknown extends Decoded
    ? unknown
    : Decoded;

/** It stands for the exact string itself, where a `decode` may return a string too. */
export interface Untyped {
  readonly '~isUntyped': true;
}

type Plain<Value> = Value extends Untyped ? string : Value;

/** Only the optional strategy lets a valid field be empty. */
type WithStrategy<Given, Required, Optional> = [Given] extends ['required' | undefined]
  ? Required & { strategy?: 'required' | undefined }
  : Optional;

type FieldOfValue<Given, Empty, Value> = [Value] extends [Untyped]
  ? WithStrategy<Given, Field, Field<Empty>>
  : [Given] extends ['required' | undefined]
    ? NoInfer<TypedField<Plain<Value>>>
    : NoInfer<TypedField<Plain<Value>, Empty>>;

/** The field that these options declare. */
export type DeclaredField<Given, Empty, Name, Decoded, Usual> = FieldOfValue<
  Given,
  Empty,
  ValueOf<Name, Decoded, Usual>
>;

/** The common options, with those from which the type of the value follows. */
export interface ValueOptions<
  Given extends Strategy | undefined,
  Empty,
  Name,
  Decoded,
  Usual,
> extends Omit<CommonOptions<Empty>, 'strategy' | 'initialValue'> {
  /** `'required'` puts `notEmpty` first, unless it is there. It is the default, except in a component. */
  strategy?: Given;
  /** Gives the value another type than the exact string, which rules still see. */
  valueAs?: Name | ValueCodec<Decoded>;
  /** What a store starts with. By default it is empty. */
  initialValue?: NoInfer<Plain<ValueOf<Name, Decoded, Usual>>> | undefined;
}

import { isText, propertyOf } from '../../support/values.ts';
import type { Codec } from '../../validation/codec.ts';
import type { FieldPreset } from '../preset.ts';
import { ownCodec, type ValueCodec } from './own-codec.ts';

const isValueCodec = (valueAs: unknown): valueAs is ValueCodec<unknown> =>
  ['decode', 'encode'].every((key) => typeof propertyOf(valueAs, key) === 'function');

/** The codec that a field's `valueAs` asks for. Its type brings any that has a name. */
export function resolveValueAs(valueAs: unknown, preset: FieldPreset): Codec | undefined {
  const brought = preset['~codec'];
  if (valueAs === undefined || valueAs === brought?.name) return brought;
  if (isValueCodec(valueAs)) return ownCodec(valueAs);
  throw new TypeError(
    isText(valueAs)
      ? `A field of the type '${preset.name}' has no valueAs '${valueAs}'. Any type takes { decode, encode }.`
      : 'valueAs needs two functions, as in { decode, encode }.',
  );
}

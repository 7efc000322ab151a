import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { isSame } from '../support/is-same.ts';
import { isList, isObject, isText, propertyOf } from '../support/values.ts';
import type { JsonSchema } from './json-schema.ts';
import { libraryOf, type Library, type OwnMessage } from './libraries.ts';

/** A schema's JSON Schema, and what was learnt on the way. */
export interface Conversion {
  readonly root: JsonSchema;
  readonly library: Library;
  readonly messages: readonly OwnMessage[];
}

/** zod's may be an object that holds the text. */
export function wordsOf(message: OwnMessage | undefined): string | undefined {
  const given = message?.();
  const words = propertyOf(given, 'message') ?? given;
  return isText(words) ? words : undefined;
}

const A_MOMENT_MS = 60_000;

/** Two conversions may fall in one millisecond. */
function isNow(value: unknown) {
  const time = isText(value) && value.includes('T') ? Date.parse(value) : value;
  return typeof time === 'number' && Math.abs(time - Date.now()) < A_MOMENT_MS;
}

/**
 * A default that differs between two conversions is made anew for each value, as a random id is. As an
 * initial value it would be the same in every row, so it is left to the schema.
 */
function withFixedDefaults(json: unknown, again: unknown, isKeywords = true): unknown {
  if (isList(json))
    return json.map((each, at) => withFixedDefaults(each, propertyOf(again, `${at}`)));
  if (!isObject(json)) return json;
  const entries = Object.entries(json).flatMap(([key, value]) => {
    const other = propertyOf(again, key);
    if (isKeywords && key === 'default')
      return isSame(value, other) && !isNow(value) ? [[key, value]] : [];
    return [[key, withFixedDefaults(value, other, !isKeywords || key !== 'properties')]];
  });
  return Object.fromEntries(entries);
}

export function convert({ '~standard': standard }: StandardJSONSchemaV1): Conversion {
  const library = libraryOf(standard.vendor);
  const target = 'draft-2020-12';
  function write(messages: OwnMessage[]) {
    try {
      return standard.jsonSchema.input({ target, libraryOptions: library.optionsFor?.(messages) });
    } catch {
      // A type that ArkType has compiled ahead of time takes no options.
      return standard.jsonSchema.input({ target });
    }
  }
  const messages: OwnMessage[] = [];
  const root = withFixedDefaults(write(messages), write([]));
  return { root: isObject(root) ? root : {}, library, messages };
}

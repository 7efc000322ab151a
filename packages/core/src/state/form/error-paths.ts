// The ways in which servers and schema libraries name a place in a form.
import { isList, isObject, isText } from '../../support/values.ts';

const POINTER = /^#?\//;

/** `$.` starts a JSONPath, and the rest stand between the keys of `lines[1].qty` and `lines['1']`. */
const SEPARATOR = /^\$(?=[.[]|$)|\[['"]?|['"]?\]|\./;

const unescapePointer = (key: string) => key.replaceAll('~1', '/').replaceAll('~0', '~');

function keysOf(path: unknown): string[] {
  // Standard Schema allows `{ key }` in place of a key.
  if (isList(path)) return path.map((step) => String(isObject(step) ? step.key : step));
  if (!isText(path)) return [];
  return POINTER.test(path) ? path.split('/').slice(1).map(unescapePointer) : path.split(SEPARATOR);
}

/** The dotted name for a list of keys, a JSON pointer, or a text with dots and brackets. */
export const toDottedName = (path: unknown): string => keysOf(path).filter(Boolean).join('.');

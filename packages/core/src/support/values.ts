/** Options that take a list also take its single item. */
export type OneOrMany<T> = T | readonly T[];

export const isList = <T>(value: unknown): value is readonly T[] => Array.isArray(value);

/** Any object, an array too, as something whose members can be read. */
export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null;

export const isPlainObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isObject(value) &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

/** A member of whatever was given or thrown, own or inherited. */
export const propertyOf = (value: unknown, key: string): unknown =>
  hasProperties(value) ? value[key] : undefined;

const hasProperties = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isObject(value) || typeof value === 'function';

export const toList = <T>(items: OneOrMany<T> = []): readonly T[] =>
  isList<T>(items) ? items : [items];

/** Stands for a list that is too long to be built. It is longer than any limit, and takes no memory. */
export const overlongList = (): readonly unknown[] => Object.assign([], { length: 2 ** 31 });

export const isText = (value: unknown): value is string => typeof value === 'string';

export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

// Default-ignorable characters, such as a zero-width space, draw nothing.
const VISIBLE = /[^\s\p{DI}]/u;

const SPACE = 0x20;
const DELETE = 0x7f;

function isBlank(text: string): boolean {
  // Most text starts with a visible ASCII character, and is then spared the pattern.
  const first = text === '' ? SPACE : text.charCodeAt(0);
  return (first <= SPACE || first >= DELETE) && !VISIBLE.test(text);
}

export function isEmpty(value: unknown): boolean {
  if (isText(value)) return isBlank(value);
  return isList(value) ? !value.length : value == null;
}

/** `''` has no type of its own here, since `number | ''` is how React holds an empty number. */
export const isAbsent = (value: unknown): boolean => value == null || value === '';

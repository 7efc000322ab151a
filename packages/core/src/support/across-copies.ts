/** Copies of other versions keep to themselves, since what they would share may have another shape. */
export const VERSION = '0.1.0';

/**
 * One value for all copies of core in a program. There are two where one module imports core and
 * another requires it, and what either makes must work with the other.
 */
export function acrossCopies<T extends object>(name: string, value: T): T {
  const key = Symbol.for(`fieldwright@${VERSION}/${name}`);
  const first = Reflect.get(globalThis, key) as T | undefined;
  // Unlike an assignment, this doesn't throw where the global object is frozen.
  if (!first) Reflect.defineProperty(globalThis, key, { value });
  return first ?? value;
}

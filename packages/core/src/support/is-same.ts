const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Compares arrays, plain objects and dates by content, and all else (a `File`, a `Map`) by identity. */
export function isSame(a: unknown, b: unknown, parents?: readonly unknown[]): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  // A value that contains itself would recurse for ever, so it too is compared by identity.
  if (!isPlain(a) || !isPlain(b) || parents?.includes(a)) return false;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) =>
        key in b && (Object.is(a[key], b[key]) || isSame(a[key], b[key], [...(parents ?? []), a])),
    )
  );
}

const MOST_KEPT = 100;

/** Keeps what is costly to make, such as a locale's formats. It is capped, since a server's keys come from requests. */
/* @__NO_SIDE_EFFECTS__ */
export function remember<Keys extends (string | undefined)[], T>(
  make: (...keys: Keys) => T,
): (...keys: Keys) => T {
  const kept = new Map<string, { readonly made: T }>();
  return (...keys) => {
    const key = keys.join();
    if (kept.size > MOST_KEPT) kept.clear();
    let entry = kept.get(key);
    if (!entry) {
      entry = { made: make(...keys) };
      kept.set(key, entry);
    }
    return entry.made;
  };
}

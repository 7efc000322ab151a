/** Makes something when it is first asked for, and keeps it. If making it throws, the next call tries again. */
export function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

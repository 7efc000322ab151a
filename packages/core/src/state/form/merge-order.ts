export const isSameOrder = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Puts what only `other` has after the item that it follows there, or last if it is among the last. */
function interleave<T>(leading: readonly T[], other: readonly T[]): T[] {
  const placed = new Set(leading);
  const after = new Map<T | undefined, T[]>();
  let previous: T | undefined;
  let run: T[] = [];
  for (const item of other) {
    if (!placed.has(item)) run.push(item);
    else {
      after.set(previous, run);
      previous = item;
      run = [];
    }
  }
  return [
    ...(after.get(undefined) ?? []),
    ...leading.flatMap((item) => [item, ...(after.get(item) ?? [])]),
    ...run,
  ];
}

/**
 * A three-way merge of two lists that began as `base`. What either has added is in it, and what either
 * has removed is not, unless it is one of mine that `isKept` wants. My order wins if I have moved an item.
 */
export function mergeOrder<T>(
  base: readonly T[],
  mine: readonly T[],
  theirs: readonly T[],
  isKept: (item: T) => boolean = () => false,
): T[] {
  const inBase = new Set(base);
  const inMine = new Set(mine);
  const inTheirs = new Set(theirs);
  const myItems = mine.filter((item) => inTheirs.has(item) || !inBase.has(item) || isKept(item));
  const theirItems = theirs.filter((item) => inMine.has(item) || !inBase.has(item));
  const hasMoved = !isSameOrder(
    mine.filter((item) => inBase.has(item)),
    base.filter((item) => inMine.has(item)),
  );
  return hasMoved ? interleave(myItems, theirItems) : interleave(theirItems, myItems);
}

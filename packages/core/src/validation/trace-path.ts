import type { Issue } from './result.ts';

type Path = Issue['path'];

/** Stops a function that loops on the stand-in, which has every member. */
const MOST_READS = 100;

/**
 * The path that a function such as `(user) => user.address.zip` reads, found by calling it on a
 * stand-in. A method at the end is left out. One that computes from its members has no path.
 */
export function tracePath(pick: (model: unknown) => unknown): Path {
  const paths = new Map<unknown, Path>();
  const standIn = (path: Path, { isResultOfCall = false } = {}): unknown => {
    if (paths.size > MOST_READS) throw new RangeError('Too many reads');
    const proxy = new Proxy(() => {}, {
      get(_target, key) {
        if (typeof key === 'symbol') throw new TypeError('Not a member');
        if (isResultOfCall) return standIn(path, { isResultOfCall });
        return standIn([...path, /^\d+$/.test(key) ? Number(key) : key]);
      },
      apply: () => standIn(isResultOfCall ? path : path.slice(0, -1), { isResultOfCall: true }),
    });
    paths.set(proxy, path);
    return proxy;
  };
  try {
    return paths.get(pick(standIn([]))) ?? [];
  } catch {
    return [];
  }
}

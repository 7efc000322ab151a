'use client';
import { isSame } from '@fieldwright/core/internal';
import { useRef, useSyncExternalStore } from 'react';

interface Reading<T> {
  readonly slice: T;
  readonly source: unknown;
  readonly isServerSnapshot: boolean;
}

/**
 * Reads from a store, and renders only when the content of what `read` returns changes.
 * Given `getSource`, a render's `read` runs once for each source. Without that, one that makes a
 * new `Date` or `Set` each time would render for ever.
 */
export function useSlice<T>(
  subscribe: (listener: () => void) => () => void,
  read: (isServerSnapshot: boolean) => T,
  getSource?: () => unknown,
): T {
  const last = useRef<{ readonly slice: T }>(undefined);
  let cached: Reading<T> | undefined;

  const getSlice = (isServerSnapshot: boolean) => {
    const source = getSource?.();
    if (cached && cached.source === source && cached.isServerSnapshot === isServerSnapshot)
      return cached.slice;
    const next = read(isServerSnapshot);
    if (!last.current || !isSame(next, last.current.slice)) last.current = { slice: next };
    const { slice } = last.current;
    // oxlint-disable-next-line react/immutability -- it is this render's own cache
    if (getSource) cached = { slice, source, isServerSnapshot };
    return slice;
  };
  return useSyncExternalStore(
    subscribe,
    () => getSlice(false),
    () => getSlice(true),
  );
}

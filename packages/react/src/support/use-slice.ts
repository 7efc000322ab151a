'use client';
import { isSame } from '@fieldwright/core/internal';
import { useRef, useSyncExternalStore } from 'react';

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
  const last = useRef<T>(undefined);
  let cached: [source: unknown, slice: T, isServerSnapshot: boolean] | undefined;
  const getSlice = (isServerSnapshot = false) => {
    const source = getSource?.();
    if (!cached || cached[0] !== source || cached[2] !== isServerSnapshot) {
      const next = read(isServerSnapshot);
      if (!isSame(next, last.current)) last.current = next;
      if (!getSource) return last.current as T;
      // oxlint-disable-next-line react/immutability -- it is this render's own cache
      cached = [source, last.current as T, isServerSnapshot];
    }
    return cached[1];
  };
  return useSyncExternalStore(subscribe, getSlice, () => getSlice(true));
}

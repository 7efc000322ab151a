'use client';
import { useInsertionEffect, useRef } from 'react';

/** The last committed render's value, for listeners. It is current before any ref is attached. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

'use client';
import { useInsertionEffect, useRef } from 'react';
import type { Latest } from './latest.ts';

/** The last committed render's value, for listeners. It is current before any ref is attached. */
export function useLatest<T>(value: T): Latest<T> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}

'use client';
import { useSyncExternalStore } from 'react';
import { getCover, watchCover } from './viewport.ts';

function readInset() {
  const { keyboard, view, accessory } = getCover().get();
  return keyboard + view + accessory;
}

/**
 * How many pixels of the window's bottom are covered by the on-screen keyboard, an input view and
 * an accessory on top of those. It is 0 with a hardware keyboard, and pinch zoom doesn't count.
 */
export function useKeyboardInset(): number {
  return useSyncExternalStore(watchCover, readInset, () => 0);
}

'use client';
import { useSyncExternalStore } from 'react';

const neverChanges = () => () => {};

/** True on a server, and while that HTML is hydrated. Where it is not needed it is false, and costs no second render. */
export const useIsHydrating = (isNeeded: boolean): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => isNeeded,
  );

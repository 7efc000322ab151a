'use client';

import { useSlice } from '../support/use-slice.ts';

/** Any store with snapshots, such as what `createValidated` or `useValidated` returns. */
export interface Watchable<State> {
  readonly getSnapshot: () => State;
  readonly subscribe: (listener: () => void) => () => void;
}

/** Reads a slice of a store, and renders only when its content changes. */
export function useWatch<State, Slice = State>(
  { getSnapshot, subscribe }: Watchable<State>,
  selector?: (snapshot: State) => Slice,
): Slice {
  const read = () => (selector ? selector(getSnapshot()) : (getSnapshot() as unknown as Slice));
  return useSlice(subscribe, read, getSnapshot);
}

'use client';
import { startTransition, useEffect, useState } from 'react';
import type { HoldPending } from './pending-status.ts';

/**
 * React makes `useFormStatus` pending for a transition that starts within a `submit` event, and for
 * every other that begins before that one ends. So this starts one, and ends it when told to.
 */
export function usePendingStatus(): HoldPending {
  const [committed, setCommitted] = useState<{ resolve: () => void }>();
  useEffect(() => committed?.resolve(), [committed]);

  return (until) =>
    new Promise((resolve) => {
      startTransition(() => {
        setCommitted({ resolve });
        return until;
      });
    });
}

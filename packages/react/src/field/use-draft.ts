'use client';
import type { DraftOptions } from '@fieldwright/core';
import { useEffect, useRef } from 'react';
import { listen, stopAll } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';

type Keep = (getOptions: () => DraftOptions) => { flush: () => void; stop: () => void };

/** Keeps a draft for as long as there is a key, and saves it when the page is hidden. `owner` is what it is kept of. */
export function useDraft(owner: object, options: DraftOptions | undefined, keep: Keep): void {
  const latest = useLatest({ options, keep });
  const key = options?.key;
  const kept = useRef<ReturnType<Keep>>(undefined);
  // The render that brings a new key may bring that record's text, which is written before an effect can stop the old draft.
  useCommitEffect(
    () => () => {
      if (latest.current.options?.key !== key) kept.current?.stop();
    },
    [latest, key],
  );
  useEffect(() => {
    const first = latest.current.options;
    if (!first) return undefined;
    const draft = latest.current.keep(() =>
      latest.current.options?.key === key ? latest.current.options! : first,
    );
    kept.current = draft;
    // A phone may end a hidden page without another event.
    return stopAll(
      listen(window, { pagehide: draft.flush, visibilitychange: draft.flush }),
      draft.stop,
    );
  }, [owner, latest, key]);
}

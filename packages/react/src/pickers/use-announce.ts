'use client';
import { useRef } from 'react';
import { createAnnouncer, type Announcer } from '../support/announcer.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

/** A screen reader first speaks of the focus that has moved, or the list that has closed. */
const PAUSE_MS = 150;

/** Gives the function that speaks for an element. */
export function useAnnounce(element: Latest<Element | null>): (message: string) => void {
  const announcer = useRef<Announcer>(undefined);
  useCommitEffect(() => {
    announcer.current = element.current ? createAnnouncer(element.current) : undefined;
    return announcer.current?.stop;
  }, [element]);
  return (message) => announcer.current?.announce(message, PAUSE_MS);
}

'use client';
import type { Engine } from '@fieldwright/core/internal';
import { useCallback, useEffect, useInsertionEffect, useReducer, useRef } from 'react';
import { contains } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';

/** A click can make React hydrate a control, and then reaches it at once. */
function isBeingUsed(element: HTMLElement | null) {
  // oxlint-disable-next-line typescript/no-deprecated -- a kit's callback gets no event
  const event = element?.ownerDocument.defaultView?.event;
  return !!event && 'view' in event && contains(element, event.target);
}

/**
 * Tells a control's own answer to a value from a person's edit. A control answers in the effects of the
 * render that has mounted it or brought it a program's value, as a slider does that rounds to its step.
 */
export function useIsEcho(
  engine: Engine,
  value: unknown,
  element: Latest<HTMLElement | null>,
): () => boolean {
  const isInEffects = useRef(false);
  const [round, endRound] = useReducer((count: number) => count + 1, 0);
  const hasMounted = useRef<Engine>(undefined);
  // Insertion effects run ahead of every other effect, the control's too.
  useInsertionEffect(() => {
    isInEffects.current = false;
  }, [round]);
  useInsertionEffect(() => {
    isInEffects.current = hasMounted.current !== engine || engine.state.cause !== 'edit';
    hasMounted.current = engine;
  }, [engine, value]);
  useEffect(() => {
    if (!isInEffects.current) return;
    // The caller's own effects have yet to run. Both of these come after them, and a test awaits no microtask.
    endRound();
    queueMicrotask(() => {
      isInEffects.current = false;
    });
  }, [engine, value]);
  return useCallback(() => isInEffects.current && !isBeingUsed(element.current), [element]);
}

'use client';
import { propertyOf, UNKNOWN } from '@fieldwright/core/internal';
import { startTransition, useEffect, useRef, useState } from 'react';

type Action = (data: FormData) => unknown;

/** Next.js's `redirect()` and `notFound()` throw, and leave the rest to its error boundaries. */
const NAVIGATION_DIGEST = /^NEXT_(REDIRECT|HTTP_ERROR|NOT_FOUND)/;

const isNavigation = (error: unknown) =>
  NAVIGATION_DIGEST.test(String(propertyOf(error, 'digest')));

/**
 * Runs a form's action in a transition, as React would, but without the reset that React adds.
 * What `useActionState` gives returns nothing, so its end is known by the transition's commit.
 */
export function useAction(
  action: Action | undefined,
  isOwnerMounted: () => boolean,
): ((data: FormData) => Promise<unknown>) | undefined {
  const [committed, setCommitted] = useState<{ resolve: () => void }>();
  useEffect(() => committed?.resolve(), [committed]);
  const onUnmount = useRef<() => void>(undefined);
  useEffect(() => () => onUnmount.current?.(), []);
  if (!action) return undefined;

  const throwInRender = (error: unknown) =>
    startTransition(() =>
      setCommitted(() => {
        throw error;
      }),
    );

  const run = async (data: FormData) => {
    try {
      return await action(data);
    } catch (error) {
      if (!isNavigation(error)) throw error;
      throwInRender(error);
      // It may lead to a sign-in page, so the draft stays.
      return UNKNOWN;
    }
  };

  return (data) =>
    new Promise((resolve, reject) => {
      startTransition(() => {
        const answer = run(data);
        // A page of thanks may take the form's place. If its owner goes too, the action may as well have thrown.
        onUnmount.current = () => setTimeout(() => resolve(isOwnerMounted() ? answer : UNKNOWN));
        setCommitted({ resolve: () => resolve(answer) });
        return answer.then(() => {}, reject);
      });
    });
}

'use client';
import { UNKNOWN } from '@fieldwright/core/internal';
import { startTransition, useEffect, useRef, useState } from 'react';

type Action = (data: FormData) => unknown;

/** Next.js's `redirect()` and `notFound()` throw, and leave the rest to its error boundaries. */
const isNavigation = (error: unknown) =>
  /^NEXT_(REDIRECT|HTTP_ERROR|NOT_FOUND)/.test(String((error as { digest?: string })?.digest));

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
  return (
    action &&
    ((data) =>
      new Promise((resolve, reject) => {
        const run = async () => {
          try {
            return await action(data);
          } catch (error) {
            if (!isNavigation(error)) throw error;
            startTransition(() =>
              setCommitted(() => {
                throw error;
              }),
            );
            // It may lead to a sign-in page, so the draft stays.
            return UNKNOWN;
          }
        };
        startTransition(() => {
          const answer = run();
          // A page of thanks may take the form's place. If its owner goes too, the action may as well have thrown.
          onUnmount.current = () => setTimeout(() => resolve(isOwnerMounted() ? answer : UNKNOWN));
          setCommitted({ resolve: () => resolve(answer) });
          return answer.then(() => {}, reject);
        });
      }))
  );
}

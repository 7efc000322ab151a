'use client';
import { isRuns, tidyRuns } from '@fieldwright/core/internal';
import { useRef, useState, type HTMLAttributes } from 'react';
import type { ValueControl } from '../frame/use-value-control.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useIsHydrating } from '../support/use-is-hydrating.ts';
import { readServedRuns, toServedHtml } from './served-text.ts';

/** What the server drew. The store can't say: a draft may have been restored to it before this part is hydrated. */
const SERVED = 'data-served';

/**
 * Puts an editor's text in a server's HTML, and takes what was typed there before hydration. Call
 * it before the editor is attached, which empties `root`. Returns the props for that element.
 */
export function useServedText(
  { engine, isSecret }: Pick<ValueControl, 'engine' | 'isSecret'>,
  root: Latest<HTMLElement | null>,
): HTMLAttributes<HTMLElement> {
  const isServed = useIsHydrating(true);
  // The props never change, or React would write over the editor's own nodes.
  const [props] = useState(() => {
    if (!isServed) return {};
    const { input } = engine.state;
    const html = toServedHtml(!isSecret && isRuns(input) ? tidyRuns(input) : []);
    return {
      [SERVED]: html,
      dangerouslySetInnerHTML: { __html: html },
      suppressHydrationWarning: true,
    };
  });
  const isUnread = useRef(isServed);
  useCommitEffect(() => {
    if (!isUnread.current) return;
    isUnread.current = false;
    const element = root.current!;
    const typed = readServedRuns(element);
    if (toServedHtml(typed) !== element.getAttribute(SERVED)) engine.enter(typed);
    element.removeAttribute(SERVED);
  }, [engine, root]);
  return props;
}

'use client';
import { isRuns, isSame, tidyRuns } from '@fieldwright/core/internal';
import { useRef, useState, type HTMLAttributes } from 'react';
import type { ValueControl } from '../frame/use-value-control.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useIsHydrating } from '../support/use-is-hydrating.ts';
import { readServedRuns, toServedHtml } from './served-text.ts';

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
  const [{ runs, props }] = useState(() => {
    const { input } = engine.state;
    const shown = isServed && !isSecret && isRuns(input) ? tidyRuns(input) : [];
    const html = { __html: toServedHtml(shown) };
    return {
      runs: shown,
      props: isServed ? { dangerouslySetInnerHTML: html, suppressHydrationWarning: true } : {},
    };
  });
  const isUnread = useRef(isServed);
  useCommitEffect(() => {
    if (!isUnread.current) return;
    isUnread.current = false;
    const typed = readServedRuns(root.current!);
    if (!isSame(typed, runs)) engine.enter(typed);
  }, [engine, root, runs]);
  return props;
}

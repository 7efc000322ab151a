'use client';
import { rootOf, type TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { shareReturnKey, type ReturnAction } from './return-key.ts';

/** Makes Return go on from one control whose own `returnAction` says so. */
export function useReturnToNext(
  element: Latest<TextElement | null>,
  returnAction: ReturnAction | undefined,
): void {
  useCommitEffect(() => {
    const control = element.current;
    if (returnAction !== 'next' || !control) return undefined;
    const root = rootOf(control);
    return shareReturnKey(control.form ?? root.body ?? root, {});
  }, [returnAction, element]);
}

'use client';
import { useState, type AriaAttributes } from 'react';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import type { BaseFrameModel } from './frame-model.ts';

/** A field that nothing else names takes a name of its own. A `<label>` outside must not lose to it. */
export function useNeedsName(
  { element, viewModel }: Pick<BaseFrameModel, 'element' | 'viewModel'>,
  props: AriaAttributes,
): boolean {
  const isNamed = !!(viewModel.label || props['aria-label'] || props['aria-labelledby']);
  const [hasOuterLabel, setHasOuterLabel] = useState(false);
  useCommitEffect(() => {
    if (!isNamed) setHasOuterLabel(!!element.current?.labels?.length);
  });
  return !isNamed && !hasOuterLabel;
}

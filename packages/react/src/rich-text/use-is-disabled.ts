'use client';
import { useState } from 'react';
import { attach } from '../editing/attach.ts';
import { useFieldsets } from '../editing/use-fieldsets.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

/** Whether an editor is disabled, by its prop or by a fieldset. Its frame can't tell that of one that is read-only. */
export function useIsDisabled({ element, isDisabled }: FrameModel): boolean {
  const [isStandInDisabled, setStandInDisabled] = useState(false);
  useFieldsets(element);
  useCommitEffect(() => {
    const standIn = element.current!;
    const onRead = () => setStandInDisabled(standIn.matches(':disabled'));
    onRead();
    return attach(standIn, { onRead });
  }, [element]);
  return isDisabled || isStandInDisabled;
}

'use client';
import type { TextElement } from '../support/element.ts';
import { watchFieldsetsAround } from '../support/fieldsets.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { findPipeline } from './pipeline.ts';

/** Rereads a field when a fieldset around it is disabled, since what is no native control must follow. */
export function useFieldsets(element: Latest<TextElement | null>): void {
  useCommitEffect(() => {
    const control = element.current;
    return control
      ? watchFieldsetsAround(control, () => findPipeline(control)?.reread())
      : undefined;
  }, [element]);
}

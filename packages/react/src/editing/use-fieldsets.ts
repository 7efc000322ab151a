'use client';
import { findPipeline } from './pipeline.ts';
import type { TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

const fieldsetOf = (element: Element) => element.parentElement?.closest('fieldset');

/** A fieldset can be disabled without its fields being rendered, and what is no native control must follow. */
export function useFieldsets(element: Latest<TextElement | null>): void {
  useCommitEffect(() => {
    const control = element.current;
    if (!control) return undefined;
    const observer = new MutationObserver(() => findPipeline(control)?.reread());
    for (let fieldset = fieldsetOf(control); fieldset; fieldset = fieldsetOf(fieldset))
      observer.observe(fieldset, { attributeFilter: ['disabled'] });
    return () => observer.disconnect();
  }, [element]);
}

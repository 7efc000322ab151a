'use client';
import { useState } from 'react';
import { isInDisabledFieldset, watchFieldsetsAround } from '../support/fieldsets.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

/** Whether a fieldset disables an element, whatever its own attribute says. */
export function useDisabledFieldset(element: Latest<Element | null>): boolean {
  const [isDisabled, setDisabled] = useState(false);
  useCommitEffect(() => {
    const control = element.current;
    if (!control) return undefined;
    const read = () => setDisabled(isInDisabledFieldset(control));
    read();
    return watchFieldsetsAround(control, read);
  }, [element]);
  return isDisabled;
}

'use client';
import { useState } from 'react';
import { rootOf } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

/** The roles that ARIA lets be required. */
const REQUIRABLE =
  'input,select,textarea,[role=checkbox],[role=switch],[role=combobox],[role=listbox],[role=radiogroup],[role=spinbutton],[role=textbox]';

const PLAIN_BUTTON = 'button:not([role]),[role=button]';

/** The ARIA of a control that depends on its markup. The usual is assumed until the page shows otherwise, so that a server's HTML has it. */
export function useControlAria(
  element: Latest<HTMLElement | null>,
  id: string,
  labelId: string,
  isRequired: boolean,
): { 'aria-labelledby'?: string; 'aria-required'?: true } {
  const [hasLabel, setHasLabel] = useState(true);
  const [takesRequired, setTakesRequired] = useState(true);
  const [isButton, setIsButton] = useState(false);
  useCommitEffect(() => {
    const control = element.current;
    if (!control) return;
    setHasLabel(!!rootOf(control).getElementById?.(labelId));
    setTakesRequired(control.matches(REQUIRABLE));
    setIsButton(control.matches(PLAIN_BUTTON));
  });
  return {
    // A button has no value for a screen reader but its text, so that stays in its name.
    ...(hasLabel && { 'aria-labelledby': isButton ? `${labelId} ${id}` : labelId }),
    ...(isRequired && takesRequired && { 'aria-required': true }),
  };
}

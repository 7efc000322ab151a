'use client';
import { useState } from 'react';
import { boxOf, contains, isWindowBlur, type TextElement } from '../support/element.ts';
import { FocusState } from '../support/focus.ts';
import type { Latest } from '../support/latest.ts';
import type { FieldFocus } from './frame-model.ts';
import type { FieldProps } from './view-model.ts';

/** The focus of a field that may have several controls: it is active while focus is anywhere in its box. */
export function useBoxFocus(
  element: Latest<TextElement | null>,
  onFocusStateChange: FieldProps['onFocusStateChange'],
): FieldFocus {
  const [focusState, setFocusState] = useState<FocusState>(FocusState.Inactive);
  const moveTo = (next: FocusState) => {
    if (next === focusState) return;
    setFocusState(next);
    onFocusStateChange?.(next);
  };
  return {
    focusState,
    isEditing: focusState === FocusState.Active,
    onBoxFocus: () => moveTo(FocusState.Active),
    onBoxBlur({ target, relatedTarget }) {
      const isInside = !!element.current && contains(boxOf(element.current), relatedTarget);
      if (!isInside && !isWindowBlur(target)) moveTo(FocusState.Inactive);
    },
  };
}

'use client';
import { useCallback, useRef, useState } from 'react';
import { attach } from '../editing/attach.ts';
import { replaceText } from '../editing/replace-text.ts';
import { useBinding, type BindingProps } from '../editing/use-binding.ts';
import { watchFocus } from '../editing/watch-focus.ts';
import { isWindowBlur, type TextElement } from '../support/element.ts';
import { FocusState, isMovingFocus } from '../support/focus.ts';
import { stopAll } from '../support/listen.ts';
import { useLatest } from '../support/use-latest.ts';

interface FocusOptions {
  onFocusStateChange: ((state: FocusState) => void) | undefined;
  clearsOnFocus: boolean | undefined;
}

export interface Focus {
  readonly focusState: FocusState;
  /** Lasts while focus is on a button in the box, or that button would vanish as Tab reached it. */
  readonly isEditing: boolean;
  readonly onBoxBlur: (event: { target: Element; relatedTarget: EventTarget | null }) => void;
}

/** Other form libraries focus their first error within this long of a submit. */
const AFTER_SUBMIT_MS = 500;

const isInSameBox = (element: Element, other: EventTarget | null | undefined) =>
  !!element.closest('[data-part=box]')?.contains((other ?? null) as Node | null);

export function useFocusState(options: FocusOptions): Focus & { inputProps: BindingProps } {
  const [focusState, setFocusState] = useState<FocusState>(FocusState.Inactive);
  const [isEditing, setEditing] = useState(false);
  const reported = useRef(focusState);
  const latest = useLatest(options);

  const bind = useCallback(
    (element: TextElement) => {
      let submittedAt = 0;
      const onFocusChange = (isFocused: boolean, event?: FocusEvent) => {
        const next = isFocused ? FocusState.Active : FocusState.Inactive;
        if (next === reported.current) return;
        const isWithinBox = isInSameBox(element, event?.relatedTarget);
        setFocusState((reported.current = next));
        setEditing(isFocused || isWithinBox);
        latest.current.onFocusStateChange?.(next);
        // Coming back from the field's own button, or being sent to an error, must not cost the text.
        const isSentHere = isMovingFocus() || Date.now() - submittedAt < AFTER_SUBMIT_MS;
        if (isFocused && event && !isWithinBox && !isSentHere && latest.current.clearsOnFocus)
          replaceText(element, '');
      };
      return stopAll(
        watchFocus(element, onFocusChange),
        attach(element, { onSubmit: () => (submittedAt = Date.now()) }),
      );
    },
    [latest],
  );

  const onBoxBlur: Focus['onBoxBlur'] = ({ target, relatedTarget }) => {
    if (!isWindowBlur(target) && !isInSameBox(target, relatedTarget)) setEditing(false);
  };
  return { focusState, isEditing, onBoxBlur, inputProps: useBinding(bind) };
}

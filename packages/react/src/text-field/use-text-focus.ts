'use client';
import { useCallback, useRef, useState } from 'react';
import { attach } from '../editing/attach.ts';
import { replaceText } from '../editing/replace-text.ts';
import { useBinding, type BindingProps } from '../editing/use-binding.ts';
import { watchFocus } from '../editing/watch-focus.ts';
import type { FieldFocus } from '../frame/frame-model.ts';
import { boxOf, contains, isWindowBlur, type TextElement } from '../support/element.ts';
import { FocusState, isMovingFocus } from '../support/focus.ts';
import { stopAll } from '../support/listen.ts';
import { useLatest } from '../support/use-latest.ts';

interface FocusOptions {
  onFocusStateChange: ((state: FocusState) => void) | undefined;
  clearsOnFocus: boolean | undefined;
}

/** Other form libraries focus their first error within this long of a submit. */
const AFTER_SUBMIT_MS = 500;

const isInSameBox = (element: Element, other: EventTarget | null | undefined) =>
  contains(boxOf(element), other ?? null);

/** The focus of a text control: it is active in the text itself, and editing anywhere in its box. */
export function useTextFocus(options: FocusOptions): FieldFocus & { inputProps: BindingProps } {
  const [focusState, setFocusState] = useState<FocusState>(FocusState.Inactive);
  const [isEditing, setEditing] = useState(false);
  const reported = useRef(focusState);
  const latest = useLatest(options);

  const bind = useCallback(
    (element: TextElement) => {
      let submittedAt = 0;
      const onSubmit = () => {
        submittedAt = Date.now();
      };
      const onFocusChange = (isFocused: boolean, event?: FocusEvent) => {
        const next = isFocused ? FocusState.Active : FocusState.Inactive;
        if (next === reported.current) return;
        reported.current = next;
        const isWithinBox = isInSameBox(element, event?.relatedTarget);
        setFocusState(next);
        setEditing(isFocused || isWithinBox);
        latest.current.onFocusStateChange?.(next);
        // Coming back from the field's own button, or being sent to an error, must not cost the text.
        const isSentHere = isMovingFocus() || Date.now() - submittedAt < AFTER_SUBMIT_MS;
        const hasEntered = isFocused && !!event && !isWithinBox && !isSentHere;
        if (hasEntered && latest.current.clearsOnFocus) replaceText(element, '');
      };
      return stopAll(watchFocus(element, onFocusChange), attach(element, { onSubmit }));
    },
    [latest],
  );

  const onBoxBlur: FieldFocus['onBoxBlur'] = ({ target, relatedTarget }) => {
    if (!isWindowBlur(target) && !isInSameBox(target, relatedTarget)) setEditing(false);
  };
  return { focusState, isEditing, onBoxBlur, inputProps: useBinding(bind) };
}

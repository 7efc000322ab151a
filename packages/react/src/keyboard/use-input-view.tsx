'use client';
import type { LocaleOptions } from '@fieldwright/core';
import type { ReactNode } from 'react';
import { bindHistory } from '../editing/bind-history.ts';
import { deleteBackward, insertText } from '../editing/edit-text.ts';
import type { TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { dismissBeside, InputViewPanel, type InputView, type KeyTarget } from './input-view.tsx';

interface ViewedControl {
  readonly element: Latest<TextElement | null>;
  readonly language: LocaleOptions | undefined;
  readonly isEditing: boolean;
}

/** The panel of a text control that has an `inputView`, while it is being edited. */
export function useInputView(
  view: InputView,
  { element, language, isEditing }: ViewedControl,
): ReactNode {
  const hasView = !!view;
  // What a panel types is written by script, which the browser's own history doesn't see.
  useCommitEffect(
    () => (hasView && element.current ? bindHistory(element.current, {}) : undefined),
    [hasView, element],
  );
  if (!hasView || !isEditing) return null;
  const target: KeyTarget = {
    insertText(text) {
      if (element.current) insertText(element.current, text);
    },
    deleteBackward() {
      if (element.current) deleteBackward(element.current);
    },
    dismiss: () => dismissBeside(element.current),
  };
  return <InputViewPanel view={view} control={element} target={target} language={language} />;
}

'use client';
import type { ReactNode } from 'react';
import { attach } from '../editing/attach.ts';
import { isEditable } from '../editing/edit-text.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import { registerEditor } from '../keyboard/editors.ts';
import {
  dismissBeside,
  InputViewPanel,
  type InputView,
  type KeyTarget,
} from '../keyboard/input-view.tsx';
import type { Latest } from '../support/latest.ts';
import { stopAll } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import type { RichEditor } from './rich-editor.ts';

/** Lets an accessory act on an editor. Returns the panel of its `inputView`, while it is being edited. */
export function useRichKeyboard(
  editor: RichEditor,
  root: Latest<HTMLElement | null>,
  { element: standIn, isEditing, language }: FrameModel,
  view: InputView,
): ReactNode {
  useCommitEffect(() => {
    const field = standIn.current!;
    return registerEditor({
      element: root.current!,
      field,
      hasText: () => !editor.get().isEmpty,
      isEditable: () => isEditable(field),
      clear: editor.clear,
      selectAll: () => editor.run('selectAll'),
      canReplay: (action) =>
        isEditable(field) && editor.get()[action === 'undo' ? 'canUndo' : 'canRedo'],
      replay: editor.run,
      subscribe: (onRead) => stopAll(editor.subscribe(onRead), attach(field, { onRead })),
    });
  }, [editor, root, standIn]);

  if (!view || !isEditing) return null;
  const target: KeyTarget = {
    insertText: editor.insertText,
    deleteBackward: editor.deleteBackward,
    dismiss: () => dismissBeside(standIn.current),
  };
  return <InputViewPanel view={view} control={root} target={target} language={language} />;
}

'use client';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { stopAll } from '../support/listen.ts';
import { attach } from './attach.ts';
import { bindHistory } from './bind-history.ts';
import { canReplay, replay, revealReplays } from './replay.ts';
import { useBinding, type BindingProps, type TextElementRef } from './use-binding.ts';

/** What `useUndoRedo` returns. */
export interface UndoRedo {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** It also puts focus in the text, with the selection that it had. */
  readonly undo: () => void;
  readonly redo: () => void;
  readonly inputProps: BindingProps;
}

/** Undo and redo for buttons of your own, in the history that the shortcuts use. `ref` can hold the element, in place of `inputProps`. */
export function useUndoRedo(options?: { ref?: TextElementRef | undefined }): UndoRedo {
  const [canUndo, setCanUndo] = useState(false);
  const [canRedo, setCanRedo] = useState(false);
  const bound = useRef<TextElement>(undefined);
  const bind = useCallback((element: TextElement) => {
    bound.current = element;
    const plugin = {
      onRead() {
        setCanUndo(canReplay(element, 'undo'));
        setCanRedo(canReplay(element, 'redo'));
      },
    };
    return stopAll(
      bindHistory(element, plugin),
      attach(element, plugin),
      revealReplays(element),
      () => (bound.current = undefined),
    );
  }, []);
  const moves = useMemo(() => {
    const step = (way: 'undo' | 'redo') => () => {
      if (!bound.current) return;
      moveFocus(bound.current);
      replay(bound.current, way);
    };
    return { undo: step('undo'), redo: step('redo') };
  }, []);
  return { canUndo, canRedo, ...moves, inputProps: useBinding(bind, options?.ref) };
}

'use client';
import { useState } from 'react';
import { hasFocus } from '../support/element.ts';
import { isImeKey } from '../support/ime.ts';
import type { Latest } from '../support/latest.ts';
import { listen } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

/**
 * Whether an input view is open. Escape closes it and nothing else, and leaves focus in its
 * control. A click on the control opens it again.
 */
export function useEscapeToClose(
  control: Latest<HTMLElement | null>,
  panel: Latest<HTMLElement | null>,
): boolean {
  const [isOpen, setOpen] = useState(true);
  useCommitEffect(() => {
    const element = control.current;
    const view = element?.ownerDocument.defaultView;
    if (!element || !view) return undefined;
    const field = element.closest<HTMLElement>('[data-focus-state]') ?? element;
    if (!isOpen) return listen(field, { click: () => setOpen(true) });
    // On the window, since a dialog may listen on the document, in the capture phase too.
    return listen(view, {
      keydown(event) {
        if (event.key !== 'Escape' || event.defaultPrevented || isImeKey(event)) return;
        if (!hasFocus(element) && !panel.current?.matches(':focus-within')) return;
        // A calendar or a message has opened since, and closes first.
        if (field.querySelector('[popovertarget][aria-expanded=true]')) return;
        event.preventDefault();
        event.stopPropagation();
        element.focus();
        setOpen(false);
      },
    });
  }, [control, panel, isOpen]);
  return isOpen;
}

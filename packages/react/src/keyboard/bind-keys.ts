import type { TextElement } from '../support/element.ts';
import { listen } from '../support/listen.ts';

/** What the Return key and the clipboard do in a text control. */
export interface KeyOptions {
  /** Return does nothing while there is no text. */
  enablesReturnKeyAutomatically?: boolean | undefined;
  /** Called on any Return that acts, before it does. `preventDefault()` stops it. */
  onReturn?: ((event: KeyboardEvent) => void) | undefined;
  /** `false` switches it off. */
  allowsCut?: boolean | undefined;
  /** `false` switches it off, with cutting and dragging out. */
  allowsCopy?: boolean | undefined;
  /** `false` switches it off, with dropping. Never do so for a password: it stops password managers. */
  allowsPaste?: boolean | undefined;
}

export interface KeySettings extends KeyOptions {
  readonly dismisses: boolean;
  readonly onPasteRefused: () => void;
}

export function bindKeys(
  element: HTMLElement,
  settings: { readonly current: KeySettings },
  isEmpty = (): boolean => !(element as TextElement).value,
): () => void {
  const stopIf = (event: Event, isOff: boolean) => {
    if (!isOff) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    return true;
  };
  const guardCopy = (event: Event) => stopIf(event, settings.current.allowsCopy === false);
  const guardPaste = (event: Event) =>
    stopIf(event, settings.current.allowsPaste === false) && settings.current.onPasteRefused();

  return listen(element, {
    keydown(event) {
      // An IME's Enter has been held back by now.
      if (event.key !== 'Enter' || event.defaultPrevented || event.isComposing) return;
      const { enablesReturnKeyAutomatically, onReturn, dismisses } = settings.current;
      if (stopIf(event, !!enablesReturnKeyAutomatically && isEmpty())) return;
      onReturn?.(event);
      // Shift keeps the line break of a text area.
      if (
        stopIf(event, event.defaultPrevented) ||
        !dismisses ||
        (event.shiftKey && element.localName !== 'input')
      )
        return;
      stopIf(event, true);
      element.blur();
    },
    copy: guardCopy,
    dragstart: guardCopy,
    cut: (event) => guardCopy(event) || stopIf(event, settings.current.allowsCut === false),
    paste: guardPaste,
    drop: guardPaste,
  });
}

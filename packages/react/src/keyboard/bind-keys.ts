import { isImeKey } from '../support/ime.ts';
import type { Latest } from '../support/latest.ts';
import { listen, type Stop } from '../support/listen.ts';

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

interface KeySettings extends KeyOptions {
  readonly dismisses: boolean;
  readonly isEmpty: () => boolean;
}

/** Keeps an event from the browser, and from every later listener. */
function cancel(event: Event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function onReturnKey(event: KeyboardEvent, element: HTMLElement, settings: KeySettings) {
  const { enablesReturnKeyAutomatically, isEmpty, onReturn, dismisses } = settings;
  if (enablesReturnKeyAutomatically && isEmpty()) return cancel(event);
  onReturn?.(event);
  if (event.defaultPrevented) return cancel(event);
  const isLineBreak = event.shiftKey && element.localName !== 'input';
  if (!dismisses || isLineBreak) return;
  cancel(event);
  element.blur();
}

export function bindKeys(
  element: HTMLElement,
  settings: Latest<KeySettings>,
  onPasteRefused: () => void,
): Stop {
  const guardCopy = (event: Event) => {
    if (settings.current.allowsCopy === false) cancel(event);
  };
  const guardPaste = (event: Event) => {
    if (settings.current.allowsPaste !== false) return;
    cancel(event);
    onPasteRefused();
  };

  return listen(element, {
    keydown(event) {
      if (event.key === 'Enter' && !event.defaultPrevented && !isImeKey(event))
        onReturnKey(event, element, settings.current);
    },
    cut(event) {
      const { allowsCopy, allowsCut } = settings.current;
      if (allowsCopy === false || allowsCut === false) cancel(event);
    },
    copy: guardCopy,
    dragstart: guardCopy,
    paste: guardPaste,
    drop: guardPaste,
  });
}

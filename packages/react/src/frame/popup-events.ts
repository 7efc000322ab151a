// A popup is drawn inside its field, to keep the field's theme and to count as part of the dialog
// around it. Its events would therefore pass through all of the field's ancestors.
import type { DOMAttributes, FocusEvent, KeyboardEvent, SyntheticEvent } from 'react';
import { contains } from '../support/element.ts';
import { isImeKey } from '../support/ime.ts';
import { listen, type Stop } from '../support/listen.ts';
import { share } from '../support/share.ts';
import { tabStopsIn } from '../support/stand-in.ts';

/** Ends an event's way up React's tree. Listeners on the document, which see presses through, still get it. */
function keep(event: SyntheticEvent) {
  event.isPropagationStopped = () => true;
}

function keepInnerMove(event: FocusEvent) {
  if (contains(event.currentTarget, event.relatedTarget)) keep(event);
}

// A dialog's focus trap must hear the Tab that leaves the popup, in case nothing comes after it.
function keepKey(event: KeyboardEvent) {
  const { key, shiftKey, currentTarget, target } = event;
  const isLeaving = key === 'Tab' && !shiftKey && tabStopsIn(currentTarget).at(-1) === target;
  if (!isLeaving) keep(event);
}

/** The props that keep a popup's events from the app's handlers on its ancestors. */
export const KEEP_EVENTS: DOMAttributes<HTMLElement> = {
  onKeyDown: keepKey,
  onKeyUp: keep,
  // oxlint-disable-next-line typescript/no-deprecated -- apps still listen to it
  onKeyPress: keep,
  onBeforeInput: keep,
  onInput: keep,
  onChange: keep,
  onSelect: keep,
  onCompositionStart: keep,
  onCompositionUpdate: keep,
  onCompositionEnd: keep,
  onCopy: keep,
  onCut: keep,
  onPaste: keep,
  onClick: keep,
  onDoubleClick: keep,
  onContextMenu: keep,
  onMouseDown: keep,
  onMouseUp: keep,
  onPointerDown: keep,
  onPointerUp: keep,
  onTouchStart: keep,
  onTouchEnd: keep,
  onSubmit: keep,
  onReset: keep,
  onFocus: keepInnerMove,
  onBlur: keepInnerMove,
};

function stop(event: Event) {
  if (event.target === event.currentTarget) event.stopPropagation();
}

/**
 * These don't bubble in the DOM, but React sends them up its own tree from a listener on the element.
 * It lasts as long as the element does, since `close` and `toggle` come a task after the closing.
 */
export function keepLifeEvents(popup: HTMLElement): void {
  listen(popup, { beforetoggle: stop, toggle: stop, cancel: stop, close: stop });
}

// On the window, since Radix listens on the document in the capture phase.
const shareEscape = share((view: Window, open: ReadonlySet<() => void>) =>
  listen(view, {
    keydown(event) {
      if (event.key !== 'Escape') return;
      // This is what keeps a native dialog open.
      event.preventDefault();
      event.stopImmediatePropagation();
      if (!isImeKey(event)) [...open].at(-1)?.();
    },
  }),
);

/** Gives Escape to a popup while it is the last to have opened, wherever focus is. Nothing else hears the key. */
export const takeEscape = (popup: Element, close: () => void): Stop =>
  shareEscape(popup.ownerDocument.defaultView!, close);

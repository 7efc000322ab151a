import type { KeyboardEvent } from 'react';
import { keepLifeEvents, takeEscape } from '../frame/popup-events.ts';
import { hasFocus } from '../support/element.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { tabStopsIn } from '../support/stand-in.ts';

// jsdom has the element, and none of its methods.
const isSupported = (dialog: HTMLDialogElement) => typeof dialog.showModal === 'function';

/**
 * React Aria makes up a `blur` for the search bar as a row gets its virtual focus, in an effect.
 * user-event answers that with an `act`, which throws there. React itself listens for `focusout`.
 */
function hideVirtualBlur(dialog: HTMLDialogElement): Stop {
  return listen(dialog.ownerDocument.defaultView ?? dialog, {
    blur(event) {
      const bar = dialog.querySelector('input');
      if (!event.isTrusted && bar && event.target === bar && hasFocus(bar)) event.stopPropagation();
    },
  });
}

/** Opens a dialog. `close` is called for Escape, and when the browser has closed it, as for a phone's Back. */
export function openModal(dialog: HTMLDialogElement, close: () => void): Stop {
  keepLifeEvents(dialog);
  if (!isSupported(dialog)) dialog.open = true;
  else if (!dialog.open) dialog.showModal();
  return stopAll(takeEscape(dialog, close), listen(dialog, { close }), hideVirtualBlur(dialog));
}

/** It must be closed before focus can go back, since the rest of the page is inert until then. */
export function closeModal(dialog: HTMLDialogElement): void {
  if (isSupported(dialog)) dialog.close();
}

/** Keeps Tab in a dialog. The trap of an app's dialog around it would send focus to what is inert. */
export function trapTab(event: KeyboardEvent): void {
  if (event.key !== 'Tab') return;
  event.preventDefault();
  event.stopPropagation();
  const stops = tabStopsIn(event.currentTarget);
  const next = stops.findIndex(hasFocus) + (event.shiftKey ? -1 : 1);
  stops.at(next % stops.length)?.focus();
}

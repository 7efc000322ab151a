// An IME's Enter commits its text, and its Escape drops it. Neither may submit a form or close a dialog.
import { isImeKey } from '../support/ime.ts';
import { listen, type Stop } from '../support/listen.ts';

/** The elements in which those keys are held back. */
export const imeScopes = new WeakSet<EventTarget>();

export function holdImeKey(event: KeyboardEvent): void {
  if ((event.key !== 'Enter' && event.key !== 'Escape') || !isImeKey(event)) return;
  if (!event.composedPath().some((target) => imeScopes.has(target))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** A dialog may listen for Escape on the document as it comes down, ahead of any listener on a field. */
export const listenForImeKeys = (root: EventTarget): Stop => listen(root, { keydown: holdImeKey });

import { UNKNOWN } from '@fieldwright/core/internal';
import { closestTo } from '../support/element.ts';
import type { Submitter } from '../support/form-controls.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';

/** Hands a checked submit to the browser, or to React for a button's own action. */
export interface NativeSubmit {
  /** It resolves on a sign that the submit has ended, and with `UNKNOWN` if none comes. */
  readonly send: (button: Submitter | undefined) => Promise<unknown>;
  /** Whether the `submit` event under way is this one's. */
  readonly isSending: () => boolean;
  /** The next `reset` event is meant, and is not React's. */
  readonly allowReset: () => void;
  readonly stop: Stop;
}

/** A post that is answered with a download, or in another window, gives no sign. */
const LONGEST_WAIT_MS = 10_000;
const SHORTEST_WAIT_MS = 500;

export function createNativeSubmit(form: HTMLFormElement): NativeSubmit {
  let isSending = false;
  /** React resets a form after a button's own action, even one that failed. */
  let expectsReactReset = false;
  let endWait: ((answer?: unknown) => void) | undefined;

  const allowReset = () => {
    expectsReactReset = false;
  };

  const requestSubmit = (button: Submitter | undefined) => {
    expectsReactReset = true;
    if (!form.isConnected) return;
    isSending = true;
    // A control named `requestSubmit` would hide the method.
    HTMLFormElement.prototype.requestSubmit.call(form, button?.isConnected ? button : null);
    isSending = false;
  };

  const send = (button: Submitter | undefined) =>
    new Promise((resolve) => {
      const end = (answer?: unknown) => {
        stopListening();
        clearTimeout(patience);
        endWait = undefined;
        resolve(answer);
      };
      const stopListening = listen(form.ownerDocument.defaultView!, { pagehide: () => end() });
      const staysOnPage = !!(button?.formTarget || form.getAttribute('target'));
      const waitMs = staysOnPage ? SHORTEST_WAIT_MS : LONGEST_WAIT_MS;
      const patience = setTimeout(() => end(UNKNOWN), waitMs);
      endWait = end;
      // By timer, since a form ignores a submit while it is still handling the last.
      setTimeout(() => requestSubmit(button));
    });

  return {
    send,
    isSending: () => isSending,
    allowReset,
    stop: stopAll(
      () => endWait?.(UNKNOWN),
      listen(form, {
        click({ target }) {
          if (closestTo(target, '[type=reset]')) allowReset();
        },
        reset(event) {
          if (!expectsReactReset) return;
          event.preventDefault();
          expectsReactReset = false;
          endWait?.();
        },
      }),
    ),
  };
}

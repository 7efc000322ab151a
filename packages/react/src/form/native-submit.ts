import { UNKNOWN } from '@fieldwright/core/internal';
import { closestTo } from '../support/element.ts';
import { listenToControls, type Submitter } from '../support/form-controls.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { hasDialogMethod } from './dialog-method.ts';

/** Hands a checked submit to the browser, or to React for a button's own action. */
export interface NativeSubmit {
  /**
   * It resolves on a sign that the submit has ended, and with `UNKNOWN` if none comes. `around` is
   * given the function that makes the request, once that is due.
   */
  readonly send: (
    button: Submitter | undefined,
    around: (request: () => void) => void,
  ) => Promise<unknown>;
  /** Whether the `submit` event under way is this one's. */
  readonly isSending: () => boolean;
  /** The next `reset` event is meant, and is not React's. */
  readonly allowReset: () => void;
  readonly stop: Stop;
}

/** A post that is answered with a download, or in another window, gives no sign. */
const LONGEST_WAIT_MS = 10_000;
const SHORTEST_WAIT_MS = 500;

function staysOnPage(form: HTMLFormElement, button: Submitter | undefined) {
  const target = button?.getAttribute('formtarget') ?? form.getAttribute('target');
  return !!target && !/^_(self|parent|top)$/i.test(target);
}

export function createNativeSubmit(form: HTMLFormElement): NativeSubmit {
  let isSending = false;
  /** React resets a form after a button's own action, even one that failed. */
  let expectsReactReset = false;
  let endWait: ((answer?: unknown) => void) | undefined;

  const allowReset = () => {
    expectsReactReset = false;
  };

  const requestSubmit = (button: Submitter | undefined) => {
    if (!form.isConnected) return;
    let sent: Event | undefined;
    const stop = listen(form, {
      submit(event) {
        sent = event;
      },
    });
    isSending = true;
    // A control named `requestSubmit` would hide the method.
    HTMLFormElement.prototype.requestSubmit.call(form, button?.form === form ? button : null);
    isSending = false;
    stop();
    // React takes an action's event from the browser.
    expectsReactReset = !!sent?.defaultPrevented;
    if (!expectsReactReset && hasDialogMethod(form, button)) endWait?.();
  };

  const send: NativeSubmit['send'] = (button, around) =>
    new Promise((resolve) => {
      const end = (answer?: unknown) => {
        stopListening();
        clearTimeout(patience);
        endWait = undefined;
        resolve(answer);
      };
      const stopListening = listen(form.ownerDocument.defaultView!, { pagehide: () => end() });
      const waitMs = staysOnPage(form, button) ? SHORTEST_WAIT_MS : LONGEST_WAIT_MS;
      const patience = setTimeout(() => end(UNKNOWN), waitMs);
      endWait = end;
      // By timer, since a form ignores a submit while it is still handling the last.
      setTimeout(() => around(() => requestSubmit(button)));
    });

  return {
    send,
    isSending: () => isSending,
    allowReset,
    stop: stopAll(
      () => endWait?.(UNKNOWN),
      listenToControls(form, 'click', (target) => {
        if (closestTo(target, '[type=reset]')) allowReset();
      }),
      listen(form, {
        reset(event) {
          if (!expectsReactReset || event.target !== form) return;
          event.preventDefault();
          // Radix's controls would go back to their first values even so.
          event.stopImmediatePropagation();
          expectsReactReset = false;
          endWait?.();
        },
      }),
    ),
  };
}

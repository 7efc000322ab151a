import type { FormEngine } from '@fieldwright/core/internal';
import { noteReset } from '../editing/form-events.ts';
import { listen, type Stop } from '../support/listen.ts';
import { restoreChoices } from './restore-choices.ts';

interface ResetWatch {
  /**
   * Whether a `reset` event is at the form's own listeners. There the controls of Radix and React Aria
   * report the value that they mounted with as a change. React's `onReset` comes later.
   */
  readonly isResetting: () => boolean;
  readonly stop: Stop;
}

/** Keeps the app's own controls to what the store says through a reset. */
export function watchResets(form: HTMLFormElement, engine: FormEngine): ResetWatch {
  let last: Event | undefined;
  const restore = () => {
    if (!last?.defaultPrevented) restoreChoices(form, engine);
  };
  return {
    isResetting: () => last?.currentTarget === form && !last.defaultPrevented,
    stop: listen(form, {
      reset(event) {
        if (event.target !== form) return;
        last = event;
        // The page may have no control yet that would hear it.
        noteReset(event);
        // After `form.reset()` the microtask runs once it is over. After a real click it is too early.
        queueMicrotask(restore);
        setTimeout(restore);
      },
    }),
  };
}

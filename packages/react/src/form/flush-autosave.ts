import type { FormDeclaration, FormStore } from '@fieldwright/core';
import { formEngineOf } from '@fieldwright/core/internal';
import { listen, type Stop } from '../support/listen.ts';

/** Has an autosave send what waits when the page is hidden or left, and retry when the network is back. */
export function flushAutosave(form: Pick<FormStore<FormDeclaration>, 'saveNow' | '~form'>): Stop {
  return listen(window, {
    // A phone may end a hidden page without another event.
    visibilitychange() {
      if (document.visibilityState === 'hidden') void form.saveNow();
    },
    pagehide: formEngineOf(form).saveBeforeUnload,
    online: () => void form.saveNow(),
  });
}

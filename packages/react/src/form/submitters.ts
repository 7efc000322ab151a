import { engineOf, type FormEngine, type Press } from '@fieldwright/core/internal';
import { storeOf } from '../field/bound-fields.ts';
import type { Submitter } from '../support/form-controls.ts';
import { listen, type Stop } from '../support/listen.ts';

interface Submitters {
  /** Notes the button of a `submit` event, for the submit that follows. */
  readonly note: (button: Submitter | undefined) => void;
  readonly take: () => Press;
  readonly stop: Stop;
}

/** Two buttons that agree in these ask for the same submit. */
const MEANING = ['name', 'value', 'formaction', 'formmethod', 'formnovalidate'];

/** Tells the store what asked for each submit, so that it can tell a double click from a second wish. */
export function trackSubmitters(form: HTMLFormElement, engine: FormEngine): Submitters {
  let pressed: Submitter | undefined;
  let meaning: unknown;
  /** Counts the edits of controls that the store knows nothing of. */
  let outsideEdits = 0;

  return {
    note(button) {
      pressed = button;
    },
    take() {
      const submitter = pressed;
      pressed = undefined;
      // With no button, it asks for nothing else than the submit before it did.
      if (submitter || !engine.isSubmitting())
        meaning = MEANING.map((name) => submitter?.getAttribute(name));
      return { submitter, intent: JSON.stringify([meaning, outsideEdits]) };
    },
    stop: listen(form, {
      input({ target }) {
        const store = storeOf(target as Element);
        if (!store || !engineOf(store).owner) outsideEdits++;
      },
    }),
  };
}

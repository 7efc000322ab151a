import { engineOf, isOverruled } from '@fieldwright/core/internal';
import { chosenIds } from '../choices/chosen-ids.ts';
import { postWhenDisabled } from '../choices/post-ids.ts';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { ControlSync } from '../field/control-sync.ts';
import { cancelHeldSubmit } from '../field/held-submit.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { bindEntry, postersOf } from './bind-entry.ts';
import type { NameEntry } from './name-entry.ts';

/** Ties the text of a picker's input to its store and its form. */
export function syncEntry(
  element: TextElement,
  store: AnyValidated,
  entry: NameEntry,
): ControlSync {
  const engine = engineOf(store);
  let last = engine.state;

  // React draws it too, but after a submit that has just settled the text.
  const post = () => {
    const [posted] = postersOf(element);
    if (posted) posted.value = isOverruled(engine.state) ? '' : (chosenIds(engine)[0] ?? '');
  };

  const [poster] = postersOf(element);
  return {
    stop: stopAll(bindEntry(element, store, entry), poster && postWhenDisabled(poster, engine)),
    follow() {
      const { state } = engine;
      const { cause } = engine.preview();
      // Values and drafts that come late replace no text of the person's.
      const isSet = state.input !== last.input && cause !== 'load' && cause !== 'draft';
      const isTakenBack = isOverruled(last) && !state.lookup;
      last = state;
      // A program has set the value, and the text was for the one before.
      if (isSet || (isTakenBack && !entry.entered?.isSearch)) entry.drop();
      if (isTakenBack && element.form) cancelHeldSubmit(element.form);
      post();
    },
  };
}

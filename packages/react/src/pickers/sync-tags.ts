import { engineOf, isOverruled } from '@fieldwright/core/internal';
import { chosenIds } from '../choices/chosen-ids.ts';
import { postInOrder } from '../choices/post-ids.ts';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { ControlSync } from '../field/control-sync.ts';
import { cancelHeldSubmit } from '../field/held-submit.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { bindEntry, postersOf } from './bind-entry.ts';
import type { TagEntry } from './tag-entry.ts';

/** Ties the text beside a picker's tags to its store and its form. */
export function syncTags(
  element: TextElement,
  store: AnyValidated,
  entry: TagEntry,
  getName: () => string | undefined,
): ControlSync {
  const engine = engineOf(store);
  const unbind = bindEntry(element, store, entry);
  let last = engine.state;
  return {
    stop: stopAll(
      unbind,
      postInOrder(element, engine, getName, () => postersOf(element)),
    ),
    follow() {
      const { state } = engine;
      const isSet = state.input !== last.input;
      const isTakenBack = isOverruled(last) && !state.lookup;
      last = state;
      // React takes it off too, but after a submit that has waited for the first tag has looked.
      if (element.required && chosenIds(engine).length) element.required = false;
      if (isTakenBack && element.form) cancelHeldSubmit(element.form);
      if (entry.isWriting) return;
      // A reset that finds the tags as they were leaves no cause, and no edit.
      const isReset = isSet ? state.cause === 'reset' : isTakenBack && !state.isEdited;
      // The text is no part of the value, so it outlasts any other change.
      if (isReset) entry.drop();
      else if (isTakenBack) entry.restate();
    },
  };
}

import { engineOf } from '@fieldwright/core/internal';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { ControlSync } from '../field/control-sync.ts';
import { syncChecked } from '../field/sync-checked.ts';
import { isReadOnly, type TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { postWhenDisabled } from './post-ids.ts';

/** Keeps a component's checkbox and its store in step, while it is read-only or disabled too. */
export function syncCheckbox(element: TextElement, store: AnyValidated): ControlSync {
  const box = element as HTMLInputElement;
  const engine = engineOf(store);
  // Until now, nothing has stopped a click.
  if (isReadOnly(box)) box.checked = box.defaultChecked;
  const sync = syncChecked(box, store);
  // A box is ticked before its click is sent, and React's `onChange` comes of that click.
  const refuseClick = (event: Event) => {
    if (!isReadOnly(box)) return;
    event.preventDefault();
    box.checked = engine.state.input === true;
  };
  return {
    ...sync,
    stop: stopAll(
      () => sync.stop(),
      listen(box, { click: refuseClick }),
      postWhenDisabled(box, engine),
    ),
  };
}

import { engineOf } from '@fieldwright/core/internal';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { ControlSync } from '../field/control-sync.ts';
import { syncChecked } from '../field/sync-checked.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { postWhenDisabled } from './post-disabled.ts';

/** Keeps a component's checkbox and its store in step, and has it posted even while it is disabled. */
export function syncCheckbox(box: TextElement, store: AnyValidated): ControlSync {
  const sync = syncChecked(box, store);
  return { ...sync, stop: stopAll(() => sync.stop(), postWhenDisabled(box, engineOf(store))) };
}

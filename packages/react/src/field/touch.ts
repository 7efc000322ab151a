import { engineOf } from '@fieldwright/core/internal';
import { afterPress } from '../support/press.ts';
import type { AnyValidated } from './bound-fields.ts';

/** Marks a field as left, once the click that is leaving it has landed. */
export function touchAfterPress(store: AnyValidated): void {
  const engine = engineOf(store);
  const { input } = engine.state;
  afterPress(() => {
    // If the click has reset or refilled the field, there is nothing left to show.
    if (input === engine.state.input) store.touch();
  });
}

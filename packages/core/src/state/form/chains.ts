import { findChoices } from '../../fields/field-internals.ts';
import type { Engine } from '../engine.ts';
import type { FieldState } from '../field-state.ts';
import type { ChangeCount, Offer } from '../offer-state.ts';
import { noteOffer, reviewOffer } from '../offer.ts';

/** Holds a form's choices to the items that they declare, whether or not their controls are on the page. */
export class Chains {
  /** By which a choice that is cleared tells an edit from a load. */
  changes: ChangeCount = { all: 0, atLastEdit: 0 };
  readonly #offers = new WeakMap<Engine, Offer>();

  /** A field has its first input, or has had another since `before`. */
  noteInput(engine: Engine, before?: FieldState): void {
    const { cause = 'load', raw } = engine.state;
    const isNormalized = !!raw && raw !== before?.raw;
    if (before && cause !== 'derive' && !isNormalized) {
      const all = this.changes.all + 1;
      const isLoad = cause === 'load' || cause === 'reset';
      this.changes = { all, atLastEdit: isLoad ? this.changes.atLastEdit : all };
    }
    const choices = findChoices(engine.spec);
    if (choices) this.#offers.set(engine, noteOffer(engine, choices));
  }

  /** A field has been declared anew. */
  review(engine: Engine): void {
    const choices = findChoices(engine.spec);
    if (choices) this.#offers.set(engine, reviewOffer(engine, choices, this.#offers.get(engine)));
  }
}

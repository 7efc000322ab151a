import { reviewOffer, type Choices, type Engine, type Offer } from '@fieldwright/core/internal';

export interface OfferFollower {
  /** Takes the items that the control shows now. */
  readonly review: (choices: Choices) => void;
  readonly stop: () => void;
}

/** Takes over what an earlier control knew of the store's choice. */
function takeLeftOffer(engine: Engine): Offer | undefined {
  const left = engine.leftOffers?.shift();
  if (left?.raw && left.initial === engine.state.initial) engine.update({ raw: left.raw });
  // If nothing in the form has changed, other items are only another view of the field.
  const isOtherView = !!engine.owner && engine.owner.changes().all === left?.offer?.changes;
  return isOtherView ? undefined : left?.offer;
}

/**
 * Holds a store's choice to the items of one control. When that leaves the page, as a wizard's step does,
 * the store keeps what it offered, for the control that comes back.
 */
export function followOffer(engine: Engine): OfferFollower {
  let offer = takeLeftOffer(engine);
  /** A control that has just mounted may have an empty list only because it is loading. */
  let mayBeLoading = !!offer;
  return {
    review(choices) {
      mayBeLoading &&= !choices.columns && !choices.items?.length;
      offer = reviewOffer(engine, mayBeLoading ? { ...choices, items: undefined } : choices, offer);
    },
    stop() {
      const { initial, raw } = engine.state;
      (engine.leftOffers ??= []).push({ offer: offer && { ...offer, isOld: true }, initial, raw });
      // Its first item must not stand in for the next record's empty choice, whose items may be others.
      if (raw) engine.update({ raw: undefined });
    },
  };
}

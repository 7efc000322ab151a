'use client';
import type { Choices, Engine, StoreSpec } from '@fieldwright/core/internal';
import { useEffect, useRef } from 'react';
import { followOffer, type OfferFollower } from './follow-offer.ts';

/** Clears a choice that a control no longer offers, and applies `selectFirst`. */
export function useOffer(engine: Engine, choicesUnder: (spec: StoreSpec) => Choices): void {
  const follower = useRef<OfferFollower>(undefined);
  useEffect(() => {
    follower.current = followOffer(engine);
    return follower.current.stop;
  }, [engine]);
  // After every layout effect, since the render that brings other items may bring the form other values too.
  useEffect(() => follower.current?.review(choicesUnder(engine.spec)));
}

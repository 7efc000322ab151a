'use client';
import { isSame, postingOf, type Choices, type Engine } from '@fieldwright/core/internal';
import { useRef } from 'react';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { chosenIds } from './chosen-ids.ts';
import { fallbackId, isOffered } from './offered-items.ts';

interface LastOffer {
  readonly input: unknown;
  readonly ids: readonly string[];
  readonly wasOffered: readonly boolean[];
}

/**
 * Clears a choice that was offered and no longer is. One that has yet to be offered stays, since its
 * items may be on their way.
 */
export function useOffer(engine: Engine, choices: Choices): void {
  const last = useRef<LastOffer>(undefined);
  useCommitEffect(() => {
    const earlier =
      last.current && isSame(last.current.input, engine.state.input) ? last.current : undefined;
    const before = earlier?.ids ?? chosenIds(engine);
    const next = before.map((id, index) => {
      const isWithdrawn = earlier?.wasOffered[index] && isOffered(choices, id, index) === false;
      return id && !isWithdrawn ? id : fallbackId(choices, index);
    });
    const isChanged = !isSame(next, before);
    if (isChanged) engine.enter(postingOf(engine.spec).read(next));
    const ids = isChanged ? chosenIds(engine) : before;
    last.current = {
      input: engine.state.input,
      ids,
      wasOffered: ids.map(
        (id, index) => isOffered(choices, id, index) ?? !!earlier?.wasOffered[index],
      ),
    };
  });
}

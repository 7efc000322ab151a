'use client';
import { isSame, type Engine } from '@fieldwright/core/internal';
import { useRef } from 'react';
import type { ValueLink } from '../field/value-link.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

/**
 * Loads a `defaultValue` that has changed: it is the new baseline, and shows until the person has edited.
 * `given` is missing while the control has none, or has a `value`. `first` is the one that a new store has had.
 */
export function useNewDefault(
  { engine, link }: { readonly engine: Engine; readonly link: ValueLink },
  given: unknown,
  first: unknown,
): void {
  const last = useRef<{ engine: Engine; given: unknown }>(undefined);
  useCommitEffect(() => {
    const previous = last.current?.engine === engine ? last.current.given : first;
    last.current = { engine, given };
    if (given === undefined || isSame(given, previous)) return;
    const initial = engine.readGiven(given);
    const { isEdited, isComposing } = engine.state;
    if (isEdited || isComposing) engine.update({ initial });
    else link.write(initial, 'load');
  });
}

'use client';
import { findChoices, isSame, postingOf, type Choices } from '@fieldwright/core/internal';
import { useState } from 'react';
import type { ValueControl } from '../frame/use-value-control.ts';

/** A checkbox or a radio button of a group. */
export interface Box<Item> {
  readonly id: string;
  /** An entry of the person's own has none. */
  readonly item: Item | undefined;
  readonly isDisabled: boolean;
}

/** The chosen ids, and those that were loaded or set and have been taken out since. Their boxes stay, so that focus does. */
function useHeldIds({ ids, engine, spec }: ValueControl) {
  const [unedited, setUnedited] = useState(ids);
  if (engine.state.cause !== 'edit' && !isSame(unedited, ids)) setUnedited(ids);
  return new Set([...postingOf(spec).write(engine.state.initial), ...unedited, ...ids]);
}

/** A box for each item. A record may bring what is not on offer, and the person must be able to see and untick that. */
export function useBoxes<Item>(control: ValueControl, choices: Choices<Item>): Box<Item>[] {
  const held = useHeldIds(control);
  const declared = findChoices(control.spec);
  const declaredItem = (id: string) => declared?.find(declared.items ?? [], id);
  const isToBeUnticked = (id: string) => {
    const item = held.has(id) ? declaredItem(id) : undefined;
    return item !== undefined && declared?.isDisabled(item) && declared.isAlwaysOn?.(id) === false;
  };
  const boxes = (choices.items ?? []).map((item) => {
    const id = String(choices.idOf(item));
    return { id, item, isDisabled: choices.isDisabled(item) && !isToBeUnticked(id) };
  });
  // A secret entry must be in no attribute.
  if (!choices.entryRule || control.isSecret) return boxes;
  for (const { id } of boxes) held.delete(id);
  const entries = [...held].filter((id) => declaredItem(id) === undefined);
  return [...boxes, ...entries.map((id) => ({ id, item: undefined, isDisabled: false }))];
}

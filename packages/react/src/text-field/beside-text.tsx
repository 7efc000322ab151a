'use client';
import type { FieldPreset, MaskSymbol } from '@fieldwright/core';
import { engineOf, isText } from '@fieldwright/core/internal';
import type { ReactElement } from 'react';
import type { AnyValidated } from '../field/bound-fields.ts';
import { useSlice } from '../support/use-slice.ts';

// Both are in the input's description, where a screen reader meets them.

export function MaskSign({ id, symbol }: { id: string; symbol: MaskSymbol }): ReactElement {
  return (
    <bdi id={id} data-part="symbol" data-side={symbol.side}>
      {symbol.text}
    </bdi>
  );
}

/** A type's word on the value so far. It is a component of its own, so that only it renders. */
export function Badge({
  id,
  store,
  badge,
}: {
  id: string;
  store: AnyValidated;
  badge: NonNullable<FieldPreset['badge']>;
}): ReactElement {
  const text = useSlice(engineOf(store).watch, () => {
    const { value } = engineOf(store).check();
    return isText(value) ? badge(value) : undefined;
  });
  return (
    <span id={id} data-part="badge" aria-live="polite">
      {text}
    </span>
  );
}

'use client';
import type { Engine } from '@fieldwright/core/internal';
import { useMemo, useState } from 'react';
import type { TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { exactSnapshotOf, ValueLink, type ValueKind, type ValueProps } from './value-link.ts';

/** Ties `value` and `onValueChange` to a store, with no render for each key. */
export function useValueLink(
  kind: ValueKind,
  engine: Engine,
  props: ValueProps,
  element: Latest<TextElement | null>,
): ValueLink {
  const latest = useLatest(props);
  const [link] = useState(() => new ValueLink(kind, engine, latest, element));
  const rendered = useMemo(() => exactSnapshotOf(engine), [engine]);
  useCommitEffect(() => link.connect(engine, rendered), [link, engine, rendered]);
  useCommitEffect(() => link.commit());
  return link;
}

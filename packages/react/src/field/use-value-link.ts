'use client';
import { engineOf } from '@fieldwright/core/internal';
import { useMemo } from 'react';
import { useBinding, type BindingProps } from '../editing/use-binding.ts';
import { useLatest } from '../support/use-latest.ts';
import type { AnyValidated } from './bound-fields.ts';
import { createValueLink, type ValueProps } from './value-link.ts';

/** Ties `value`, `defaultValue` and `onValueChange` to a store, with no render for each key. */
export function useValueProps(store: AnyValidated, props: ValueProps): BindingProps {
  const engine = engineOf(store);
  const latest = useLatest(props);
  return useBinding(useMemo(() => createValueLink(engine, latest), [engine, latest]));
}

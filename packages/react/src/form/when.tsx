'use client';
import type { ReactNode } from 'react';
import { useWatch, type Watchable } from '../field/use-watch.ts';

/** The props of `When`. */
export interface WhenProps {
  /** A field, a group or a list of a form. */
  field: Watchable<{ isActive: boolean }>;
  children?: ReactNode;
}

/** Renders its children while the declaration's `when` has a field in the form. The field keeps its text meanwhile. */
export function When({ field, children }: WhenProps): ReactNode {
  return useWatch(field, ({ isActive }) => isActive) ? children : null;
}

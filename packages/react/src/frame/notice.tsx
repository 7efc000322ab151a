'use client';
import type { ReactElement } from 'react';
import { useNotice, type LimitBinding } from '../counter/use-counter.ts';

/** Shows what the announcer says of a refused edit. */
export function Notice({
  binding,
  ofMask,
}: {
  binding: LimitBinding;
  ofMask: string | undefined;
}): ReactElement | null {
  const notice = useNotice(binding) ?? ofMask;
  return notice ? <div data-part="notice">{notice}</div> : null;
}

'use client';
import type { ReactElement } from 'react';
import { useCount, useNotice, type LimitBinding } from './use-counter.ts';

/** A component of its own, so that counting renders nothing else. */
export function Counter({
  binding,
  color,
}: {
  binding: LimitBinding;
  color: string | undefined;
}): ReactElement {
  const { label, isOver, notice, counterProps } = useCount(binding);
  const style = { ...counterProps.style, color: isOver || notice ? undefined : color };
  return (
    <span {...counterProps} style={style} data-part="counter">
      {label}
    </span>
  );
}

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

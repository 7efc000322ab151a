'use client';
import type { ReactElement } from 'react';
import { useCount, type LimitBinding } from './use-counter.ts';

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

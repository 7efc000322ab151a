'use client';
import {
  forwardRef,
  type HTMLAttributes,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { VISUALLY_HIDDEN } from '../support/visually-hidden.ts';
import { RetryButton, Warning } from './advice.tsx';
import { useFrame } from './frame-context.ts';
import { Notice } from './notice.tsx';
import { drawPart, type PartProps } from './part.tsx';

/** The props of `Field.Error`. */
export interface FieldErrorProps
  extends PartProps, Omit<HTMLAttributes<HTMLDivElement>, 'id' | 'children'> {}

/** The error, in a live region that is always mounted. A refused edit's notice and a warning are drawn beside it. */
export const FieldError: ForwardRefExoticComponent<
  FieldErrorProps & RefAttributes<HTMLDivElement>
> = /* @__PURE__ */ forwardRef(function FieldError(given: FieldErrorProps, ref) {
  const model = useFrame('Error');
  const { error, errorProps, errorButton, limitBinding, status } = model;
  const own = { ...errorProps, 'data-part': 'error', style: errorButton && VISUALLY_HIDDEN };
  // An undefined child would leave the one that a `render` element came with.
  const fixed = { id: errorProps.id, children: error ?? null };
  return (
    <>
      {limitBinding && <Notice binding={limitBinding} ofMask={model.notice} />}
      {drawPart('div', model, { own, given, ref, fixed })}
      {!!error && status.canRetry && <RetryButton model={model} />}
      <Warning model={model} />
    </>
  );
});

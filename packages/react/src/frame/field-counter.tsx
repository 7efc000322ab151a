'use client';
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import { useCount } from '../counter/use-counter.ts';
import { useFrame, usePresence } from './frame-context.ts';
import { drawPart, type PartProps } from './part.tsx';

/** The props of `Field.Counter`. */
export interface FieldCounterProps
  extends PartProps, Omit<HTMLAttributes<HTMLSpanElement>, 'id' | 'children'> {}

/** The count against the field's limit, such as `12/50`. With no limit it draws nothing. Counting renders only this. */
export const FieldCounter: ForwardRefExoticComponent<
  FieldCounterProps & RefAttributes<HTMLSpanElement>
> = /* @__PURE__ */ forwardRef(function FieldCounter(given: FieldCounterProps, ref) {
  const model = useFrame('Counter');
  if (!model.limitBinding) throw new TypeError('<Field.Counter> needs a field that holds text.');
  const { label, isOver, notice, counterProps } = useCount(model.limitBinding);
  usePresence(model, 'hasCounter');
  if (!label) return null;
  const color = isOver || notice ? undefined : model.viewModel.counterColor;
  const own = { ...counterProps, style: { ...counterProps.style, color }, 'data-part': 'counter' };
  return drawPart('span', model, {
    own,
    given,
    ref,
    fixed: { id: counterProps.id, children: label },
  });
});

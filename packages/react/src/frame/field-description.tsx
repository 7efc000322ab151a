'use client';
import {
  forwardRef,
  type HTMLAttributes,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { useFrame, usePresence } from './frame-context.ts';
import { descriptionIdOf } from './frame-model.ts';
import { drawPart, type PartProps } from './part.tsx';

/** The props of `Field.Description`. */
export interface FieldDescriptionProps
  extends PartProps, Omit<HTMLAttributes<HTMLDivElement>, 'id'> {}

/** A hint, which screen readers read with the input. */
export const FieldDescription: ForwardRefExoticComponent<
  FieldDescriptionProps & RefAttributes<HTMLDivElement>
> = /* @__PURE__ */ forwardRef(function FieldDescription(given: FieldDescriptionProps, ref) {
  const model = useFrame('Description');
  usePresence(model, 'hasDescription');
  const fixed = { id: descriptionIdOf(model) };
  return drawPart('div', model, { own: { 'data-part': 'description' }, given, ref, fixed });
});

'use client';
import {
  forwardRef,
  type LabelHTMLAttributes,
  type MouseEvent,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { useFrame } from './frame-context.ts';
import { labelIdOf } from './frame-model.ts';
import { drawPart, type PartProps } from './part.tsx';

/** The props of `Field.Label`. */
export interface FieldLabelProps
  extends PartProps<LabelHTMLAttributes<HTMLElement>>, LabelHTMLAttributes<HTMLLabelElement> {}

/** Names the input. */
export const FieldLabel: ForwardRefExoticComponent<
  FieldLabelProps & RefAttributes<HTMLLabelElement>
> = /* @__PURE__ */ forwardRef(function FieldLabel(given: FieldLabelProps, ref) {
  const model = useFrame('Label');
  // A press on the label would otherwise leave the field and enter it again.
  const keepFocus = (event: MouseEvent) => {
    if (model.focusState === 'active') event.preventDefault();
  };
  const own = { 'data-part': 'label', id: labelIdOf(model) };
  if (model.groupProps) return drawPart('div', model, { own, given, ref });
  const ofControl = { ...own, htmlFor: model.controlId, onMouseDown: keepFocus };
  return drawPart('label', model, { own: ofControl, given, ref });
});

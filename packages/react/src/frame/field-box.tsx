'use client';
import {
  forwardRef,
  type HTMLAttributes,
  type MouseEvent,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { closestTo, contains } from '../support/element.ts';
import { mergeProps } from '../support/merge-props.ts';
import { BoxContext, useFrame } from './frame-context.ts';
import { labelIdOf } from './frame-model.ts';
import { drawPart, type PartProps } from './part.tsx';

/** The props of `Field.Box`. */
export interface FieldBoxProps extends PartProps, HTMLAttributes<HTMLDivElement> {}

const INTERACTIVE =
  'input,textarea,select,button,a,label,[tabindex],[contenteditable],[popover],dialog';

/** The outline around the input and what stands beside it. A press anywhere on it focuses the input. */
export const FieldBox: ForwardRefExoticComponent<FieldBoxProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function FieldBox(given: FieldBoxProps, ref) {
    const model = useFrame('Box');
    const { groupProps, viewModel } = model;

    // The whole box looks like the input, so a press on its padding or on an icon acts as one.
    const focusControl = (event: MouseEvent) => {
      const { currentTarget: box, target } = event;
      // A side view's popover bubbles here through its portal.
      if (!contains(box, target) || box.contains(closestTo(target, INTERACTIVE))) return;
      event.preventDefault();
      model.element.current?.focus();
    };

    const own = mergeProps(
      groupProps
        ? { 'aria-labelledby': viewModel.label ? labelIdOf(model) : undefined, ...groupProps }
        : { role: 'presentation', onMouseDown: focusControl },
      { onBlur: model.onBoxBlur, onFocus: model.onBoxFocus, 'data-part': 'box' },
    );
    return (
      <BoxContext.Provider value>{drawPart('div', model, { own, given, ref })}</BoxContext.Provider>
    );
  });

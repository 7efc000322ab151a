'use client';
import { engineOf, translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  type ButtonHTMLAttributes,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { replaceText } from '../editing/replace-text.ts';
import { useFrame } from '../frame/frame-context.ts';
import { drawPart, type PartProps } from '../frame/part.tsx';
import { FIELD_BUTTON } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import { useSlice } from '../support/use-slice.ts';
import { useInputModel } from './input-context.ts';

/** The props of `Field.Clear` and `Field.Reveal`. Children take the place of the icon. */
export interface FieldButtonProps
  extends PartProps<ButtonHTMLAttributes<HTMLElement>>, ButtonHTMLAttributes<HTMLButtonElement> {}

/**
 * Empties the field, as one step of undo. It is drawn while there is text to clear. Like a search
 * field's own, it is no tab stop: a keyboard clears by select all and delete.
 */
export const FieldClear: ForwardRefExoticComponent<
  FieldButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function FieldClear(given: FieldButtonProps, ref) {
  const model = useFrame('Clear');
  const { isReadOnly } = useInputModel('Clear');
  const { store, element, language, isDisabled } = model;
  const hasText = useSlice(engineOf(store).watch, () => !!store.getSnapshot().text);
  if (!hasText || isDisabled || isReadOnly) return null;
  const own = {
    ...FIELD_BUTTON,
    'data-part': 'clear',
    tabIndex: -1,
    'aria-label': translate('clearButton', 'Clear', {}, language),
    onClick() {
      if (element.current) replaceText(element.current, '');
    },
    children: <Icon name="clear" />,
  };
  return drawPart('button', model, { own, given, ref });
});

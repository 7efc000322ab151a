'use client';
import { translate } from '@fieldwright/core/internal';
import {
  forwardRef,
  useCallback,
  useRef,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { attach } from '../editing/attach.ts';
import { useFrame } from '../frame/frame-context.ts';
import { drawPart } from '../frame/part.tsx';
import { FIELD_BUTTON } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import type { Stop } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useSlice } from '../support/use-slice.ts';
import type { FieldButtonProps } from './field-clear.tsx';
import { useInputModel } from './input-context.ts';
import { keepSelection } from './keep-selection.ts';

/** Shows and hides a password, and keeps its caret. A submit or a reset hides it again. */
export const FieldReveal: ForwardRefExoticComponent<
  FieldButtonProps & RefAttributes<HTMLButtonElement>
> = /* @__PURE__ */ forwardRef(function FieldReveal(given: FieldButtonProps, ref) {
  const model = useFrame('Reveal');
  const { element, language, isDisabled } = model;
  const state = useInputModel('Reveal').isRevealed;
  const isRevealed = useSlice(state.subscribe, state.get);
  const restoreSelection = useRef<Stop>(undefined);

  const reveal = useCallback(
    (next: boolean) => {
      restoreSelection.current = element.current ? keepSelection(element.current) : undefined;
      state.set(next);
    },
    [element, state],
  );
  useCommitEffect(() => {
    restoreSelection.current?.();
    if (!isRevealed || !element.current) return undefined;
    // Browsers keep what a text input posts in their autofill history.
    const hide = () => reveal(false);
    return attach(element.current, { onSubmit: hide, onReset: hide });
  }, [isRevealed, element, reveal]);
  // Nothing else could hide it again.
  useCommitEffect(() => () => state.set(false), [state]);

  const own = {
    ...FIELD_BUTTON,
    'data-part': 'reveal',
    'aria-label': translate('revealButton', 'Show password', {}, language),
    'aria-pressed': isRevealed,
    disabled: isDisabled,
    onClick: () => reveal(!isRevealed),
    children: (
      <span data-part="icon" aria-hidden="true">
        <Icon name={isRevealed ? 'crossedEye' : 'eye'} />
      </span>
    ),
  };
  return drawPart('button', model, { own, given, ref });
});

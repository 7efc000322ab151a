'use client';
import { translate } from '@fieldwright/core/internal';
import { useCallback, useRef, useState } from 'react';
import { attach } from '../editing/attach.ts';
import { useBinding } from '../editing/use-binding.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import type { TextElement } from '../support/element.ts';
import { Icon } from '../support/icons.tsx';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { keepSelection } from './keep-selection.ts';
import type { SideViewOptions } from './side-view.tsx';

// Spellcheck can send what it reads to a server, and keyboards learn what they correct.
const REVEALED = { type: 'text', spellCheck: false, autoCorrect: 'off', autoCapitalize: 'none' };

/** A password's reveal button, as a toggle view, and the props that it gives the input. */
export function useReveal(
  { element, language, store }: FrameModel,
  isOffered: boolean,
): { view: SideViewOptions | undefined; inputProps: object } {
  const [isSelected, setSelected] = useState(false);
  const [owner, setOwner] = useState(store['~engine']);
  if (owner !== store['~engine']) setOwner(store['~engine']);
  if (isSelected && (!isOffered || owner !== store['~engine'])) setSelected(false);
  const restoreSelection = useRef<() => void>(undefined);

  const reveal = useCallback(
    (isRevealed: boolean) => {
      restoreSelection.current = keepSelection(element.current as HTMLInputElement);
      setSelected(isRevealed);
    },
    [element],
  );
  useCommitEffect(() => restoreSelection.current?.(), [isSelected]);

  // Browsers keep what a text input posts in their autofill history.
  const bind = useCallback(
    (input: TextElement) => {
      const hide = () => isOffered && reveal(false);
      return attach(input, { onSubmit: hide, onReset: hide });
    },
    [isOffered, reveal],
  );
  const bindingProps = useBinding(bind);

  if (!isOffered) return { view: undefined, inputProps: {} };
  return {
    view: {
      icon: <Icon name="eye" />,
      selectedIcon: <Icon name="crossedEye" />,
      label: translate('revealButton', 'Show password', {}, language),
      isSelected,
      onSelectedChange: reveal,
    },
    inputProps: { ...bindingProps, ...(isSelected && REVEALED) },
  };
}

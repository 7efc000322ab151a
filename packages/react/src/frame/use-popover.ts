'use client';
import { useId, useRef, useState, type RefObject } from 'react';
import { listen } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { placePopover, type PopoverPlace } from './place-popover.ts';

/**
 * The browser's own popover, which brings Escape, the click outside and the top layer. Put the props
 * on an element that directly follows its button, in a field's box.
 */
export function usePopover(place: PopoverPlace): {
  isOpen: boolean;
  popoverProps: { id: string; ref: RefObject<HTMLDivElement | null>; popover: 'auto' };
} {
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  useCommitEffect(() => {
    const popover = ref.current!;
    const button = popover.previousElementSibling as HTMLElement;
    // By hand, since React 18 and 19 spell this prop differently.
    button.setAttribute('popovertarget', id);
    return listen(popover, {
      beforetoggle({ newState }) {
        // The browser would give focus back too, but only after its content has gone, and focus with it.
        if (popover.matches(':focus-within')) button.focus();
        setOpen(newState === 'open');
      },
    });
  }, [id]);
  useCommitEffect(() => (isOpen ? placePopover(ref.current!, place) : undefined));

  return { isOpen, popoverProps: { id, ref, popover: 'auto' } };
}

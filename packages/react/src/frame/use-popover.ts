'use client';
import { useCallback, useId, useRef, useState, type MouseEvent, type RefObject } from 'react';
import { boxOf, contains, hasFocusWithin, isElement, rootOf } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { placePopover, showPopover, type PopoverPlace } from './place-popover.ts';
import { KEEP_EVENTS, keepLifeEvents, takeEscape } from './popup-events.ts';

interface Popover {
  readonly isOpen: boolean;
  readonly close: () => void;
  readonly buttonProps: { 'aria-expanded': boolean; onClick: (event: MouseEvent) => void };
  readonly popoverProps: typeof KEEP_EVENTS & {
    id: string;
    ref: RefObject<HTMLDivElement | null>;
    popover: 'auto';
    hidden: boolean;
  };
}

function buttonOf(popover: Element) {
  const button = popover.previousElementSibling;
  if (!isElement(button)) throw new TypeError('A popover must follow its button.');
  return button;
}

/** Closes it on a click outside, on focus outside its field, and when the browser does, as for a phone's Back. */
function watchDismissal(popover: HTMLElement, close: () => void) {
  return stopAll(
    takeEscape(popover, close),
    listen(rootOf(popover), {
      click({ target }) {
        if (!contains(popover, target) && !contains(buttonOf(popover), target)) close();
      },
      focusin({ target }) {
        // A dialog around the field may focus itself, as React Aria's does half a second after opening.
        const isAround = isElement(target) && target.contains(popover);
        if (!isAround && !contains(boxOf(popover), target)) close();
      },
    }),
    listen(popover, { beforetoggle: close }),
  );
}

/**
 * A popover in the top layer, which also works where there is none. Put `popoverProps` on an element
 * that directly follows its button, in a field's box.
 */
export function usePopover({ align, width }: PopoverPlace): Popover {
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  const close = useCallback(() => {
    const popover = ref.current;
    // Its content is about to go, and would take focus with it.
    if (popover && hasFocusWithin(popover)) buttonOf(popover).focus();
    setOpen(false);
  }, []);

  useCommitEffect(() => {
    const popover = ref.current!;
    // The browser then takes a press on it for none outside. React 18 and 19 spell this prop differently.
    buttonOf(popover).setAttribute('popovertarget', id);
    keepLifeEvents(popover);
  }, [id]);
  useCommitEffect(() => {
    if (!isOpen) return undefined;
    const popover = ref.current!;
    const hide = showPopover(popover);
    return stopAll(watchDismissal(popover, close), hide);
  }, [isOpen, close]);
  useCommitEffect(() => (isOpen ? placePopover(ref.current!, { align, width }) : undefined));

  const onClick = (event: MouseEvent) => {
    event.preventDefault();
    if (isOpen) close();
    else setOpen(true);
  };
  return {
    isOpen,
    close,
    buttonProps: { 'aria-expanded': isOpen, onClick },
    popoverProps: { ...KEEP_EVENTS, id, ref, popover: 'auto', hidden: !isOpen },
  };
}

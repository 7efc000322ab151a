import { boxOf } from '../support/element.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';

const GAP = 6;

/** Which edge of a popover lines up with the same edge of its field. */
export type PopoverAlign = 'start' | 'center' | 'end';

export interface PopoverPlace {
  readonly align: PopoverAlign;
  /** As wide as its field, no wider than that, or as wide as it needs. */
  readonly width: 'field' | 'withinField' | 'own';
}

/** How much of the spare width comes before the popover, in reading order. */
const SHARE_BEFORE = { start: 0, center: 0.5, end: 1 };

const within = (start: number, least: number, most: number) =>
  `${Math.max(least, Math.min(start, most))}px`;

/** Keeps a popover under its field's box, or over it where there is more room, for as long as it is open. */
export function placePopover(popover: HTMLElement, { align, width: sizing }: PopoverPlace): Stop {
  const box = boxOf(popover)!;
  const view = box.ownerDocument.defaultView!;
  const place = () => {
    const { left, width, top, bottom } = box.getBoundingClientRect();
    Object.assign(popover.style, {
      position: 'fixed',
      inset: 'auto',
      margin: '0',
      boxSizing: 'border-box',
      width: sizing === 'field' ? `${width}px` : 'max-content',
      maxWidth: sizing === 'own' ? '100vw' : `${width}px`,
    });
    const isReversed = view.getComputedStyle(box).direction === 'rtl';
    const shareBefore = SHARE_BEFORE[align] ?? SHARE_BEFORE.start;
    const shareOnLeft = isReversed ? 1 - shareBefore : shareBefore;
    // The visual viewport ends where an on-screen keyboard begins.
    const { offsetTop = 0, height = view.innerHeight } = view.visualViewport ?? {};
    const roomBelow = offsetTop + height - bottom - GAP;
    const roomAbove = top - offsetTop - GAP;
    const { offsetWidth, offsetHeight } = popover;
    const wanted =
      offsetHeight <= roomBelow || roomBelow >= roomAbove ? bottom + GAP : top - GAP - offsetHeight;
    popover.style.left = within(
      left + (width - offsetWidth) * shareOnLeft,
      0,
      view.innerWidth - offsetWidth,
    );
    // It is fixed, so what hangs out of the window could not be scrolled to. A list scrolls by itself.
    popover.style.top =
      sizing === 'own'
        ? within(wanted, offsetTop, offsetTop + height - offsetHeight)
        : `${wanted}px`;
    popover.style.setProperty('--_room', `${Math.max(roomBelow, roomAbove) - GAP}px`);
  };
  // jsdom has none.
  const observer = view.ResizeObserver ? new view.ResizeObserver(place) : undefined;
  observer?.observe(popover);
  // Tags make it grow while their list is open.
  observer?.observe(box);
  place();
  return stopAll(
    listen(view, { scroll: place, resize: place }),
    view.visualViewport ? listen(view.visualViewport, { resize: place }) : undefined,
    () => observer?.disconnect(),
  );
}

/** Puts a popover in the top layer, or only shows it where there is none, as in jsdom. */
export function showPopover(popover: HTMLElement): Stop {
  if (typeof popover.showPopover !== 'function') {
    popover.style.display = 'block';
    return () => popover.style.removeProperty('display');
  }
  popover.showPopover();
  return () => {
    if (popover.matches(':popover-open')) popover.hidePopover();
  };
}

import { listen, stopAll } from '../support/listen.ts';

const GAP = 6;

/** Which edge of a popover lines up with the same edge of its field. */
export type PopoverAlign = 'start' | 'center' | 'end';

export interface PopoverPlace {
  readonly align: PopoverAlign;
  /** As wide as its field, no wider than that, or as wide as it needs. */
  readonly width: 'field' | 'withinField' | 'own';
}

/** Keeps a popover under its field's box, or over it where there is more room, for as long as it is open. */
export function placePopover(
  popover: HTMLElement,
  { align, width: sizing }: PopoverPlace,
): () => void {
  const box = popover.closest('[data-part=box]')!;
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
    const share = align === 'center' ? 0.5 : Number((align === 'end') !== isReversed);
    // The visual viewport ends where an on-screen keyboard begins.
    const { offsetTop = 0, height = view.innerHeight } = view.visualViewport ?? {};
    const roomBelow = offsetTop + height - bottom - GAP;
    const roomAbove = top - offsetTop - GAP;
    const { offsetWidth, offsetHeight } = popover;
    const wanted =
      offsetHeight <= roomBelow || roomBelow >= roomAbove ? bottom + GAP : top - GAP - offsetHeight;
    const within = (start: number, least: number, most: number) =>
      `${Math.max(least, Math.min(start, most))}px`;
    popover.style.left = within(
      left + (width - offsetWidth) * share,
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
  // It has no size until the browser has shown it, which is still before it is painted.
  const observer = new ResizeObserver(place);
  observer.observe(popover);
  place();
  return stopAll(
    listen(view, { scroll: place, resize: place }),
    view.visualViewport ? listen(view.visualViewport, { resize: place }) : () => {},
    () => observer.disconnect(),
  );
}

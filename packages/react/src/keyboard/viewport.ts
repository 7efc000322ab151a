import { isSame } from '@fieldwright/core/internal';
import { createCell, type Cell } from '../support/cell.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { share } from '../support/share.ts';

/** What covers the bottom of the window, in CSS pixels. */
export interface Cover {
  /** The system's keyboard. */
  readonly keyboard: number;
  /** How far above the bottom of the layout viewport the visible part ends. iOS pans that part. */
  readonly bottom: number;
  /** The library's own panels, which stack on the keyboard. */
  readonly view: number;
  readonly accessory: number;
}

const UNCOVERED: Cover = { keyboard: 0, bottom: 0, view: 0, accessory: 0 };

/** Less than this is a browser's toolbar, or the shortcut bar of a hardware keyboard. */
const LOWEST_KEYBOARD = 100;

export const cover: Cell<Cover> = /* @__PURE__ */ createCell(UNCOVERED);

/** The keyboard and the panels on it, together. */
export function coveredHeight(): number {
  const { keyboard, view, accessory } = cover.get();
  return keyboard + view + accessory;
}

export function updateCover(patch: Partial<Cover>): void {
  const next = { ...cover.get(), ...patch };
  if (!isSame(next, cover.get())) cover.set(next);
}

const shareViewport = share((view: Window) => {
  const { visualViewport: visual, document: page } = view;
  if (!visual) return undefined;
  const measure = () => {
    const whole =
      page.compatMode === 'CSS1Compat' ? page.documentElement.clientHeight : view.innerHeight;
    // Pinching shrinks the visual viewport too, by just its scale.
    const lost = Math.round(whole - visual.height * visual.scale);
    const isOpen = lost >= LOWEST_KEYBOARD;
    updateCover({
      keyboard: isOpen ? lost : 0,
      bottom: isOpen ? Math.max(0, Math.round(whole - visual.offsetTop - visual.height)) : 0,
    });
  };
  measure();
  return listen(visual, { resize: measure, scroll: measure });
});

/** Calls back whenever the cover changes. */
export function watchCover(listener: () => void): Stop {
  return stopAll(cover.subscribe(listener), shareViewport(window, {}));
}

import { createCell, type Cell } from '../support/cell.ts';
import { listen } from '../support/listen.ts';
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

export const UNCOVERED: Cover = { keyboard: 0, bottom: 0, view: 0, accessory: 0 };

/** Less than this is a browser's toolbar, or the shortcut bar of a hardware keyboard. */
const LOWEST_KEYBOARD = 100;

let shared: Cell<Cover> | undefined;

export const getCover = (): Cell<Cover> => (shared ??= createCell(UNCOVERED));

export function updateCover(patch: Partial<Cover>): void {
  const cover = getCover();
  const isNew = Object.entries(patch).some(
    ([key, value]) => cover.get()[key as keyof Cover] !== value,
  );
  if (isNew) cover.set({ ...cover.get(), ...patch });
}

const shareViewport = share((view: Window) => {
  const { visualViewport: visual, document: page } = view;
  if (!visual) return () => {};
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
export function watchCover(listener: () => void): () => void {
  const stop = getCover().subscribe(listener);
  const release = shareViewport(window, {});
  return () => {
    stop();
    release();
  };
}

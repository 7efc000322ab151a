import { borrowStyle } from '../support/borrow-style.ts';
import type { Stop } from '../support/listen.ts';
import { cover, updateCover, watchCover } from './viewport.ts';

/** A panel that opens before the last has closed takes its place. */
const owners: Partial<Record<'view' | 'accessory', HTMLElement>> = {};

/**
 * Holds a panel at the bottom of what is visible, and counts its height in the cover. An accessory
 * stays where it stands in the page while there is no keyboard to sit on.
 */
export function dock(panel: HTMLElement, kind: 'view' | 'accessory'): Stop {
  const style = borrowStyle(panel);
  owners[kind] = panel;
  // The top layer, since `position: fixed` would be caught by a transformed ancestor.
  const setDocked = (isDocked: boolean) => {
    panel.toggleAttribute('data-docked', isDocked);
    if (isDocked) {
      // jsdom hides a popover, and has no way to show one.
      if (!panel.showPopover) return;
      panel.setAttribute('popover', 'manual');
      panel.showPopover();
    } else {
      panel.removeAttribute('popover');
      style.restore();
    }
  };
  const place = () => {
    if (owners[kind] !== panel) return;
    const { keyboard, bottom, view } = cover.get();
    const isDocked = kind === 'view' || keyboard + view > 0;
    if (isDocked !== panel.hasAttribute('data-docked')) setDocked(isDocked);
    const above = bottom + (kind === 'accessory' ? view : 0);
    if (isDocked)
      style.set({ position: 'fixed', inset: `auto 0 ${above}px`, width: 'auto', margin: '0' });
    updateCover({ [kind]: isDocked ? panel.offsetHeight : 0 });
  };
  const observer = globalThis.ResizeObserver && new ResizeObserver(place);
  observer?.observe(panel);
  const stop = watchCover(place);
  place();
  return () => {
    stop();
    observer?.disconnect();
    if (owners[kind] !== panel) return;
    delete owners[kind];
    updateCover({ [kind]: 0 });
  };
}

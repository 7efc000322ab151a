import { rootOf } from './element.ts';
import { stopAll, type Stop } from './listen.ts';
import { share } from './share.ts';

export interface Announcer {
  /** Speaks once `delay` has passed with no other call, so that fast typing is summed up once. */
  readonly announce: (message: string, delay: number) => void;
  readonly cancel: () => void;
  readonly stop: Stop;
}

/** A held key is refused many times, and spoken of once. */
export const REFUSAL_PAUSE_MS = 300;

const UNSEEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

const regions = new WeakMap<Element, HTMLElement>();

// Mounted ahead of time, since screen readers ignore a region that arrives with its text.
const shareRegion = share((parent: Element) => {
  const region = parent.ownerDocument.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.dataset.fieldwright = 'announcer';
  // React Aria hides all else from screen readers while a list is open.
  region.dataset.liveAnnouncer = 'true';
  region.style.cssText = UNSEEN;
  parent.appendChild(region);
  regions.set(parent, region);
  return () => region.remove();
});

/** A modal dialog silences all that is outside it, so its fields get a region inside. */
function regionParentOf(element: Element): Element {
  const dialog = element.closest('dialog,[aria-modal=true]');
  if (dialog) return dialog;
  const { host } = rootOf(element);
  return host ? regionParentOf(host) : element.ownerDocument.body;
}

export function createAnnouncer(element: Element): Announcer {
  const parent = regionParentOf(element);
  const release = shareRegion(parent, {});
  const region = regions.get(parent)!;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = () => clearTimeout(timer);
  return {
    announce(message, delay) {
      cancel();
      // Emptied first, so that the same words are spoken again.
      region.textContent = '';
      timer = setTimeout(() => {
        region.textContent = message;
      }, delay);
    },
    cancel,
    stop: stopAll(cancel, release),
  };
}

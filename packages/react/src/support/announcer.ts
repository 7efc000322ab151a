import { share } from './share.ts';

export interface Announcer {
  /** Speaks once `delay` has passed with no other call, so that fast typing is summed up once. */
  readonly announce: (message: string, delay: number) => void;
  readonly cancel: () => void;
  readonly stop: () => void;
}

/** A held key is refused many times, and spoken of once. */
export const REFUSAL_PAUSE_MS = 300;

const regions = new WeakMap<Element, HTMLElement>();

// Mounted ahead of time, since screen readers ignore a region that arrives with its text.
const shareRegion = share((parent: Element) => {
  const region = parent.ownerDocument.createElement('div');
  region.setAttribute('aria-live', 'polite');
  region.dataset.fieldwright = 'announcer';
  region.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  regions.set(parent, parent.appendChild(region));
  return () => region.remove();
});

/** A modal dialog silences all that is outside it, so its fields get a region inside. */
function regionParentOf(element: Element): Element {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return (
    element.closest('dialog,[aria-modal=true]') ??
    (host ? regionParentOf(host) : element.ownerDocument.body)
  );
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
      timer = setTimeout(() => (region.textContent = message), delay);
    },
    cancel,
    stop() {
      cancel();
      release();
    },
  };
}

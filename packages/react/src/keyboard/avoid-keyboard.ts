import { borrowStyle } from '../support/borrow-style.ts';
import { listen, stopAll } from '../support/listen.ts';
import { afterPress, trackPresses } from '../support/press.ts';
import { getCover, watchCover } from './viewport.ts';

const MARGIN = 8;

/** iOS pans the page for this long after its keyboard has come. Any later pan is the person's. */
const SETTLING_MS = 600;

/** How far a box must move up to be all in view. One that is too tall is left to the browser, which follows its caret. */
function overhang(box: Element) {
  const { view, accessory } = getCover().get();
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  const least = offsetTop + MARGIN;
  const most = offsetTop + height - view - accessory - MARGIN;
  const { top, bottom } = box.getBoundingClientRect();
  if (bottom - top > most - least) return top > most ? top - least : 0;
  return Math.round(bottom > most ? bottom - most : Math.min(0, top - least));
}

/** Keeps the focused field in a container, and its message, clear of the keyboard. */
export function avoidKeyboard(container: HTMLElement, spacer: HTMLElement): () => void {
  let changedAt = 0;
  let lastCovered = 0;
  /** The person is looking at something else, until they type or go to another field. */
  let hasScrolled = false;
  let isStopped = false;
  const style = borrowStyle(container);

  const adjust = () => {
    if (isStopped) return;
    const { keyboard, view, accessory } = getCover().get();
    const covered = keyboard + view + accessory;
    spacer.style.height = `${covered}px`;
    spacer.hidden = !covered;
    style.restore();
    const focused = (container.getRootNode() as Document).activeElement;
    if (!covered || !focused || !container.contains(focused) || focused.closest('[data-docked]'))
      return;
    const field = focused.closest('[data-fieldwright][data-part=root]') ?? focused;
    for (
      let parent = field.parentElement;
      parent && overhang(field);
      parent = parent.parentElement
    ) {
      // A page that a dialog has locked can still be scrolled by script, which would move nothing that is fixed.
      const before = field.getBoundingClientRect().top;
      const { scrollTop } = parent;
      parent.scrollBy({ top: overhang(field), behavior: 'instant' });
      if (field.getBoundingClientRect().top === before) parent.scrollTop = scrollTop;
    }
    const rest = overhang(field);
    if (rest) style.set({ translate: `0 ${-rest}px` });
  };
  // The press that closes a keyboard must not have its target moved from under it.
  const reveal = () => afterPress(adjust);
  const restart = () => {
    hasScrolled = false;
    changedAt = Date.now();
    reveal();
  };
  const onCover = () => {
    const { keyboard, view, accessory } = getCover().get();
    const earlier = lastCovered;
    if ((lastCovered = keyboard + view + accessory) !== earlier) restart();
    else if (Date.now() - changedAt < SETTLING_MS) reveal();
  };

  // A message that appears makes its field taller. By frame, since this resizes what is observed.
  let frame = 0;
  const observer =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => (frame = requestAnimationFrame(() => hasScrolled || reveal())));
  observer?.observe(container);
  const page = container.ownerDocument;
  const onScroll = () => (hasScrolled = true);
  const stop = stopAll(
    trackPresses(page, reveal),
    watchCover(onCover),
    listen(container, { focusin: restart, input: () => (hasScrolled = false) }),
    listen(page, { touchmove: onScroll, wheel: onScroll }, { capture: true, passive: true }),
  );
  onCover();
  return () => {
    isStopped = true;
    stop();
    style.restore();
    observer?.disconnect();
    cancelAnimationFrame(frame);
  };
}

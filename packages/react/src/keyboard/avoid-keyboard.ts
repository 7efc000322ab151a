import { borrowStyle } from '../support/borrow-style.ts';
import { fieldRootOf, rootOf } from '../support/element.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { afterPress, trackPresses } from '../support/press.ts';
import { cover, coveredHeight, watchCover } from './viewport.ts';

const MARGIN = 8;

/** iOS pans the page for this long after its keyboard has come. Any later pan is the person's. */
const SETTLING_MS = 600;

/** How far a box must move up to be all in view. One that is too tall is left to the browser, which follows its caret. */
function overhang(box: Element) {
  const { view, accessory } = cover.get();
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  const least = offsetTop + MARGIN;
  const most = offsetTop + height - view - accessory - MARGIN;
  const { top, bottom } = box.getBoundingClientRect();
  if (bottom - top > most - least) return top > most ? top - least : 0;
  return Math.round(bottom > most ? bottom - most : Math.min(0, top - least));
}

/** Scrolls a field's ancestors, from the nearest, until it is in view or they can go no further. */
function scrollClear(field: Element) {
  for (let parent = field.parentElement; parent && overhang(field); parent = parent.parentElement) {
    const { top } = field.getBoundingClientRect();
    const { scrollTop } = parent;
    parent.scrollBy({ top: overhang(field), behavior: 'instant' });
    // A page that a dialog has locked can still be scrolled by script, which would move nothing that is fixed.
    if (field.getBoundingClientRect().top === top) parent.scrollTop = scrollTop;
  }
}

function focusedFieldIn(container: HTMLElement) {
  const focused = rootOf(container).activeElement;
  if (!focused || !container.contains(focused) || focused.closest('[data-docked]'))
    return undefined;
  return fieldRootOf(focused) ?? focused;
}

/** Keeps the focused field in a container, and its message, clear of the keyboard. */
export function avoidKeyboard(container: HTMLElement, spacer: HTMLElement): Stop {
  let changedAt = 0;
  let lastCovered = 0;
  /** The person is looking at something else, until they type or go to another field. */
  let hasScrolled = false;
  let isStopped = false;
  const style = borrowStyle(container);

  const adjust = () => {
    if (isStopped) return;
    const covered = coveredHeight();
    spacer.style.height = `${covered}px`;
    spacer.hidden = !covered;
    style.restore();
    const field = covered ? focusedFieldIn(container) : undefined;
    if (!field) return;
    scrollClear(field);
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
    const earlier = lastCovered;
    lastCovered = coveredHeight();
    if (lastCovered !== earlier) restart();
    else if (Date.now() - changedAt < SETTLING_MS) reveal();
  };
  const onScroll = () => {
    hasScrolled = true;
  };
  const onInput = () => {
    hasScrolled = false;
  };

  // A message that appears makes its field taller. By frame, since this resizes what is observed.
  let frame = 0;
  const onResize = () => {
    frame = requestAnimationFrame(() => {
      if (!hasScrolled) reveal();
    });
  };
  const observer = globalThis.ResizeObserver && new ResizeObserver(onResize);
  observer?.observe(container);
  const page = container.ownerDocument;
  const stop = stopAll(
    trackPresses(page, reveal),
    watchCover(onCover),
    listen(container, { focusin: restart, input: onInput }),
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

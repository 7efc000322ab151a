import { keepClicks } from './keep-clicks.ts';
import { listen, stopAll } from './listen.ts';
import { share } from './share.ts';

// Set while a pointer is down, to what must wait for it to come up.
let waiting: (() => void)[] | undefined;

function press() {
  waiting ??= [];
}

function release() {
  // By timer, since the click comes after the release.
  waiting?.forEach((action) => setTimeout(action));
  waiting = undefined;
}

// Mouse: pointerdown, mousedown, blur, pointerup, mouseup, click.
// Touch: pointerdown, pointerup, mousedown, blur, mouseup, click.
// A native menu swallows the release, so a key or a choice also ends the press.
export const trackPresses = share((page: Document) => {
  const stop = listen(page, {
    pointerdown: press,
    mousedown: press,
    pointerup: release,
    pointercancel: release,
    mouseup: release,
    contextmenu: release,
    keydown: release,
    input: release,
  });
  return stopAll(stop, release, keepClicks(page));
});

/** Runs now, or after the click under way: a new message would move its target from under it. */
export function afterPress(action: () => void): void {
  if (waiting) waiting.push(action);
  else action();
}

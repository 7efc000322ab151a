// A click goes to what is under the pointer both as it goes down and as it comes up. Not all that
// moves a button meanwhile can wait: a check answers, or the app drops a hint of its own on blur.
import { closestTo } from './element.ts';
import { listen, stopAll, type Stop } from './listen.ts';

const CLICKABLE =
  'button,a[href],label,summary,input:is([type=submit],[type=reset],[type=button],[type=image],[type=checkbox],[type=radio]),[role=button],[role=checkbox],[role=radio],[role=switch]';

interface Press {
  readonly control: HTMLElement;
  /** Where the control was as it was pressed. */
  readonly place: DOMRect;
  readonly down: Event;
}

const isOver = ({ clientX: x, clientY: y }: MouseEvent, place: DOMRect) =>
  x >= place.left && x <= place.right && y >= place.top && y <= place.bottom;

/** Whether the control has left the pointer. A person who drags off it means no click. */
function hasSlipped({ control, place, down }: Press, event: MouseEvent) {
  // A stepper or a menu's button acts on the press itself, and would take a click for a key's.
  if (down.defaultPrevented || !isOver(event, place)) return false;
  const now = control.getBoundingClientRect();
  return now.height > 0 && !isOver(event, now);
}

/** Not by `click()`, which an SVG element lacks, and which would drop the Ctrl that opens a link in a new tab. */
function giveClick(control: Element, { view, altKey, ctrlKey, metaKey, shiftKey }: MouseEvent) {
  if (control.matches(':disabled')) return;
  const held = { altKey, ctrlKey, metaKey, shiftKey };
  control.dispatchEvent(
    new MouseEvent('click', { ...held, view, bubbles: true, cancelable: true, composed: true }),
  );
}

/** Gives a click to the control that was pressed, if that has moved from under the pointer. */
export function keepClicks(page: Document): Stop {
  let press: Press | undefined;

  const forget = () => {
    press = undefined;
  };

  // No click at all comes from a release over a disabled control.
  const onRelease = (event: MouseEvent) => {
    const released = press;
    if (!released || !hasSlipped(released, event)) return;
    setTimeout(() => {
      if (press !== released) return;
      forget();
      giveClick(released.control, event);
    });
  };

  const stop = listen(page, {
    pointerdown(event) {
      const [target = null] = event.composedPath();
      const control = event.button === 0 ? closestTo(target, CLICKABLE) : null;
      press = control
        ? { control, place: control.getBoundingClientRect(), down: event }
        : undefined;
    },
    // After a touch, this goes to whatever is there by now, which must not take focus.
    mousedown(event) {
      if (press && hasSlipped(press, event)) event.preventDefault();
    },
    pointerup(event) {
      if (event.pointerType === 'mouse') onRelease(event);
    },
    mouseup: onRelease,
    click(event) {
      // One from a key or a script has no count.
      if (!press || !event.detail) return;
      const { control } = press;
      const isLost = !event.composedPath().includes(control) && hasSlipped(press, event);
      forget();
      if (!isLost) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      giveClick(control, event);
    },
    pointercancel: forget,
    contextmenu: forget,
  });
  // A person who scrolls the control away means no click either.
  return stopAll(stop, listen(page, { wheel: forget }, { capture: true, passive: true }));
}

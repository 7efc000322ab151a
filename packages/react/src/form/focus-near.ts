// Somewhere for focus to go when a list has no row left to take it.
import { SHOWN_MESSAGE } from '../field/focus-errors.ts';
import { fieldRootOf, hasFocus, isElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { listen } from '../support/listen.ts';
import { tabStopsIn } from '../support/stand-in.ts';

/** Marks where an element stands. The browser keeps a range in its place as nodes are removed. */
export function markPlace(element: Element): Range {
  const place = element.ownerDocument.createRange();
  place.setStartBefore(element);
  place.collapse(true);
  return place;
}

function tryFocus(element: HTMLElement) {
  moveFocus(element);
  return hasFocus(element);
}

/** A button of the app's own, as Add is. One that submits would do so on a second press of Return. */
const isPlainButton = (element: Element) =>
  element.matches('button[type=button]') && !fieldRootOf(element);

/** The tab stops in a box, from those on either side of a place outwards. */
function stopsAround(place: Range, box: Element) {
  const stops = tabStopsIn(box);
  const after = stops.filter((stop) => place.comparePoint(stop, 0) >= 0);
  const before = stops.slice(0, stops.length - after.length).reverse();
  const buttons = [...after.slice(0, 1), ...before.slice(0, 1)].filter(isPlainButton);
  return [...buttons, ...after, ...before];
}

/** Makes an element take focus this once. */
function lendFocus(box: HTMLElement) {
  if (tryFocus(box) || box.hasAttribute('tabindex')) return hasFocus(box);
  const giveBack = () => {
    stop();
    box.removeAttribute('tabindex');
  };
  const stop = listen(box, { blur: giveBack });
  box.setAttribute('tabindex', '-1');
  if (!tryFocus(box)) giveBack();
  return hasFocus(box);
}

/** Focuses the nearest control or the list's message, or with neither, what held the rows. */
export function focusNear(place: Range, message: HTMLElement | undefined): void {
  const boxes: HTMLElement[] = [];
  for (let box: Node | null = place.startContainer; box; box = box.parentNode)
    if (isElement(box)) boxes.push(box);
  const tryBox = (box: HTMLElement) =>
    stopsAround(place, box).some(tryFocus) ||
    (!!message?.matches(SHOWN_MESSAGE) && box.contains(message) && tryFocus(message));
  if (!boxes.some(tryBox)) boxes.some(lendFocus);
}

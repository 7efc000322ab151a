import { fieldRootOf, rootOf } from './element.ts';
import { visibleControlOf } from './stand-in.ts';

/** A bare input's label and message are within this many pixels of it. */
const NEARBY = 40;

/** How far inside its edges a field component is looked for. */
const INSET = 2;

const heightOf = (element: Element) => element.getBoundingClientRect().height;

const centre = (element: Element) => element.scrollIntoView?.({ block: 'center' });

/** Whether all of a field is in view, and nothing, such as a sticky header, covers it. */
function isInClearView(field: Element, isBare: boolean) {
  const { left, width, top, bottom } = field.getBoundingClientRect();
  const margin = isBare ? NEARBY : -INSET;
  return [top - margin, bottom + margin].every((y) => {
    const hit = rootOf(field).elementFromPoint?.(left + width / 2, y);
    if (!hit) return false;
    if (!isBare) return field.contains(hit);
    return hit.contains(field) || hit.closest('form') === field.closest('form');
  });
}

/** The height of the window, or of a lower box that scrolls the element, such as a dialog. */
function roomAround(element: Element) {
  const view = element.ownerDocument.defaultView ?? window;
  let room = view.visualViewport?.height ?? view.innerHeight;
  for (let box = element.parentElement; box; box = box.parentElement) {
    const scrolls = /auto|scroll/.test(view.getComputedStyle(box).overflowY);
    if (scrolls && box.scrollHeight > box.clientHeight) room = Math.min(room, box.clientHeight);
  }
  return room;
}

/** What describes a control first, which is its error if it has one. One that is only spoken is a pixel high. */
function visibleMessageOf(control: Element) {
  const [id] = control.getAttribute('aria-describedby')?.split(' ') ?? [];
  const message = id ? rootOf(control).getElementById?.(id) : undefined;
  return message && heightOf(message) > 1 ? message : undefined;
}

/** Of a field that can't be seen whole, shows what has focus, or else the message of a control that is itself too tall. */
function showPart(field: Element, control: Element, room: number) {
  const { activeElement } = rootOf(field);
  const focused = activeElement && field.contains(activeElement) ? activeElement : control;
  const part = heightOf(focused) <= room / 2 ? focused : visibleMessageOf(focused);
  if (part) centre(part);
  else field.scrollIntoView?.({ block: 'start' });
}

/** Centres a control's field, unless it can be seen already. */
export function bringIntoView(element: Element): void {
  const control = visibleControlOf(element);
  const field = fieldRootOf(control) ?? control;
  const isClear = () => isInClearView(field, field === control);
  if (isClear()) return;
  const height = heightOf(field);
  const room = roomAround(field);
  if (height <= room) centre(field);
  // One that only just fits may still be under a sticky header.
  if (height > room / 2 && !isClear()) showPart(field, control, room);
}

// Only a native control takes part in a form. Any other has a hidden one beside it, its stand-in.
import { hasFocus, hasFocusWithin } from './element.ts';

const controls = new WeakMap<Element, HTMLElement>();

export function standInFor(control: HTMLElement, standIn: Element): void {
  controls.set(standIn, control);
}

/** What the person sees and uses: the control that an element stands in for, or else itself. */
export const visibleControlOf = <Native extends Element>(element: Native): Native | HTMLElement =>
  controls.get(element) ?? element;

/** Whether focus is on an element, or anywhere in the control that it stands in for. */
export function holdsFocus(element: Element): boolean {
  const control = controls.get(element);
  return control ? hasFocusWithin(control) : hasFocus(element);
}

const TAB_STOP =
  ':is(input,select,textarea,button,a[href],[contenteditable],[tabindex]):not([tabindex="-1"],[type=hidden],[hidden],:disabled)';

export const tabStopsIn = (element: Element): HTMLElement[] => [
  ...element.querySelectorAll<HTMLElement>(TAB_STOP),
];

/** What takes focus for an element. A control may be a wrapper, as a slider is around its thumb. */
export function focusTargetOf(element: HTMLElement): HTMLElement {
  const control = controls.get(element);
  if (!control) return element;
  if (control.matches(TAB_STOP)) return control;
  const stops = tabStopsIn(control);
  return stops.find((stop) => stop.matches('[type=radio]:checked')) ?? stops[0] ?? control;
}

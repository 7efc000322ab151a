// A control's popup is often in a portal, so focus can be outside the control and still in the field.
import { closestTo, contains, hasFocusWithin, isWindowBlur, rootOf } from '../support/element.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';

/** A popup that closes gives focus back after a timer or a frame, and the body has it meanwhile. */
const FOCUS_RETURN_MS = 100;

const EXPANDED = '[aria-expanded=true]';

const POPUP = 'dialog,[popover],[role=dialog],[role=listbox],[role=menu]';

/** What React has rendered inside each control, which may be through a portal. */
const owners = new WeakMap<EventTarget, EventTarget>();

/** For React's `onFocus` on a control. */
export function claimFocus(control: EventTarget, focused: EventTarget): void {
  owners.set(focused, control);
}

const isExpanded = (control: Element) =>
  control.matches(EXPANDED) || !!control.querySelector(EXPANDED);

function isInField(control: Element, target: EventTarget | null) {
  if (!target) return false;
  if (contains(control, target) || owners.get(target) === control) return true;
  const popup = closestTo(target, POPUP);
  if (popup && !popup.contains(control)) return true;
  const ids = control.getAttribute('aria-controls')?.split(' ') ?? [];
  return ids.some((id) => contains(control.ownerDocument.getElementById(id), target));
}

/** Calls back each time that the person has been in a control or its popup, and is now in neither. */
export function watchLeaving(control: HTMLElement, onLeave: () => void): Stop {
  const root = rootOf(control);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopFollowing: Stop | undefined;

  const endVisit = () => {
    clearTimeout(timer);
    stopFollowing?.();
    stopFollowing = undefined;
  };
  const check = (focused: EventTarget | null) => {
    if (!stopFollowing || isExpanded(control) || isInField(control, focused)) return;
    endVisit();
    onLeave();
  };
  const checkSoon = () => {
    clearTimeout(timer);
    const focused = () => root.activeElement ?? control.ownerDocument.activeElement;
    timer = setTimeout(() => check(focused()), FOCUS_RETURN_MS);
  };
  // While it bubbles, so that React has had the event, and `claimFocus` has been called.
  const onFocusIn = ({ target }: Event) => check(target);
  const onFocusOut = ({ target, relatedTarget }: FocusEvent) => {
    if (isWindowBlur(target)) return;
    checkSoon();
    if (!relatedTarget && contains(control, target)) check(null);
  };
  const beginVisit = () => {
    if (stopFollowing) return;
    root.addEventListener('focusin', onFocusIn);
    stopFollowing = stopAll(listen(root, { focusout: onFocusOut }), () =>
      root.removeEventListener('focusin', onFocusIn),
    );
  };

  // A press may open a popup, and a press elsewhere close it, with focus never on the control.
  const observer = new MutationObserver(() => {
    if (isExpanded(control)) beginVisit();
    else if (stopFollowing) checkSoon();
  });
  observer.observe(control, { subtree: true, attributeFilter: ['aria-expanded'] });
  // It may have had focus before hydration.
  if (hasFocusWithin(control)) beginVisit();

  return stopAll(
    listen(control, {
      focusin: beginVisit,
      focusout(event) {
        if (stopFollowing) return;
        // A test may blur what it has never focused.
        beginVisit();
        onFocusOut(event);
      },
    }),
    () => observer.disconnect(),
    endVisit,
  );
}

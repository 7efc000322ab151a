import { documentOf, isElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { listen, type Stop } from '../support/listen.ts';

const TYPED_IN =
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit]),textarea,[contenteditable=true]';
const FOREGROUND =
  'input,textarea,select,button,a,label,summary,[role=button],[role=option],[contenteditable],[popover],[data-part=box],[data-keeps-keyboard]';

/** A finger moves this far in a tap. */
const SLOP = 10;

function focusedIn({ activeElement: focused }: DocumentOrShadowRoot): HTMLElement | undefined {
  if (!isElement(focused)) return undefined;
  if (focused.shadowRoot) return focusedIn(focused.shadowRoot);
  return focused.matches(TYPED_IN) ? focused : undefined;
}

// Through the prototype, since a control named `matches` would hide its form's method.
const isWithin = (event: Event, selector: string) =>
  event
    .composedPath()
    .some((node) => isElement(node) && Element.prototype.matches.call(node, selector));

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

export const dismissKeyboard = (): void => focusedIn(document)?.blur();

/** Gestures, not `scroll` events, which also come when the browser brings a field into view. */
export function dismissOnGestures(
  scope: Node,
  settings: Latest<{ dismissesOnTap: boolean; dismissesOnScroll: boolean }>,
): Stop {
  const page = documentOf(scope);
  let pressed: Point | undefined;
  const hasMoved = (point: Point | undefined) =>
    !!pressed &&
    !!point &&
    Math.hypot(point.clientX - pressed.clientX, point.clientY - pressed.clientY) > SLOP;

  const onScroll = (event: Event) => {
    const focused = focusedIn(page);
    if (!focused || !settings.current.dismissesOnScroll) return;
    // Scrolling the text itself, a list of suggestions or a toolbar is part of typing.
    const isTyping =
      event.composedPath().includes(focused) || isWithin(event, '[popover],[data-keeps-keyboard]');
    if (!isTyping) focused.blur();
  };

  return listen(
    scope,
    {
      pointerdown({ clientX, clientY }) {
        pressed = { clientX, clientY };
      },
      pointerup(event) {
        if (settings.current.dismissesOnTap && !isWithin(event, FOREGROUND) && !hasMoved(event))
          focusedIn(page)?.blur();
      },
      touchmove(event) {
        if (hasMoved(event.touches[0])) onScroll(event);
      },
      wheel: onScroll,
    },
    { capture: true, passive: true },
  );
}

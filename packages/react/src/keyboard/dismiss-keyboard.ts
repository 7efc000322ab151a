import { listen } from '../support/listen.ts';

const TYPED_IN =
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit]),textarea,[contenteditable=true]';
const FOREGROUND =
  'input,textarea,select,button,a,label,summary,[role=button],[role=option],[contenteditable],[popover],[data-part=box],[data-keeps-keyboard]';

/** A finger moves this far in a tap. */
const SLOP = 10;

function focusedIn(root: DocumentOrShadowRoot): HTMLElement | undefined {
  const focused = root.activeElement as HTMLElement | null;
  if (focused?.shadowRoot) return focusedIn(focused.shadowRoot);
  return focused?.matches(TYPED_IN) ? focused : undefined;
}

export const dismissKeyboard = (): void => focusedIn(document)?.blur();

/** Gestures, not `scroll` events, which also come when the browser brings a field into view. */
export function dismissOnGestures(
  scope: EventTarget,
  settings: { readonly current: { dismissesOnTap: boolean; dismissesOnScroll: boolean } },
): () => void {
  let pressed: { x: number; y: number } | undefined;
  const page = (scope as Node).ownerDocument ?? (scope as Document);
  // Through the prototype, since a control named `matches` would hide its form's method.
  const isWithin = (event: Event, selector: string) =>
    (event.composedPath() as Element[]).some(
      (node) => node.nodeType === 1 && Element.prototype.matches.call(node, selector),
    );
  const hasMoved = ({ clientX, clientY }: { clientX: number; clientY: number }) =>
    !!pressed && Math.hypot(clientX - pressed.x, clientY - pressed.y) > SLOP;
  const onScroll = (event: Event) => {
    // Scrolling the text itself, a list of suggestions or a toolbar is part of typing.
    const focused = focusedIn(page);
    const isOwn =
      event.composedPath().includes(focused!) || isWithin(event, '[popover],[data-keeps-keyboard]');
    if (settings.current.dismissesOnScroll && !isOwn) focused?.blur();
  };
  return listen(
    scope,
    {
      pointerdown: ({ clientX: x, clientY: y }) => (pressed = { x, y }),
      pointerup(event) {
        if (settings.current.dismissesOnTap && !isWithin(event, FOREGROUND) && !hasMoved(event))
          focusedIn(page)?.blur();
      },
      touchmove: (event) => hasMoved(event.touches[0]!) && onScroll(event),
      wheel: onScroll,
    },
    { capture: true, passive: true },
  );
}

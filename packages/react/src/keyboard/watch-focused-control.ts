import {
  contains,
  documentOf,
  isTag,
  isWindowBlur,
  rootOf,
  type TextElement,
} from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { afterPress, trackPresses } from '../support/press.ts';

const TEXT_TYPES = ['text', 'password', 'search', 'tel', 'url', 'email', 'number'];

const OWN_PANELS = '[data-fieldwright=accessory],[data-fieldwright=input-view]';

function isTextControl(element: Element): element is TextElement {
  if (isTag(element, 'textarea')) return true;
  const type = element.getAttribute('type')?.toLowerCase() ?? 'text';
  // An input whose form is none is a part of another control.
  return (
    isTag(element, 'input') && TEXT_TYPES.includes(type) && element.getAttribute('form') !== ''
  );
}

/** Reports which text control in a container has focus. Focus in a panel of the library's changes nothing. */
export function watchFocusedControl(
  container: Latest<Element | null>,
  root: Node,
  onChange: (control: TextElement | undefined) => void,
): Stop {
  const report = () => {
    const focused = container.current && rootOf(container.current).activeElement;
    if (focused?.closest(OWN_PANELS)) return;
    const isOwn = !!focused && contains(container.current, focused) && isTextControl(focused);
    onChange(isOwn ? focused : undefined);
  };
  report();
  return stopAll(
    trackPresses(documentOf(root), report),
    // What shows for it takes up room, so it comes and goes only once a click has landed.
    listen(root, {
      focusin: () => afterPress(report),
      focusout({ target, relatedTarget }) {
        if (!relatedTarget && !isWindowBlur(target)) afterPress(report);
      },
    }),
  );
}

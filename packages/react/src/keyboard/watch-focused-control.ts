import { contains, documentOf, isWindowBlur, rootOf } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { afterPress, trackPresses } from '../support/press.ts';
import { editTargetOf } from './edit-target.ts';
import type { EditTarget } from './editors.ts';

const OWN_PANELS = '[data-fieldwright=accessory],[data-fieldwright=input-view]';

/** Reports which text control in a container has focus. Focus in a panel of the library's changes nothing. */
export function watchFocusedControl(
  container: Latest<Element | null>,
  root: Node,
  onChange: (control: EditTarget | undefined) => void,
): Stop {
  let current: EditTarget | undefined;
  const report = () => {
    const focused = container.current && rootOf(container.current).activeElement;
    if (focused?.closest(OWN_PANELS)) return;
    const own = focused && contains(container.current, focused) ? focused : undefined;
    if (own !== current?.element) current = own && editTargetOf(own);
    onChange(current);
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

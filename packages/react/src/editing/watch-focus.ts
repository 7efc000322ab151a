import { hasFocus, isWindowBlur, type TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { attach } from './attach.ts';

/** Reports the person entering and leaving an element. A trip to another window is neither. */
export function watchFocus(
  element: TextElement,
  onChange: (isFocused: boolean, event?: FocusEvent) => void,
): () => void {
  let isFocused = hasFocus(element);
  const report = (next: boolean, event?: FocusEvent) => {
    if (next !== isFocused) onChange((isFocused = next), event);
  };
  onChange(isFocused);
  return stopAll(
    listen(element, {
      focus: (event) => report(true, event),
      blur: (event) => isWindowBlur(element) || report(false, event),
    }),
    // Not every browser sends `blur` to an element that is disabled while it has focus.
    attach(element, { onCommit: () => isFocused && element.matches(':disabled') && report(false) }),
  );
}

// How focus goes between a picker's input and the buttons of its tags, which are no tab stops.
import type { KeyboardEvent } from 'react';
import { boxOf, hasFocus } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { isImeKey } from '../support/ime.ts';

const buttonsBeside = (element: Element) => [
  ...(boxOf(element)?.querySelectorAll<HTMLElement>('[data-part=tag-remove]') ?? []),
];

/** -1 for the arrow that points back in reading order, and 1 for the other. */
function stepOf({ key, currentTarget }: KeyboardEvent) {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return 0;
  const isReversed = getComputedStyle(boxOf(currentTarget) ?? currentTarget).direction === 'rtl';
  return (key === 'ArrowLeft') === isReversed ? 1 : -1;
}

const hasModifier = ({ altKey, ctrlKey, metaKey }: KeyboardEvent) => altKey || ctrlKey || metaKey;

/** At the start of the input, Backspace and the arrow go to the last tag. */
export function goToTags(event: KeyboardEvent<HTMLInputElement>): void {
  const { key, repeat, shiftKey, currentTarget: input, nativeEvent } = event;
  if (input.selectionEnd !== 0 || shiftKey || hasModifier(event) || isImeKey(nativeEvent)) return;
  // A key that is held to delete the text must stop there.
  const isBack = key === 'Backspace' ? !repeat : stepOf(event) < 0;
  const last = isBack ? buttonsBeside(input).at(-1) : undefined;
  if (!last) return;
  event.preventDefault();
  moveFocus(last);
}

/** Moves focus off a tag that is about to go: to its neighbour on one side, or else to the input. */
export function leaveTag(button: HTMLElement, input: HTMLElement | null, step: 1 | -1): void {
  if (!hasFocus(button)) return;
  const buttons = buttonsBeside(button);
  const index = buttons.indexOf(button);
  moveFocus(buttons[index + step] ?? buttons[index + 1] ?? input);
}

/** The keys of a tag's button. */
export function onTagKey(
  event: KeyboardEvent<HTMLElement>,
  input: HTMLElement | null,
  remove: () => void,
): void {
  const { key, repeat, currentTarget: button } = event;
  // The character then goes to the input, as does a paste by Ctrl+V or Shift+Insert.
  const isForInput = key.length === 1 ? key !== ' ' : ['Process', 'Dead', 'Insert'].includes(key);
  if (isForInput) return moveFocus(input);
  if (hasModifier(event)) return;
  const buttons = buttonsBeside(button);
  const step = stepOf(event);
  if (key === 'Backspace' || key === 'Delete') {
    event.preventDefault();
    // One press removes one tag.
    if (repeat) return;
    leaveTag(button, input, key === 'Delete' ? 1 : -1);
    remove();
  } else if (step || key === 'Home' || key === 'End') {
    event.preventDefault();
    const index = step ? Math.max(0, buttons.indexOf(button) + step) : key === 'Home' ? 0 : -1;
    moveFocus(buttons[index] ?? input);
  } else if (repeat && (key === 'Enter' || key === ' ')) event.preventDefault();
}

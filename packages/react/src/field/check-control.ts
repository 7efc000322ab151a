import { findPosting, isText, type Engine } from '@fieldwright/core/internal';
import { notAnInput, reportNotAnInput } from '../editing/check-input.ts';
import { isElement } from '../support/element.ts';

const TEXT_ENTRY =
  'textarea,input:not([type=hidden],[type=checkbox],[type=radio],[type=range],[aria-hidden=true])';

/**
 * For an element that is no input, and that a hook for inputs has reached. The caller's own ref may
 * hold any control, but for the wrapper of a text input, whose text would be lost.
 */
export function checkControl(element: HTMLElement, engine: Engine, hasProps: boolean): void {
  if (hasProps) return reportNotAnInput(element);
  const holdsText = isText(engine.initialValue) && !findPosting(engine.spec);
  if (!isElement(element) || (holdsText && element.querySelector(TEXT_ENTRY)))
    throw notAnInput(element);
}

import { bringIntoView } from '../support/bring-into-view.ts';
import type { TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { findControl } from '../support/form-controls.ts';
import { holdsFocus, visibleControlOf } from '../support/stand-in.ts';
import { storeOf } from './bound-fields.ts';

/** Whether a control stops its form. A pending one does too, but has no error. */
export const hasError = (control: TextElement): boolean =>
  control.willValidate && !control.validity.valid && !storeOf(control)?.getSnapshot().isPending;

export const firstError = (form: HTMLFormElement): TextElement | undefined =>
  findControl(form, hasError);

/** A native constraint such as `pattern` has no message of ours, so it keeps the browser's bubble. */
export const showsOwnError = (control: TextElement | undefined): boolean =>
  !!control && !!storeOf(control) && (control.validity.customError || control.validity.valid);

/** `shown` is the message that was already there, if one was. */
export function focusError(element: TextElement, shown?: string): void {
  const control: HTMLElement & { ariaNotify?(message: string): void } = visibleControlOf(element);
  // Neither focus nor the live region would change, so a screen reader would say nothing.
  if (shown && holdsFocus(element)) control.ariaNotify?.(shown);
  moveFocus(element);
}

/** Like `focusError`, and scrolls to the field once its message has been rendered. */
export function goToError(element: TextElement, shown?: string): void {
  focusError(element, shown);
  requestAnimationFrame(() => {
    if (holdsFocus(element)) bringIntoView(element);
  });
}

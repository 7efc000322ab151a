import type { Validated } from '@fieldwright/core';
import { hasFocus, type TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { findControl } from '../support/form-controls.ts';

/** What a binding needs of a store, whatever its value type. */
export type AnyValidated = Pick<
  Validated<unknown>,
  '~engine' | 'getSnapshot' | 'touch' | 'reset' | 'validate'
>;

/** The store of each element that is bound now. */
export const fields = new WeakMap<Element, AnyValidated>();

/** The element of each store that is bound now, by its engine. */
export const elements = new WeakMap<object, TextElement>();

/** The forms that a `<Form>` submits, in place of the browser's validation. */
export const managedForms = new WeakSet<HTMLFormElement>();

/** A native constraint such as `pattern` has no message of ours, so it keeps the browser's bubble. */
export const showsOwnError = (control: TextElement | undefined): boolean =>
  !!control && fields.has(control) && (control.validity.customError || control.validity.valid);

/** Whether a control stops its form. A pending one does too, but has no error. */
export const hasError = (control: TextElement): boolean =>
  control.willValidate && !control.validity.valid && !fields.get(control)?.getSnapshot().isPending;

export const firstError = (form: HTMLFormElement): TextElement | undefined =>
  findControl(form, hasError);

/** `shown` is the message that was already there, if one was. */
export function focusError(
  element: TextElement & { ariaNotify?(message: string): void },
  shown?: string,
): void {
  // Neither focus nor the live region would change, so a screen reader would say nothing.
  if (shown && hasFocus(element)) element.ariaNotify?.(shown);
  moveFocus(element);
}

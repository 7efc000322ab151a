import type { Validated } from '@fieldwright/core';
import { hasFocus, type TextElement } from '../support/element.ts';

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

// A control named `elements` would hide the form's own.
const elementsOf = (form: HTMLFormElement) =>
  Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<TextElement>;

export const controlsOf = (form: HTMLFormElement): TextElement[] =>
  Array.prototype.slice.call(elementsOf(form)) as TextElement[];

/** Whether a control stops its form. A pending one does too, but has no error. */
export const hasError = (control: TextElement): boolean =>
  control.willValidate && !control.validity.valid && !fields.get(control)?.getSnapshot().isPending;

// Not through `controlsOf`, which would copy a long form once for each of its errors.
export const firstError = (form: HTMLFormElement): TextElement | undefined =>
  Array.prototype.find.call(elementsOf(form), hasError) as TextElement | undefined;

/** Set while the library moves focus, which must not count as the person entering the field. */
export let isMovingFocus = false;

export function moveFocus(element: HTMLElement | null): void {
  isMovingFocus = true;
  element?.focus();
  isMovingFocus = false;
}

/** `shown` is the message that was already there, if one was. */
export function focusError(
  element: TextElement & { ariaNotify?(message: string): void },
  shown?: string,
): void {
  // Neither focus nor the live region would change, so a screen reader would say nothing.
  if (shown && hasFocus(element)) element.ariaNotify?.(shown);
  moveFocus(element);
}

// Takes the person to the first error, after a submit or `validate({ focus: true })`.
import { offerErrorFocus, type ErrorHolder } from '@fieldwright/core/internal';
import { bringIntoView } from '../support/bring-into-view.ts';
import { boxOf, rootOf, type Root, type TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import type { Stop } from '../support/listen.ts';
import { comesBefore, inPageOrder } from '../support/page-order.ts';
import { holdsFocus } from '../support/stand-in.ts';
import { elementOf, storeOf } from './bound-fields.ts';
import { focusError, hasError, showsOwnError } from './control-errors.ts';

/** Where to look for errors. It is asked again after a render. */
interface ErrorScope {
  /** In the order in which they are tried. */
  readonly controls: () => readonly TextElement[];
  /** The first message of a form or a list that shows. */
  readonly message: () => HTMLElement | null | undefined;
  readonly isGone?: () => boolean;
  /** Called if no error is anywhere on the page. */
  readonly onUnseen?: () => void;
}

export const SHOWN_MESSAGE = '[data-form-message]:not(:empty)';

/** Nothing in a closed `<details>` can take focus. */
export function unfold(control: Element): void {
  const details = control.closest<HTMLDetailsElement>('details:not([open])');
  if (!details) return;
  details.open = true;
  unfold(details);
}

/** Whether a control has taken the focus that it was given. An editor's stand-in passes it on. */
export const hasTakenFocus = (control: Element): boolean =>
  holdsFocus(control) || !!boxOf(control)?.matches(':focus-within');

const shownErrorOf = (control: TextElement) => storeOf(control)?.getSnapshot().error;

/** Focuses the first control that has an error and can take focus. */
const focusFirst = (scope: ErrorScope, repeated: Element | undefined) =>
  scope.controls().find((control) => {
    const error = shownErrorOf(control);
    if (!error && !hasError(control)) return false;
    unfold(control);
    focusError(control, control === repeated ? error : undefined);
    return hasTakenFocus(control);
  });

/** `repeated` is the control whose error was showing already. */
export function focusFirstIn(scope: ErrorScope, repeated: Element | undefined): void {
  // At once, since a phone opens its keyboard only within the tap.
  const focused = focusFirst(scope, repeated);
  const findActive = () => focused && rootOf(focused).activeElement;
  const landed = findActive();
  // Even within one field, as to the next of its columns.
  const hasMovedOn = () => focused?.isConnected && !holdsFocus(focused) && findActive() !== landed;
  // And again once the messages, or the step that holds the field, have been rendered.
  requestAnimationFrame(() => {
    if (scope.isGone?.() || hasMovedOn()) return;
    const control = focusFirst(scope, undefined);
    const message = scope.message();
    const target = message && (!control || comesBefore(message, control)) ? message : control;
    if (!target) return scope.onUnseen?.();
    unfold(target);
    moveFocus(target);
    bringIntoView(target);
    if (target === control && hasError(control) && !showsOwnError(control))
      control.reportValidity();
  });
}

/** The documents and shadow roots that hold fields. */
const roots = new Set<Root>();

/** The element that has a list's `errorProps`. It has no ref, so it is looked for wherever fields are. */
export const findMessage = (key: string): HTMLElement | undefined =>
  [...roots, document]
    .map((root) => root.getElementById?.(key))
    .find((element): element is HTMLElement => !!element?.hasAttribute('data-form-message'));

function prepareFocus(listHolders: () => readonly ErrorHolder[]) {
  const listControls = () => listHolders().flatMap(({ engine }) => elementOf(engine) ?? []);
  const listMessages = () =>
    listHolders().flatMap(
      ({ engine, store }) => (!engine && store && findMessage(store.key)) || [],
    );
  const repeated = listControls().find((control) => shownErrorOf(control) && holdsFocus(control));
  const scope: ErrorScope = {
    controls: () => inPageOrder(listControls().filter(shownErrorOf)),
    message: () => inPageOrder(listMessages().filter((each) => each.matches(SHOWN_MESSAGE)))[0],
  };
  return () => focusFirstIn(scope, repeated);
}

/** Lets stores send focus to the page. */
export const serveErrorFocus = (): void => offerErrorFocus(prepareFocus);

/** Like `serveErrorFocus`, for as long as a window or a shadow root holds fields. */
export function serveErrorFocusIn(page: Window | Node): Stop {
  const root = rootOf('document' in page ? page.document : page);
  serveErrorFocus();
  roots.add(root);
  return () => roots.delete(root);
}

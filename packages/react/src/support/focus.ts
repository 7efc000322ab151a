import { focusTargetOf } from './stand-in.ts';

/** Whether the person is in a field. It shows as `data-focus-state`. */
export const FocusState = { Active: 'active', Inactive: 'inactive' } as const;

/** The string of either member of `FocusState`. */
export type FocusState = (typeof FocusState)[keyof typeof FocusState];

let isMoving = false;

/** True while the library moves focus, which must not count as the person entering the field. */
export const isMovingFocus = (): boolean => isMoving;

export function moveFocus(element: HTMLElement | null | undefined): void {
  isMoving = true;
  if (element) focusTargetOf(element).focus();
  isMoving = false;
}

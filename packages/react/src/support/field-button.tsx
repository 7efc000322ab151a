import type { ButtonHTMLAttributes, MouseEvent, ReactElement } from 'react';

export const keepFocus = (event: MouseEvent): void => event.preventDefault();

/** The props of a button inside a field. Pressing it leaves focus, caret and on-screen keyboard where they are. */
export const FIELD_BUTTON = { type: 'button', onMouseDown: keepFocus } as const;

export function FieldButton(props: ButtonHTMLAttributes<HTMLButtonElement>): ReactElement {
  return <button {...props} {...FIELD_BUTTON} />;
}

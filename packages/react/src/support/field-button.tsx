import type { ButtonHTMLAttributes, MouseEvent, ReactElement } from 'react';

export const keepFocus = (event: MouseEvent): void => event.preventDefault();

/** A button inside a field. Pressing it leaves focus, caret and on-screen keyboard where they are. */
export function FieldButton(props: ButtonHTMLAttributes<HTMLButtonElement>): ReactElement {
  return <button {...props} type="button" onMouseDown={keepFocus} />;
}

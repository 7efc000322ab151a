import type { ComponentProps, ReactElement } from 'react';
import { Button, type ButtonProps } from 'react-aria-components/Button';

// A disabled button gets `pointerdown` but no `click`. React Aria would begin a press that never
// ends, and pass over the first one after the button is enabled.
const renderButton = ({ onPointerDown, ...props }: ComponentProps<'button'>) => (
  <button type="button" {...props} onPointerDown={props.disabled ? undefined : onPointerDown} />
);

/** React Aria's `Button`, for one that can be disabled. */
export function PickerButton(props: ButtonProps): ReactElement {
  return <Button {...props} render={renderButton} />;
}

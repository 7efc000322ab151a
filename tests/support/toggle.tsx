import { useControl } from '@fieldwright/react';
import { Switch } from 'radix-ui';

/** A control that is no native field. */
export function Toggle({ of }) {
  const { value, setValue, controlProps } = useControl(of);
  return (
    <Switch.Root aria-label="On" checked={value} onCheckedChange={setValue} {...controlProps} />
  );
}

import { Checkbox as Primitive } from 'radix-ui';
import type { ComponentProps } from 'react';
import { Icon } from './icon.tsx';

export function Checkbox({ className = '', ...props }: ComponentProps<typeof Primitive.Root>) {
  return (
    <Primitive.Root
      className={`control grid size-5 place-content-center rounded-sm aria-checked:border-primary aria-checked:bg-primary aria-checked:text-primary-foreground ${className}`}
      {...props}
    >
      <Primitive.Indicator>
        <Icon name="check" />
      </Primitive.Indicator>
    </Primitive.Root>
  );
}

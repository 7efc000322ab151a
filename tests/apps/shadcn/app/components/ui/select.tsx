import { Select as Primitive } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { Icon } from './icon.tsx';

// Radix moves the placeholder and the chosen item's text in and out of the trigger. Each is in a
// span, as React can't remove a bare text that a browser's translation has replaced.

export const Select = Primitive.Root;

interface SelectTriggerProps extends Omit<ComponentProps<typeof Primitive.Trigger>, 'children'> {
  placeholder?: string;
}

export function SelectTrigger({ placeholder, className = '', ...props }: SelectTriggerProps) {
  return (
    <Primitive.Trigger
      className={`control flex h-9 w-full items-center justify-between rounded-md px-3 data-placeholder:text-muted-foreground ${className}`}
      {...props}
    >
      <Primitive.Value placeholder={<span>{placeholder}</span>} />
      <Primitive.Icon className="text-muted-foreground">
        <Icon name="chevron" />
      </Primitive.Icon>
    </Primitive.Trigger>
  );
}

export function SelectContent({ children }: { children: ReactNode }) {
  return (
    <Primitive.Portal>
      <Primitive.Content
        position="popper"
        sideOffset={4}
        className="max-h-(--radix-select-content-available-height) w-(--radix-select-trigger-width) rounded-md border border-input bg-background shadow-md"
      >
        <Primitive.Viewport className="p-1.5">{children}</Primitive.Viewport>
      </Primitive.Content>
    </Primitive.Portal>
  );
}

export function SelectItem({ value, children }: { value: string; children: ReactNode }) {
  return (
    <Primitive.Item
      value={value}
      className="flex items-center justify-between rounded-sm px-2.5 py-2 outline-none data-highlighted:bg-accent"
    >
      <Primitive.ItemText>
        <span>{children}</span>
      </Primitive.ItemText>
      <Primitive.ItemIndicator>
        <Icon name="check" />
      </Primitive.ItemIndicator>
    </Primitive.Item>
  );
}

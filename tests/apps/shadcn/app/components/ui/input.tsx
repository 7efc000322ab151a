import type { ComponentProps } from 'react';

export function Input({ className = '', ...props }: ComponentProps<'input'>) {
  return (
    <input
      className={`control h-9 w-full rounded-md px-3 placeholder:text-muted-foreground ${className}`}
      {...props}
    />
  );
}

import type { ComponentProps } from 'react';

const VARIANTS = {
  solid: 'bg-primary text-primary-foreground hover:bg-primary/90',
  outline: 'border border-input hover:bg-accent',
};

interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS;
}

export function Button({ variant = 'solid', className = '', ...props }: ButtonProps) {
  return (
    <button
      type="button"
      className={`h-9 rounded-md px-4 text-sm font-medium ring-ring/40 outline-none focus-visible:ring-3 ${VARIANTS[variant]} ${className}`}
      {...props}
    />
  );
}

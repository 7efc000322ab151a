import { Dialog as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';

export const Dialog = Primitive.Root;
export const DialogTrigger = Primitive.Trigger;
export const DialogClose = Primitive.Close;

export function DialogContent({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Primitive.Portal>
      <Primitive.Overlay className="fixed inset-0 bg-black/50" />
      <Primitive.Content
        aria-describedby={undefined}
        className="fixed top-1/2 left-1/2 max-h-[calc(100dvh-2rem)] w-[min(28rem,100vw-2rem)] -translate-1/2 overflow-y-auto rounded-lg border border-input bg-background p-6 shadow-lg"
      >
        <Primitive.Title className="mb-4 text-lg font-semibold">{title}</Primitive.Title>
        {children}
      </Primitive.Content>
    </Primitive.Portal>
  );
}

import type { FormStore } from '@fieldwright/core';
import { useEffect, useId, useRef, type RefObject } from 'react';
import type { product } from './product.ts';

interface LeaveDialogProps {
  dialog: RefObject<HTMLDialogElement | null>;
  onLeave: () => void;
}

/** Asks before unsaved changes are left. With a router, its blocker takes the place of `leave`. */
export function useLeaveGuard(form: FormStore<typeof product>, autosaves: boolean) {
  const dialog = useRef<HTMLDialogElement>(null);
  const goOn = useRef<() => void>(undefined);

  useEffect(() => {
    const warn = (event: Event) => form.getSnapshot().isDirty && event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [form]);

  async function leave(go: () => void) {
    if (autosaves) await form.saveNow();
    if (!form.getSnapshot().isDirty) return go();
    goOn.current = go;
    dialog.current?.showModal();
  }

  function onLeave() {
    dialog.current?.close();
    form.reset();
    goOn.current?.();
  }

  return { leave, dialogProps: { dialog, onLeave } };
}

export function LeaveDialog({ dialog, onLeave }: LeaveDialogProps) {
  const id = useId();
  return (
    <dialog ref={dialog} className="leave" aria-labelledby={id}>
      <h2 id={id}>Leave without saving?</h2>
      <p>Your changes to this product will be lost.</p>
      <div className="actions">
        <button type="button" onClick={() => dialog.current?.close()}>
          Keep editing
        </button>
        <button type="button" className="danger" onClick={onLeave}>
          Discard and leave
        </button>
      </div>
    </dialog>
  );
}

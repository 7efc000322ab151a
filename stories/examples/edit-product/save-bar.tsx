import type { FormStore } from '@fieldwright/core';
import { SubmitButton, useWatch } from '@fieldwright/react';
import { useRef } from 'react';
import type { product } from './product.ts';

// `waiting` reads as `saving` does, so that a screen reader isn't told of every pause in typing.
const STATUS = {
  idle: 'All changes saved',
  unsaved: 'Unsaved changes',
  waiting: 'Saving…',
  saving: 'Saving…',
  saved: 'All changes saved',
  invalid: 'Some changes need a fix',
  failed: 'Could not save',
};

interface SaveBarProps {
  form: FormStore<typeof product>;
  autosaves: boolean;
}

export function SaveBar({ form, autosaves }: SaveBarProps) {
  const isDirty = useWatch(form, (snapshot) => snapshot.isDirty);
  const status = useWatch(form, (snapshot) => {
    if (snapshot.isSubmitting) return 'saving';
    return snapshot.isDirty && !autosaves ? 'unsaved' : snapshot.autosave.status;
  });
  const message = useRef<HTMLOutputElement>(null);

  function retry() {
    // The button is about to go.
    message.current?.focus();
    void form.saveNow();
  }

  return (
    <div className="save-bar">
      <div className="status" data-status={status}>
        <output ref={message} tabIndex={-1} aria-live="polite">
          {STATUS[status]}
        </output>
        {status === 'failed' && (
          <button type="button" onClick={retry}>
            Retry
          </button>
        )}
      </div>
      <div className="actions">
        <button type="button" aria-disabled={!isDirty} onClick={() => form.reset()}>
          Discard
        </button>
        {/* Enter presses the first, so that it never publishes. */}
        <SubmitButton value="save">Save</SubmitButton>
        <SubmitButton value="publish">Publish</SubmitButton>
      </div>
    </div>
  );
}

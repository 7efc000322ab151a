'use client';
import { useRef, type ReactElement } from 'react';
import { useWatch } from '../field/use-watch.ts';
import { moveFocus } from '../support/focus.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import type { AnyForm } from './form-context.ts';

/** The form's own message. `unseen` counts the submits whose errors were nowhere on the page, and it then shows the first. */
export function FormMessage({ form, unseen }: { form: AnyForm; unseen: number }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const message = useWatch(form, ({ error, hasFailed, errors }) => {
    const unseenError = unseen && hasFailed ? Object.values(errors)[0] : undefined;
    return error ?? unseenError;
  });
  useCommitEffect(() => {
    if (unseen && ref.current?.textContent) moveFocus(ref.current);
  }, [unseen]);
  return (
    <div
      ref={ref}
      role="alert"
      tabIndex={-1}
      data-fieldwright="form-error"
      data-part="root"
      data-form-message=""
    >
      {message}
    </div>
  );
}

'use client';
// React copies a control's `value` to an attribute, and to a server's HTML. These set the property alone.
import { forwardRef, useRef, type InputHTMLAttributes, type ReactElement } from 'react';
import { attach } from '../editing/attach.ts';
import type { TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';

function show(control: TextElement, text: string) {
  if (control.value !== text) control.value = text;
}

function useUnlistedValue<Control extends TextElement>(text: string) {
  const ref = useRef<Control>(null);
  const latest = useLatest(text);
  useCommitEffect(() => show(ref.current!, text));
  useCommitEffect(() => {
    const control = ref.current!;
    const restore = () => show(control, latest.current);
    // A reset empties it, and an edit may change no state. Neither then causes a render.
    return stopAll(
      attach(control, { onReset: restore }),
      listen(control, { input: () => setTimeout(restore) }),
    );
  }, [latest]);
  return ref;
}

/** A controlled `<input>` whose text is in no attribute. */
export const SecretInput = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  InputHTMLAttributes<HTMLInputElement>
>(function SecretInput({ value = '', ...props }, ref) {
  const own = useUnlistedValue<HTMLInputElement>(String(value));
  return <input {...mergeProps(props, { ref: own }, { ref })} />;
});

/** For the `render` of React Aria's `Input`. */
export const renderSecretInput = (props: InputHTMLAttributes<HTMLInputElement>): ReactElement => (
  <SecretInput {...props} />
);

interface HiddenValueProps {
  name: string;
  form: string | undefined;
  value: string;
}

/**
 * In place of a hidden input, whose value is an attribute even when script sets it. It is a text
 * area since a second text input would stop Return from submitting a form that has no button.
 */
export function HiddenSecret({ value, ...props }: HiddenValueProps): ReactElement {
  const ref = useUnlistedValue<HTMLTextAreaElement>(value);
  return (
    <textarea {...props} ref={ref} hidden readOnly autoComplete="off" style={{ display: 'none' }} />
  );
}

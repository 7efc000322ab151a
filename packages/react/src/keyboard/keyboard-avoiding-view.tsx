'use client';
import { useRef, type HTMLAttributes, type ReactElement } from 'react';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { avoidKeyboard } from './avoid-keyboard.ts';

/** A `<div>` that makes room for the keyboard at its end, and keeps the focused field in it and that field's message in view. */
export function KeyboardAvoidingView({
  children,
  ...props
}: HTMLAttributes<HTMLDivElement>): ReactElement {
  const spacer = useRef<HTMLDivElement>(null);
  useCommitEffect(() => avoidKeyboard(spacer.current!.parentElement!, spacer.current!), []);
  return (
    <div {...props}>
      {children}
      <div ref={spacer} hidden style={{ flex: 'none' }} />
    </div>
  );
}

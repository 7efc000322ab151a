'use client';
import { useRef, type HTMLAttributes, type ReactElement } from 'react';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { avoidKeyboard } from './avoid-keyboard.ts';

/** A `<div>` that makes room for the keyboard at its end, and keeps the focused field in it and that field's message in view. */
export function KeyboardAvoidingView({
  children,
  ...props
}: HTMLAttributes<HTMLDivElement>): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const spacer = useRef<HTMLDivElement>(null);
  useCommitEffect(() => avoidKeyboard(container.current!, spacer.current!), []);
  return (
    <div {...mergeProps(props, { ref: container })}>
      {children}
      <div ref={spacer} hidden style={{ flex: 'none' }} />
    </div>
  );
}

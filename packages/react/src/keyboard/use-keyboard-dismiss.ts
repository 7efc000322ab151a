'use client';
import { useEffect } from 'react';
import { useLatest } from '../support/use-latest.ts';
import { dismissKeyboard, dismissOnGestures } from './dismiss-keyboard.ts';

/** The options of `useKeyboardDismiss`. All three switches are on by default. */
export interface KeyboardDismissOptions {
  isEnabled?: boolean | undefined;
  /** On a tap that hits no control. */
  dismissesOnTap?: boolean | undefined;
  /** When the person scrolls anything but the text itself. */
  dismissesOnScroll?: boolean | undefined;
  /** Where the gestures count. By default, the whole page. */
  ref?: { readonly current: Element | null } | undefined;
}

/** Puts the keyboard away as a native app does. Returns a function that does so at once. */
export function useKeyboardDismiss(options: KeyboardDismissOptions = {}): () => void {
  const { isEnabled = true, dismissesOnTap = true, dismissesOnScroll = true, ref } = options;
  const settings = useLatest({ dismissesOnTap, dismissesOnScroll });
  useEffect(
    () => (isEnabled ? dismissOnGestures(ref?.current ?? document, settings) : undefined),
    [isEnabled, ref, settings],
  );
  return dismissKeyboard;
}

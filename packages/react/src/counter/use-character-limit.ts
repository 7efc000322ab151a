'use client';
import { useContext } from 'react';
import type { BindingProps } from '../editing/use-binding.ts';
import { LocaleContext } from '../language/locale-context.ts';
import {
  useCount,
  useLimitBinding,
  type CharacterCount,
  type CharacterLimitOptions,
} from './use-counter.ts';

/** What `useCharacterLimit` returns. */
export interface CharacterLimit extends CharacterCount {
  /** For an `<input>` or a `<textarea>`. There is no `maxLength`, which would count UTF-16 units. */
  readonly inputProps: BindingProps & { 'aria-describedby'?: string };
}

/**
 * Counts an input's or a text area's text and holds it to a limit. Only an insertion is ever cut,
 * never during IME composition, and each refusal is shown and announced.
 */
export function useCharacterLimit(options: CharacterLimitOptions = {}): CharacterLimit {
  const binding = useLimitBinding(options, useContext(LocaleContext));
  return { ...useCount(binding), inputProps: binding.inputProps };
}

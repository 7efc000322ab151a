'use client';
import type { LocaleOptions } from '@fieldwright/core';
import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { LocaleContext, withMessages } from './locale-context.ts';

/** The props of `FieldwrightProvider`. */
export interface FieldwrightProviderProps extends LocaleOptions {
  children?: ReactNode;
}

/** Sets the locale and the messages of the fields below it. An inner one adds to an outer one. */
export function FieldwrightProvider({
  locale,
  messages,
  children,
}: FieldwrightProviderProps): ReactElement {
  const outer = useContext(LocaleContext);
  const language = useMemo(
    () => ({ ...withMessages(outer, messages), locale: locale ?? outer?.locale }),
    [locale, messages, outer],
  );
  return <LocaleContext.Provider value={language}>{children}</LocaleContext.Provider>;
}

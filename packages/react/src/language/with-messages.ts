import type { LocaleOptions, Messages } from '@fieldwright/core';

/** A language with more messages, which win over its own. */
export const withMessages = (
  language: LocaleOptions | undefined,
  messages: Messages | undefined,
): LocaleOptions | undefined =>
  messages ? { ...language, messages: { ...language?.messages, ...messages } } : language;

'use client';
import type { LocaleOptions, Messages } from '@fieldwright/core';
import { setPageConventions } from '@fieldwright/core/internal';
import { createContext } from 'react';
import { findOnPage } from './page-conventions.ts';

// Here, since whatever shows text in a locale imports this before it first does so.
setPageConventions(findOnPage);

export const LocaleContext = /* @__PURE__ */ createContext<LocaleOptions | undefined>(undefined);

/** A language with more messages, which win over its own. */
export const withMessages = (
  language: LocaleOptions | undefined,
  messages: Messages | undefined,
): LocaleOptions | undefined =>
  messages ? { ...language, messages: { ...language?.messages, ...messages } } : language;

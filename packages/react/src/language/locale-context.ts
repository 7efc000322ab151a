'use client';
import type { LocaleOptions } from '@fieldwright/core';
import { setPageConventions } from '@fieldwright/core/internal';
import { createContext } from 'react';
import { findOnPage } from './page-conventions.ts';

// Here, since whatever shows text in a locale imports this before it first does so.
setPageConventions(findOnPage);

export const LocaleContext = /* @__PURE__ */ createContext<LocaleOptions | undefined>(undefined);

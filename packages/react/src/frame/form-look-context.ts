'use client';
import { createContext } from 'react';
import type { FormLook } from './view-model.ts';

/** What a `<Form>` sets for all its fields. */
export const FormLookContext = /* @__PURE__ */ createContext<FormLook | undefined>(undefined);

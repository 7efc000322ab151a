'use client';
import type { FormSnapshot } from '@fieldwright/core';
import { createContext, useContext } from 'react';
import type { Watchable } from '../field/use-watch.ts';
import type { FormLook } from '../frame/view-model.ts';

/** What `useForm` or `createForm` returns, whatever its declaration. */
export interface AnyForm extends Watchable<FormSnapshot<unknown>> {
  readonly submit: () => Promise<boolean>;
  readonly reset: () => void;
  readonly '~form': unknown;
}

export const FormContext = /* @__PURE__ */ createContext<
  (FormLook & { form: AnyForm }) | undefined
>(undefined);

export function useOwnForm(owner: string): AnyForm {
  const context = useContext(FormContext);
  if (!context) throw new TypeError(`<${owner}> must be inside a <Form>.`);
  return context.form;
}

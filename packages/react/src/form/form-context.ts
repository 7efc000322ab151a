'use client';
import type { FormSnapshot } from '@fieldwright/core';
import { createContext, useContext } from 'react';
import type { Watchable } from '../field/use-watch.ts';

/** What `useForm` or `createForm` returns, whatever its declaration. */
export interface AnyForm extends Watchable<FormSnapshot<unknown>> {
  readonly submit: () => Promise<boolean>;
  readonly reset: () => void;
  readonly '~form': unknown;
}

export const FormContext = /* @__PURE__ */ createContext<AnyForm | undefined>(undefined);

export function useOwnForm(owner: string): AnyForm {
  const form = useContext(FormContext);
  if (!form) throw new TypeError(`<${owner}> must be inside a <Form>.`);
  return form;
}

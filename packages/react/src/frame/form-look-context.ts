'use client';
import { createContext, useContext, useSyncExternalStore } from 'react';
import type { TextElement } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import type { FormLook } from './view-model.ts';

interface SharedLook extends FormLook {
  readonly form: Latest<HTMLFormElement | null>;
}

/** What a `<Form>` sets for all its fields. */
export const FormLookContext = /* @__PURE__ */ createContext<SharedLook | undefined>(undefined);

const neverNotifies = () => () => {};

/** The look of the `<Form>` around a control, unless another form owns it, as one in a portal may. */
export function useFormLook(element: Latest<TextElement | null>): FormLook | undefined {
  const look = useContext(FormLookContext);
  const isForeign = () => {
    const [owner, around] = [element.current?.form, look?.form.current];
    return !!owner && !!around && owner !== around;
  };
  // React reads it again after each commit, when both elements are there.
  return useSyncExternalStore(neverNotifies, isForeign, () => false) ? undefined : look;
}

'use client';
import { createContext, useContext } from 'react';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import type { FrameModel, Layout } from './frame-model.ts';

export const FrameContext = /* @__PURE__ */ createContext<FrameModel | undefined>(undefined);

/** Whether there is a box to draw a symbol, a badge or a spinner in. */
export const BoxContext = /* @__PURE__ */ createContext(false);

export function useFrame(part: string): FrameModel {
  const model = useContext(FrameContext);
  if (!model) throw new TypeError(`<Field.${part}> must be inside a <Field.Root>.`);
  return model;
}

/** Tells a root whose children are the app's own that a part is there, so that the input can refer to it. */
export function usePresence({ report }: FrameModel, part: keyof Layout & `has${string}`): void {
  useCommitEffect(() => {
    report?.({ [part]: true });
    return () => report?.({ [part]: false });
  }, [report, part]);
}

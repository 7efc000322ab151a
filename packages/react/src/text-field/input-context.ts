'use client';
import type { Engine } from '@fieldwright/core/internal';
import { createContext, useContext, useMemo } from 'react';
import { createCell, type Cell } from '../support/cell.ts';
import type { FieldTypeLook } from './use-field-type.ts';

/** What the input, and the buttons that act on it, draw from besides the frame's model. */
export interface InputModel extends Pick<FieldTypeLook, 'symbol' | 'badge'> {
  readonly props: object;
  readonly isReadOnly: boolean;
  readonly isRevealed: Cell<boolean>;
}

export const InputContext = /* @__PURE__ */ createContext<InputModel | undefined>(undefined);

export function useInputModel(part: string): InputModel {
  const model = useContext(InputContext);
  if (!model) throw new TypeError(`<Field.${part}> must be inside a <Field.Root>.`);
  return model;
}

/** There is one for each store, so that what was revealed of one never shows another's. */
export const useRevealState = (engine: Engine): Cell<boolean> =>
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  useMemo(() => createCell(false), [engine]);

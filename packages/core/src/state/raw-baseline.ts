import { isSame } from '../support/is-same.ts';
import type { FieldState } from './field-state.ts';

/**
 * A patch that brings the baseline again as it was before a control normalised it, with the normalised
 * one in its place. Otherwise each refetch would change the value, and the control would change it back.
 */
export function keepNormalized(state: FieldState, patch: Partial<FieldState>): Partial<FieldState> {
  const { raw, initial, input } = state;
  if (!raw || !('initial' in patch) || isSame(patch.initial, initial)) return patch;
  // If the field holds it now, the control can hold it after all.
  if (!isSame(patch.initial, raw.initial) || isSame(patch.initial, input))
    return { ...patch, raw: undefined };
  const isFollowed = 'input' in patch && isSame(patch.input, raw.initial);
  return { ...patch, initial, ...(isFollowed && { input: initial }) };
}

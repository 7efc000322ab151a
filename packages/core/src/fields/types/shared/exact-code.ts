import type { PatternOptions } from '../../../masks/pattern.ts';

/** The options of the mask of a code that has a rule of its own. */
export const EXACT_CODE: PatternOptions = {
  // Cut to size, a longer text could pass for such a code.
  overflow: 'reject',
  // The type's rule says more than the mask's would.
  rules: [],
};

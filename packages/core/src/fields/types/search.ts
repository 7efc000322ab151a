import { trimmed, whitespaceCollapsed } from '../../formatters/whitespace.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * A query, with a Search key on the keyboard. Extra spaces are dropped from the value.
 *
 * @example
 * validateText('plum  tree ', f.search());
 * // The field shows 'plum  tree ', and the value is 'plum tree'.
 */
export const search = defineType('search', () => ({
  ...AS_TYPED,
  label: 'Search',
  placeholder: 'Search...',
  inputType: 'search',
  inputMode: 'search',
  enterKeyHint: 'search',
  autoComplete: 'off',
  formatters: [trimmed, whitespaceCollapsed],
}));

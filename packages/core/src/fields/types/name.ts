import { invisiblesRemoved } from '../../formatters/unicode.ts';
import { trimmed, whitespaceCollapsed } from '../../formatters/whitespace.ts';
import { isName } from '../../rules/names.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * A person's name in any script. One word is enough, and extra spaces are dropped from the value.
 *
 * @example
 * validateText('Ana  Lúcia', f.name());
 * // The field shows 'Ana  Lúcia', and the value is 'Ana Lúcia'.
 */
export const name = defineType('name', () => ({
  ...AS_TYPED,
  label: 'Name',
  placeholder: 'Enter your name...',
  inputType: 'text',
  autoComplete: 'name',
  autoCapitalize: 'words',
  formatters: [invisiblesRemoved, trimmed, whitespaceCollapsed],
  rules: [isName],
}));

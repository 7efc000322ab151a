import { invisiblesRemoved } from '../../formatters/unicode.ts';
import { trimmed, whitespaceCollapsed } from '../../formatters/whitespace.ts';
import { isFullName } from '../../rules/names.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * Two names or more. Some people have only one, so prefer `name` where you can.
 *
 * @example
 * validateText('Kim  Lee', f.fullName());
 * // The field shows 'Kim  Lee', and the value is 'Kim Lee'.
 */
export const fullName = defineType('fullName', () => ({
  ...AS_TYPED,
  label: 'Full name',
  placeholder: 'Enter your full name...',
  inputType: 'text',
  autoComplete: 'name',
  autoCapitalize: 'words',
  formatters: [invisiblesRemoved, trimmed, whitespaceCollapsed],
  rules: [isFullName],
}));

import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * The password that a person already has. It is hidden, never trimmed, and has no rules.
 *
 * @example
 * validateText('correct horse', f.password());
 * // The field shows 'correct horse', and the value is 'correct horse'.
 */
export const password = defineType('password', () => ({
  ...AS_TYPED,
  label: 'Password',
  placeholder: 'Enter your password...',
  inputType: 'password',
  autoComplete: 'current-password',
  sensitive: true,
}));

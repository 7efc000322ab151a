import { minLength } from '../../rules/length.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

/**
 * A password that is being chosen. It needs 8 characters, unless you give a `minLength` of your own.
 *
 * @example
 * validateText('correct horse', f.newPassword());
 * // The field shows 'correct horse', and the value is 'correct horse'.
 */
export const newPassword = defineType('newPassword', () => ({
  ...AS_TYPED,
  label: 'New password',
  placeholder: 'Enter your new password...',
  inputType: 'password',
  autoComplete: 'new-password',
  sensitive: true,
  rules: [minLength(8)],
}));

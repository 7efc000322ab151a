import { patternMask } from '../../../masks/pattern.ts';
import { AS_TYPED, type FieldPreset } from '../../preset.ts';

export const pinOfLength = (length: number): Omit<FieldPreset, 'name'> => ({
  ...AS_TYPED,
  label: 'PIN',
  inputType: 'password',
  // So that a password manager does not fill in the account's password.
  autoComplete: 'one-time-code',
  // Cut to size, a longer number would pass for a PIN.
  mask: patternMask('#'.repeat(length), { overflow: 'reject' }),
  sensitive: true,
});

import { isPhoneUs } from '../../rules/phones.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { FOREIGN_PATTERN, nationalPhoneMask } from './shared/national-phone.ts';

const NATIONAL_PATTERN = '(###) ###-####';

/** The country code, where all ten digits follow it. */
const PREFIX_OF_WHOLE_NUMBER = /^(\+|00)?1(?=\d{10}$)/;

function patternFor(characters: string) {
  if (characters.startsWith('+1')) return `+# ${NATIONAL_PATTERN}`;
  if (characters.startsWith('+')) return FOREIGN_PATTERN;
  return characters.startsWith('1') ? `# ${NATIONAL_PATTERN}` : NATIONAL_PATTERN;
}

/**
 * A North American phone number, laid out as it is typed. The value is its ten digits, without `+1`.
 *
 * @example
 * validateText('2025550143', f.phoneUs());
 * // The field shows '(202) 555-0143', and the value is '2025550143'.
 */
export const phoneUs = defineType('phoneUs', () => ({
  ...AS_TYPED,
  label: 'Phone',
  inputType: 'tel',
  inputMode: 'tel',
  autoComplete: 'tel',
  mask: nationalPhoneMask({ patternFor, prefix: PREFIX_OF_WHOLE_NUMBER, rule: isPhoneUs }),
  rules: [isPhoneUs],
}));

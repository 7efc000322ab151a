import { textFormatter } from '../../formatters/format.ts';
import { invisiblesRemoved } from '../../formatters/unicode.ts';
import { mayMatter } from '../../reading/code.ts';
import { readPhone } from '../../reading/phone.ts';
import { isPhone } from '../../rules/phones.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

const bareNumber = textFormatter((text) => {
  const reading = readPhone(text);
  if (reading.number === undefined || mayMatter(reading.omitted)) return text;
  return isPhone(reading.written) ? reading.number : text;
});

/**
 * Any country's phone number, left as it is typed. The value is its digits, with the plus if it has one.
 *
 * @example
 * validateText('+44 20 7946 0123', f.phone());
 * // The field shows '+44 20 7946 0123', and the value is '+442079460123'.
 */
export const phone = defineType('phone', () => ({
  ...AS_TYPED,
  label: 'Phone',
  placeholder: 'Enter your phone number...',
  inputType: 'tel',
  inputMode: 'tel',
  autoComplete: 'tel',
  formatters: [invisiblesRemoved, bareNumber],
  rules: [isPhone],
}));

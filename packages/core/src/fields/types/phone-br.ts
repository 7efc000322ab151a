import { isPhoneBr } from '../../rules/phones.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { FOREIGN_PATTERN, nationalPhoneMask } from './shared/national-phone.ts';

const LANDLINE_PATTERN = '(##) ####-####';
const MOBILE_PATTERN = '(##) #####-####';
const LANDLINE_DIGITS = 10;

/** The country code or the trunk zero, while the rest is being typed. */
const TYPED_PREFIX = /^(\+55|0)/;
/** Either of those in any spelling, where an area code and a whole number follow it. */
const PREFIX_OF_WHOLE_NUMBER = /^((\+|00)?55|0)(?=[1-9]\d{9,10}$)/;

function patternFor(characters: string) {
  const [prefix = ''] = TYPED_PREFIX.exec(characters) ?? [];
  if (!prefix && characters.startsWith('+')) return FOREIGN_PATTERN;
  const isMobile = characters.length - prefix.length > LANDLINE_DIGITS;
  const national = isMobile ? MOBILE_PATTERN : LANDLINE_PATTERN;
  return prefix ? `${prefix.replace(/\d/g, '#')} ${national}` : national;
}

/**
 * A Brazilian landline or mobile, laid out as it is typed. The value is its digits, without `+55`.
 *
 * @example
 * validateText('4133333333', f.phoneBr());
 * // The field shows '(41) 3333-3333', and the value is '4133333333'.
 */
export const phoneBr = defineType('phoneBr', () => ({
  ...AS_TYPED,
  label: 'Phone',
  inputType: 'tel',
  inputMode: 'tel',
  autoComplete: 'tel',
  mask: nationalPhoneMask({ patternFor, prefix: PREFIX_OF_WHOLE_NUMBER, rule: isPhoneBr }),
  rules: [isPhoneBr],
}));

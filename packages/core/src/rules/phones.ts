import { causeOfPhone } from '../reading/phone.ts';
import { explained } from './explained.ts';
import { textRule, type Rule } from './rule.ts';

const LONGEST = 40;

/** Pasted numbers hold no-break spaces and typographic dashes. */
const withPlainSeparators = (text: string) =>
  text.replace(/\p{Zs}/gu, ' ').replace(/\p{Pd}/gu, '-');

/* @__NO_SIDE_EFFECTS__ */
function phoneRule(code: string, test: (text: string) => boolean, message: string): Rule {
  return explained(textRule(code, test, message), causeOfPhone);
}

const ANY_COUNTRY = /^(?:\(\+\d+\)|\+?(?=[\d( ]))(?:[\d ./-]|\([\d -]+\))*$/;

/**
 * Any country's number: 7 to 15 digits, with an optional `+`, usual separators and balanced brackets.
 *
 * @category People and places
 * @example
 * validate('555-01', [isPhone]);
 * // Enter a phone number of 7 to 15 digits
 */
export const isPhone: Rule = phoneRule(
  'isPhone',
  (text) =>
    text.length <= LONGEST &&
    ANY_COUNTRY.test(withPlainSeparators(text)) &&
    /^\d{7,15}$/.test(text.replace(/\D/g, '')) &&
    !causeOfPhone(text),
  'Enter a phone number of 7 to 15 digits',
);

const NORTH_AMERICAN = /^(?:\+?1[ .-]?)?(?:\([2-9]\d\d\)|[2-9]\d\d)[ .-]?[2-9]\d\d[ .-]?\d{4}$/;

/**
 * Ten digits, after an optional `+1`. Area code and exchange start with 2 to 9.
 *
 * @category People and places
 * @example
 * validate('555-0143', [isPhoneUs]);
 * // Enter a US phone number like (202) 555-0143
 */
export const isPhoneUs: Rule = phoneRule(
  'isPhoneUs',
  (text) => text.length <= LONGEST && NORTH_AMERICAN.test(withPlainSeparators(text)),
  'Enter a US phone number like (202) 555-0143',
);

const BRAZILIAN = /^(?:\+55 ?)?(?:\([1-9]{2}\)|[1-9]{2})[ .-]?(?:9 ?\d|[2-8])\d{3}[ .-]?\d{4}$/;

/**
 * An area code, and then a landline's eight digits or a mobile's nine, after an optional `+55`.
 *
 * @category People and places
 * @example
 * validate('3333-3333', [isPhoneBr]);
 * // Enter a Brazilian phone number like (11) 91234-5678
 */
export const isPhoneBr: Rule = phoneRule(
  'isPhoneBr',
  (text) => text.length <= LONGEST && BRAZILIAN.test(withPlainSeparators(text)),
  'Enter a Brazilian phone number like (11) 91234-5678',
);

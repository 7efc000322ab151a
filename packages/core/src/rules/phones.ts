import { causeOfPhone } from '../reading/phone.ts';
import { wholeText } from '../support/patterns.ts';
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

/** A country code in brackets, or else a plus at most. */
const START = /\(\+\d+\)|\+?(?=[\d( ])/;
/** Digits and separators, some of them in brackets. */
const GROUPS = /(?:[\d ./-]|\([\d -]+\))*/;
const ANY_COUNTRY = wholeText([START, GROUPS]);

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

const GAP = /[ .-]?/;
const LINE = /\d{4}/;

const US_COUNTRY_CODE = /(?:\+?1[ .-]?)?/;
const US_AREA_CODE = /\([2-9]\d\d\)|[2-9]\d\d/;
const US_EXCHANGE = /[2-9]\d\d/;
const NORTH_AMERICAN = wholeText([US_COUNTRY_CODE, US_AREA_CODE, GAP, US_EXCHANGE, GAP, LINE]);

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

const BR_COUNTRY_CODE = /(?:\+55 ?)?/;
const BR_AREA_CODE = /\([1-9]{2}\)|[1-9]{2}/;
/** A mobile's has a 9 before its four digits. */
const BR_EXCHANGE = /9 ?\d{4}|[2-8]\d{3}/;
const BRAZILIAN = wholeText([BR_COUNTRY_CODE, BR_AREA_CODE, GAP, BR_EXCHANGE, GAP, LINE]);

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

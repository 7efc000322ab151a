import { wholeText } from '../support/patterns.ts';
import { remember } from '../support/remember.ts';
import { textRule, type Rule } from './rule.ts';

/** Countries by the length of their IBANs: those of the ISO 13616 registry, and those that use the format outside it. */
const COUNTRIES: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'AX DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'AO CV GW LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI BL CF CG CM DJ FR GA GF GP GQ GR IT KM MC MF MG MQ MR NC PF PM RE SM TD TF WF YT',
  28: 'AL AZ BF BJ BY CI CY DO GT HN HU LB MA ML NE NI PL SN SV TG',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/** The length of a country's IBANs, by its code in capitals. */
export const ibanLength: (country: string) => number | undefined = remember((country: string) => {
  const found = Object.entries(COUNTRIES).find(([, codes]) => codes.split(' ').includes(country));
  return found && Number(found[0]);
});

const COUNTRY = /[a-z]{2}/;
/** 00, 01 and 99 can pass the sum, and are never issued. */
const CHECK_DIGITS = /(?!0[01]|99)\d\d/;
const ACCOUNT = /[a-z\d]{11,30}/;
const IBAN = wholeText([COUNTRY, CHECK_DIGITS, ACCOUNT], 'i');

function isAccountNumber(text: string) {
  const compact = text.replace(/[\s-]/g, '');
  if (!IBAN.test(compact)) return false;
  const iban = compact.toUpperCase();
  if (ibanLength(iban.slice(0, 2)) !== iban.length) return false;
  // ISO 7064: the country and the check digits go last, and A to Z count as 10 to 35.
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) =>
    String(Number.parseInt(letter, 36)),
  );
  return BigInt(digits) % 97n === 1n;
}

/**
 * Checks the checksum and the length for the country, in either case, with or without spaces.
 *
 * @category Money and dates
 * @example
 * validate('NO93 8601 1117 948', [isIban]);
 * // Check the IBAN, and enter it in full with its country code
 */
export const isIban: Rule = textRule(
  'isIban',
  isAccountNumber,
  'Check the IBAN, and enter it in full with its country code',
);

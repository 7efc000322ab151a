import { digitsIn, weightedSum } from './check-digits.ts';
import { explained } from './explained.ts';
import { textRule, type Rule } from './rule.ts';

/** A longer text is not searched for a cause. */
const LONGEST_EXPLAINED = 200;

/** A rule for a code that a spreadsheet takes for a quantity, which loses its first zero. */
/* @__NO_SIDE_EFFECTS__ */
function codeRule(code: string, test: (text: string) => boolean, message: string): Rule {
  return explained(textRule(code, test, message), (text) => {
    if (text.length > LONGEST_EXPLAINED) return undefined;
    if (/\p{L}/u.test(text)) return /\d/.test(text) ? 'words' : undefined;
    const digits = text.replace(/[.,]0$/, '').replace(/\D/g, '');
    return !digits.startsWith('0') && test(`0${digits}`) ? 'leadingZero' : undefined;
  });
}

const ZIP_CODE = /^\d{5}([ -]?\d{4})?$/;

/**
 * Five digits, or ZIP+4 with or without its hyphen.
 *
 * @category People and places
 * @example
 * validate('02134-1', [isZipCode]);
 * // Enter a ZIP code like 12345 or 12345-6789
 */
export const isZipCode: Rule = codeRule(
  'isZipCode',
  (text) => ZIP_CODE.test(text),
  'Enter a ZIP code like 12345 or 12345-6789',
);

const POSTAL_STATES =
  'AL AK AZ AR CA CO CT DE FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY ' +
  'DC AS GU MP PR VI FM MH PW AA AE AP';

/**
 * A postal code of a state, DC, a territory, an associated state or the armed forces, in either case.
 *
 * @category People and places
 * @example
 * validate('ZZ', [isStateUs]);
 * // Enter a two-letter state code, like NY
 */
export const isStateUs: Rule = textRule(
  'isStateUs',
  (text) => /^[a-z]{2}$/i.test(text) && POSTAL_STATES.includes(text.toUpperCase()),
  'Enter a two-letter state code, like NY',
);

/** The area, the group and the serial, with the same separator both times. */
const SSN = /^(?<area>\d{3})(?<separator>[ -]?)(?<group>\d\d)\k<separator>(?<serial>\d{4})$/;
const UNISSUED_AREA = /^(000|666|9)/;

function isIssuedSsn(text: string) {
  const { area, group, serial } = SSN.exec(text)?.groups ?? {};
  return !!area && !UNISSUED_AREA.test(area) && group !== '00' && serial !== '0000';
}

/**
 * Refuses what is never issued: area 000, 666 or 900 and up, group 00, and serial 0000.
 *
 * @category People and places
 * @example
 * validate('666-05-1120', [isSsn]);
 * // Enter a Social Security number of 9 digits
 */
export const isSsn: Rule = codeRule(
  'isSsn',
  isIssuedSsn,
  'Enter a Social Security number of 9 digits',
);

const CPF = /^\d{3}\.?\d{3}\.?\d{3}-?\d\d$/;

function hasCpfCheckDigits(digits: number[]) {
  const isRight = (count: number) =>
    ((weightedSum(digits.slice(0, count), (index) => count + 1 - index) * 10) % 11) % 10 ===
    digits[count];
  // Eleven of one digit pass the sum, and are nobody's number.
  return new Set(digits).size > 1 && isRight(9) && isRight(10);
}

/**
 * Brazil's taxpayer number, with its two check digits, punctuated or not.
 *
 * @category People and places
 * @example
 * validate('012.345.678-91', [isCpf]);
 * // Check the CPF, and enter all 11 digits
 */
export const isCpf: Rule = codeRule(
  'isCpf',
  (text) => CPF.test(text) && hasCpfCheckDigits(digitsIn(text)),
  'Check the CPF, and enter all 11 digits',
);

const CEP = /^\d\d\.?\d{3}-?\d{3}$/;

/**
 * Brazil's postcode: eight digits, punctuated or not.
 *
 * @category People and places
 * @example
 * validate('01310', [isCep]);
 * // Enter a CEP like 01310-100
 */
export const isCep: Rule = codeRule(
  'isCep',
  (text) => CEP.test(text),
  'Enter a CEP like 01310-100',
);

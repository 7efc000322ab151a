import { codeMask, type CodeKind } from '../../masks/pattern.ts';
import { isStateUs, isZipCode } from '../../rules/national.ts';
import { digitsOf, toPlain } from '../../text/plain.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { EXACT_CODE } from './shared/exact-code.ts';
import { codeOfState } from './shared/state-names.ts';

const WORD = /[a-z]+/gi;
const ENDS_IN_LABEL = /(zip|post|code)[a-z+4]*\W*$/i;
const NOTHING_OR_COUNTRY = /^\W*(USA?|United States[a-z ]*)?\W*$/i;
const UNBROKEN_OR_FIVE_AND_REST = /^\D*(\d+|\d{5}\D+\d+)?\D*$/;
const DIGITS_SPACES_AND_COMMAS = /^[\d ,]*$/;

/** A house number has five digits too, so in an address only its place tells the ZIP code. */
function standsAsZipCode(before: string, after: string) {
  const [last = '', second = ''] = (before.match(WORD) ?? []).reverse();
  const followsState =
    (last === last.toUpperCase() && isStateUs(last) === true) ||
    [last, second + last].some((name) => codeOfState(name.toUpperCase()));
  const isLabelled = ENDS_IN_LABEL.test(before);
  const isAlone = !before.trim();
  return (followsState || isLabelled || isAlone) && NOTHING_OR_COUNTRY.test(after);
}

/** Nine digits in other groups are a part of a phone number, or a Social Security number. */
const isGroupedAsZipCode = (code: string) =>
  UNBROKEN_OR_FIVE_AND_REST.test(code) ||
  (DIGITS_SPACES_AND_COMMAS.test(code) && digitsOf(code).length <= 5);

const ZIP_CODES: CodeKind = {
  find(text, byPattern) {
    const plain = toPlain(text);
    const reading = byPattern(plain);
    if (!reading?.code) return reading;
    const { code, omitted } = reading;
    const at = plain.lastIndexOf(code);
    const isInPlace =
      !omitted || standsAsZipCode(plain.slice(0, at), plain.slice(at + code.length));
    return isGroupedAsZipCode(code) && isInPlace ? reading : undefined;
  },
  // Five digits that are pasted after four are no ZIP+4.
  replaces: (pasted) => isZipCode(pasted) === true,
};

/**
 * A US ZIP code or ZIP+4, which it also finds in a pasted address. The value keeps the hyphen.
 *
 * @example
 * validateText('021341234', f.zipCode());
 * // The field shows '02134-1234', and the value is '02134-1234'.
 */
export const zipCode = defineType('zipCode', () => ({
  ...AS_TYPED,
  label: 'ZIP code',
  autoComplete: 'postal-code',
  mask: codeMask(['#####', '#####-####'], { ...EXACT_CODE, keepsSeparators: true }, ZIP_CODES).mask,
  rules: [isZipCode],
}));

import type { CodeKind } from '../../masks/pattern.ts';
import { isStateUs, isZipCode } from '../../rules/national.ts';
import { digitsOf, toPlain } from '../../text/plain.ts';
import { codeOfState } from './shared/state-names.ts';

/** A house number has five digits too, so in an address only its place tells the ZIP code. */
function standsAsZipCode(before: string, after: string) {
  const [last = '', second = ''] = (before.match(/[a-z]+/gi) ?? []).reverse();
  const followsState =
    (last === last.toUpperCase() && isStateUs(last) === true) ||
    [last, second + last].some((name) => codeOfState(name.toUpperCase()));
  const isLabelled = /(zip|post|code)[a-z+4]*\W*$/i.test(before);
  const isAlone = !before.trim();
  return (
    (followsState || isLabelled || isAlone) && /^\W*(USA?|United States[a-z ]*)?\W*$/i.test(after)
  );
}

export const ZIP_CODES: CodeKind = {
  find(text, byPattern) {
    const plain = toPlain(text);
    const reading = byPattern(plain);
    if (!reading?.code) return reading;
    const { code, omitted } = reading;
    // Nine digits in other groups are a part of a phone number, or a Social Security number.
    const isGroupedSo =
      /^\D*(\d+|\d{5}\D+\d+)?\D*$/.test(code) ||
      (/^[\d ,]*$/.test(code) && digitsOf(code).length <= 5);
    const at = plain.lastIndexOf(code);
    const isInPlace =
      !omitted || standsAsZipCode(plain.slice(0, at), plain.slice(at + code.length));
    return isGroupedSo && isInPlace ? reading : undefined;
  },
  // Five digits that are pasted after four are no ZIP+4.
  replaces: (pasted) => isZipCode(pasted) === true,
};

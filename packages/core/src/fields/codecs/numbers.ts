// An exact decimal string as a number. The point is moved in the string, so nothing is ever rounded.
import { isText } from '../../support/values.ts';
import { movePoint } from '../../text/move-point.ts';
import { CERTAIN_DIGITS, isExact, numberToText } from '../../text/number-text.ts';
import type { Codec, Decoding } from '../../validation/codec.ts';

const TOO_MANY_DIGITS = {
  failed: {
    code: 'maxDigits',
    message: `Use at most ${CERTAIN_DIGITS} digits`,
    params: { max: CERTAIN_DIGITS },
  },
};

/** Only a mask or a formatter that has replaced the type's can lead here. */
const NO_NUMBER = { failed: { code: 'undecodable', message: 'Enter a valid value' } };

/** A number holds a decimal if it is written back as the same. `most` bounds its size. */
function toNumber(decimal: string | undefined, most: number): Decoding {
  if (decimal === undefined) return NO_NUMBER;
  const value = Number(decimal);
  const isHeld =
    decimal.length <= CERTAIN_DIGITS ||
    (Math.abs(value) <= most && isExact(value) && numberToText(value) === decimal);
  return isHeld ? { value } : TOO_MANY_DIGITS;
}

const numberUpTo = (most: number): Codec => ({
  name: 'number',
  decode: (exact) => toNumber(movePoint(exact, 0), most),
  encode: (_given, untyped) => untyped,
  fix: `a number of up to ${CERTAIN_DIGITS} digits`,
});

export const AS_NUMBER: Codec = /* @__PURE__ */ numberUpTo(Infinity);

/** Past the safe integers, the next whole number is the same float. */
export const AS_INTEGER: Codec = /* @__PURE__ */ numberUpTo(Number.MAX_SAFE_INTEGER);

interface Scale {
  readonly name: string;
  /** The value is the exact string times ten to this power. */
  readonly power: number;
  /** The most decimals that the exact string may have. */
  readonly fractionDigits: number;
  readonly fix: string;
}

/** Digits with no point, but for zero, which is the same in any unit. */
const BARE_DIGITS = /^[+-]?0*[1-9]\d*$/;

/** A number in a smaller unit than the text's, as cents are. */
export const scaledNumber = ({ name, power, fractionDigits, fix }: Scale): Codec => ({
  name,
  decode: (exact) => toNumber(movePoint(exact, power), Number.MAX_SAFE_INTEGER),
  encode(given, untyped, { mask }) {
    if (untyped === undefined) return undefined;
    // '1990' may be either unit, and a guess would be valid and a hundred times off.
    if (isText(given)) return power && BARE_DIGITS.test(untyped.trim()) ? undefined : untyped;
    const exact = movePoint(untyped, -power);
    const decimals = exact?.split('.')[1]?.length ?? 0;
    // A fraction that has no room in the field, such as 19.9, was meant in the text's unit.
    if (!exact || (untyped.includes('.') && decimals > fractionDigits)) return undefined;
    return mask?.['~mask'].normalize(exact) ?? exact;
  },
  fix,
});

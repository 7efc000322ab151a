import { mayMatter } from '../reading/code.ts';
import { readPhone } from '../reading/phone.ts';
import type { CodeKind } from './pattern.ts';

/** The length of the longest number, with its separators. */
const LONGEST_LAID_OUT = 25;

/** What the masks of phones share. `isWhole` tells whether some digits are a valid number. */
export const phoneKind = (isWhole: (number: string) => boolean): CodeKind => ({
  find(text) {
    const reading = readPhone(text);
    if (reading.number === undefined) return undefined;
    const { number, omitted } = reading;
    // What was left out of a number that is not whole may well be the rest of it.
    const isDoubtful = mayMatter(omitted) && /\d/.test(number) && !isWhole(number);
    return isDoubtful ? undefined : { code: number, omitted };
  },
  isWhole,
  longest: LONGEST_LAID_OUT,
  replaces(pasted, rest) {
    if (!isWhole(pasted)) return false;
    // A country code or an area code may have been typed to go before it.
    if (pasted.startsWith('+')) return true;
    return !/^\+\d{0,3}$/.test(rest) && (pasted.startsWith('0') || !isWhole(rest + pasted));
  },
  // After a digit, an `x` is how an extension begins.
  forgivesSlip: (written) => !/\p{Nd}/u.test(written),
});

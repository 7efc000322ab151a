import { isStateUs } from '../rules/national.ts';
import type { Found } from './found.ts';

const WORD = String.raw`(?:\p{Lu}[\p{L}'’.-]{0,24}|\d{1,3}(?:st|nd|rd|th))`;
const KINDS =
  'Street St Avenue Ave Boulevard Blvd Road Rd Drive Dr Lane Ln Court Ct Place Pl Way Parkway Pkwy Highway Hwy Terrace Circle Square Sq Loop Trail Plaza';

// Each repetition is bounded, so that no text takes more than linear time.
const HOUSE_NUMBER = String.raw`(?<![\p{L}\d.,$-])\d{1,6}[A-Z]?`;
const KIND = String.raw`(?:${KINDS.replaceAll(' ', '|')})\b`;
const DIRECTION = String.raw`\.? (?:[NS][EW]?|[EW])\b`;
const UNIT = String.raw`\.?,? (?:(?:Apt|Suite|Ste|Unit)\.? |#)[\dA-Z-]{1,6}\b`;
const STREET = new RegExp(
  `${HOUSE_NUMBER} (?:${WORD} ){1,4}${KIND}(?:${DIRECTION})?(?:${UNIT})?`,
  'gu',
);

/** Room for a town, a state and a ZIP code. */
const LONGEST_TOWN = 120;

const TOWN = new RegExp(
  String.raw`^\.?,?\s${WORD}(?: ${WORD}){0,2},? ([A-Z]{2})\b(?: \d{5}(?:-\d{4})?\b)?`,
  'u',
);

/** US street addresses: a number, a capitalised name and a kind of street, with the town and state if they follow. */
export const findAddresses = (text: string): Found[] =>
  Array.from(text.matchAll(STREET), ({ index: start, 0: street }) => {
    const [town = '', state = ''] =
      TOWN.exec(text.slice(start + street.length, start + street.length + LONGEST_TOWN)) ?? [];
    const whole = isStateUs(state) ? street + town : street;
    return { start, end: start + whole.length, value: whole.replace(/\s+/g, ' ') };
  });

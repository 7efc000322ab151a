import type { Cause } from './message-params.ts';

export const CAUSES: Readonly<Record<Cause, string>> = {
  words: 'a word or symbol here cannot be read',
  fraction: 'a fraction must be written with decimals',
  currency: 'this is another currency',
  several: 'there is more than one value here',
  separator: 'the separator could mean thousands or decimals',
  sign: 'it is not clear whether this is negative',
  extension: 'an extension does not fit here',
  leadingZero: 'a zero may be missing at the start',
  calendar: 'the year is not one of the Gregorian calendar',
  order: 'the day and the month could be either way round',
  lookalike: 'a character here only looks like the usual one',
};

import { textFormatter, type Formatter } from './format.ts';

/**
 * Uses Unicode's default mapping, so the result is the same in every locale.
 *
 * @example
 * format('Kim', [lowercased]);
 * // 'kim'
 */
export const lowercased: Formatter = textFormatter((text) => text.toLowerCase());

/**
 * Uses Unicode's default mapping, which can lengthen text: `ß` becomes `SS`.
 *
 * @example
 * format('Straße', [uppercased]);
 * // 'STRASSE'
 */
export const uppercased: Formatter = textFormatter((text) => text.toUpperCase());

// Not after an apostrophe (it's). `CWT` leaves out Georgian, whose capitals never start a word.
const WORD_START = /(?<=^|[\s\p{Pd}\p{Ps}"“«¿¡])\p{CWT}/gu;

/**
 * Raises the first letter of each word and leaves the rest, so `McDonald` and `NASA` survive.
 *
 * @example
 * format('old McDonald', [capitalized]);
 * // 'Old McDonald'
 */
export const capitalized: Formatter = textFormatter((text) =>
  text.replace(WORD_START, (letter) => letter.toUpperCase()),
);

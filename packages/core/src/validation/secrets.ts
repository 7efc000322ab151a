// Judges whether a message that someone else has worded gives a secret away.
import { isList, isText } from '../support/values.ts';

/** A shorter stretch that two texts share is chance. */
const SHORTEST_QUOTE = 4;
/** A longer message is taken to quote something, unread. */
const LONGEST_MESSAGE = 500;

/** A character as JSON, HTML or a URL escapes it. */
const ESCAPE = /\\u\{?([\da-f]{4})\}?|&#x([\da-f]{1,4});|%([\da-f]{2})|&#(\d{1,5});/gi;
const QUOTATION_MARK = /["“”„«»「`]/;
const IN_SINGLE_QUOTES = /(?<!\p{L})['‘].+['’](?!\p{L})/iu;
/** The dots or stars that stand for the rest of a text. */
const ELISION = /…|\.{3}|[*•]{2}/;
/** How valibot names its input. A short number there is a length. */
const RECEIVED = /\breceived (?!\d{1,3}$)/iu;
const SIGNS_OF_A_QUOTE = [QUOTATION_MARK, IN_SINGLE_QUOTES, ELISION, RECEIVED];

const unescape = (text: string) =>
  text.replace(ESCAPE, (_escape, unit?: string, hex?: string, byte?: string, decimal?: string) =>
    String.fromCharCode(decimal ? Number(decimal) : Number.parseInt(unit ?? hex ?? byte ?? '', 16)),
  );

/** Marks go first, since sorting a long run of them takes quadratic time. */
const fold = (text: string) =>
  text
    .replace(/[\p{M}\uff9e\uff9f]/gu, '')
    .normalize('NFKD')
    .replace(/[\p{M}\s\\]/gu, '')
    .toLowerCase();

const lettersAndDigits = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '');

const reverse = (text: string) => Array.from(text).reverse().join('');

function sharesStretch(message: string, secret: string, length: number): boolean {
  const stretches = new Set<string>();
  for (let at = 0; at + length <= message.length; at++)
    stretches.add(message.slice(at, at + length));
  for (let at = 0; at + length <= secret.length; at++)
    if (stretches.has(secret.slice(at, at + length))) return true;
  return false;
}

const SHORTEST_ENCODED = 6;
const MIXED_KINDS = /\d[a-z]|[a-z]\d|[a-z][A-Z]/;
const NUMBER_WITH_UNIT = /^\d+[a-z]+$/;
const LONG_NUMBER = /^\d{8,}$/;
const BASE64_PADDING = /.=$/;

/** Base64, hex or a hash: a long word of ASCII that no language would spell so. */
const isEncoded = (word: string) =>
  (word.length >= SHORTEST_ENCODED && MIXED_KINDS.test(word) && !NUMBER_WITH_UNIT.test(word)) ||
  LONG_NUMBER.test(word) ||
  BASE64_PADDING.test(word);

function quotes(message: string, secret: string): boolean {
  const words = fold(`${message}\0${unescape(message)}`);
  const text = fold(secret);
  const bare = lettersAndDigits(text);
  const length = Math.min(text.length, SHORTEST_QUOTE);
  return (
    (length > 0 && sharesStretch(words + reverse(words), text, length)) ||
    sharesStretch(lettersAndDigits(words), bare, SHORTEST_QUOTE) ||
    // The last digits of a card, or the first letters of a password.
    (message.match(/[\p{L}\p{N}]+/gu) ?? [])
      .map(fold)
      .some((word) => word.length > 2 && (bare.startsWith(word) || bare.endsWith(word)))
  );
}

/** The texts and numbers in a value, and the ids that a record has as chosen. */
function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (isText(value)) return [value];
  if (typeof value === 'number' || typeof value === 'bigint') return [String(value)];
  if (!value || typeof value !== 'object' || seen.has(value)) return [];
  seen.add(value);
  return Object.entries(value).flatMap(([key, member]) =>
    member === true ? [key] : textsIn(member, seen),
  );
}

/** Whether a message may hold a part of a value: as it is, escaped, cut short or transformed. */
export const mayReveal = (message: string, value: unknown): boolean =>
  message.length > LONGEST_MESSAGE ||
  SIGNS_OF_A_QUOTE.some((sign) => sign.test(message)) ||
  (message.match(/[\w+/]+=*/g) ?? []).some(isEncoded) ||
  textsIn(value).some((secret) => quotes(message, secret));

const ALPHABETS = [
  '0123456789',
  'abcdefghijklmnopqrstuvwxyz',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~',
];

function otherCharacter(character: string): string {
  const alphabet = ALPHABETS.find((each) => each.includes(character));
  // Outside ASCII, the neighbour of a character is most likely of its kind.
  if (!alphabet) return String.fromCodePoint((character.codePointAt(0) ?? 0) ^ 1);
  return alphabet.charAt((alphabet.indexOf(character) + 1) % alphabet.length);
}

const decoyText = (text: string) => text.replace(/\S/gu, otherCharacter);

/** A value of the same shape and length, with another character of its kind in each place. */
export function decoyOf(value: unknown): unknown {
  if (isText(value)) return decoyText(value);
  if (typeof value === 'number') return Number(String(value).replace(/\d/g, otherCharacter));
  if (isList(value)) return value.map(decoyOf);
  if (value === false) return value;
  if (!value || typeof value !== 'object') return undefined;
  // A key that is `true` is a chosen id, and so a secret itself.
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) =>
      member === true ? [decoyText(key), true] : [key, decoyOf(member)],
    ),
  );
}

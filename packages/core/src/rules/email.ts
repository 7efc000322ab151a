import { hasLookalike } from '../reading/email.ts';
import { textRule, type Rule } from './rule.ts';

const LONGEST_ADDRESS = 254;
const LONGEST_LOCAL_PART = 64;

/** A letter, a mark or a digit of any script. */
const ALPHANUMERIC = String.raw`\p{L}\p{M}\p{N}`;
/** The signs that RFC 5322 allows outside quotes. */
const SIGNS = "!#$%&'*+/=?^_`{|}~-";
const ATOM = `[${ALPHANUMERIC}${SIGNS}]+`;
const LOCAL_PART = String.raw`(?=[^@]{1,${LONGEST_LOCAL_PART}}@)${ATOM}(?:\.${ATOM})*`;

/** No label starts or ends with a hyphen, and the last starts with a letter. */
const LABEL = `(?!-)[${ALPHANUMERIC}-]{1,63}(?<!-)`;
const LAST_LABEL = String.raw`\p{L}[${ALPHANUMERIC}-]{1,62}(?<!-)`;
const DOMAIN = String.raw`(?:${LABEL}\.)+${LAST_LABEL}`;

const ADDRESS = new RegExp(`^${LOCAL_PART}@${DOMAIN}$`, 'u');

/** The usual address, as `kim.lee@example.com`, which is spared Unicode's classes. They take four times as long. */
const PLAIN_ADDRESS = /^\w+(?:\.\w+)*@[a-z]+\.[a-z][a-z]+$/;

function isAddress(text: string): boolean {
  // No part of so short a text can be too long.
  if (text.length < LONGEST_LOCAL_PART && PLAIN_ADDRESS.test(text)) return true;
  return text.length <= LONGEST_ADDRESS && ADDRESS.test(text) && !hasLookalike(text);
}

/**
 * Accepts addresses in any script. It refuses quoted names, IP literals, hosts with no dot, and look-alike characters.
 *
 * @category People and places
 * @example
 * validate('kim@example', [isEmail]);
 * // Enter an email address like name@example.com
 */
export const isEmail: Rule = textRule(
  'isEmail',
  isAddress,
  'Enter an email address like name@example.com',
);

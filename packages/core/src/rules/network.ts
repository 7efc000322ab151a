import { anyOf, wholeText } from '../support/patterns.ts';
import { isList, isText } from '../support/values.ts';
import { textRule, type Rule } from './rule.ts';

/** 0 to 255, with no leading zero. */
const OCTET = /25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d/;
const DOT = /\./;
const IPV4 = wholeText([OCTET, DOT, OCTET, DOT, OCTET, DOT, OCTET]);

/**
 * Four numbers from 0 to 255. Leading zeros are refused, since some systems read them as octal.
 *
 * @category People and places
 * @example
 * validate('192.0.2.01', [isIPv4]);
 * // Enter an IP address like 192.0.2.1
 */
export const isIPv4: Rule = textRule(
  'isIPv4',
  (text) => IPV4.test(text),
  'Enter an IP address like 192.0.2.1',
);

/** The options of `isURLWith`. */
export interface URLOptions {
  /** `['http', 'https']` by default. Text may leave its scheme out if one of those two is listed. */
  schemes?: readonly string[] | undefined;
  /** Accepts hosts with no dot, names such as `printer.local`, and private addresses. */
  allowsLocal?: boolean | undefined;
}

// In `example.org:8080` the colon starts a port.
export const SCHEME: RegExp = /^([a-z][a-z\d+.-]*):(?!\d+(?:[/?#]|$))/i;
const NEEDS_HOST = /^(https?|wss?|ftp)$/;
const SCHEME_NAME = /^[a-z][a-z\d+.-]*$/i;
const NOT_IN_A_URL = /[\s\\\p{Cc}]/u;
/** Labels of up to 63 characters, none of which starts or ends with a hyphen. */
const LABELS = /^(?:(?!-)[\w-]{1,63}(?<!-)(?:\.|$))+$/;
const TOP_LEVEL_DOMAIN = /\.([a-z]{2,}|xn--[a-z\d-]+)$/;
const LOCAL_NAME = /^[^.]*$|\.(localhost|local|internal|lan|home\.arpa)$/;
const THIS_HOST = /^(0|127)\./;
const LINK_LOCAL = /^169\.254\./;
const PRIVATE_NETWORK = /^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\./;
const CARRIER_NAT = /^100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7])\./;
const PRIVATE_IPV4 = anyOf([THIS_HOST, LINK_LOCAL, PRIVATE_NETWORK, CARRIER_NAT]);
/** The range 2000::/3, in brackets. */
const GLOBAL_IPV6 = /^\[[23][\da-f]{3}:/;
// Punycode takes quadratic time, and no real host is this long.
const LONGEST_AUTHORITY = 260;

function parseHost(authority: string): string | undefined {
  try {
    return new URL(`https://${authority}`).hostname.replace(/\.$/, '');
  } catch {
    return undefined;
  }
}

function isHostAllowed(authority: string, { allowsLocal }: { allowsLocal: boolean }): boolean {
  // With a user name, `bank.example@evil.example` would pass, and so would an email address.
  const host =
    authority.length <= LONGEST_AUTHORITY && !authority.includes('@') && parseHost(authority);
  if (!host) return false;
  if (host.startsWith('[')) return allowsLocal || GLOBAL_IPV6.test(host);
  // The parser reads `3.14` as the address 3.0.0.14.
  if (IPV4.test(host))
    return authority.split(':')[0] === host && (allowsLocal || !PRIVATE_IPV4.test(host));
  if (!LABELS.test(host)) return false;
  return LOCAL_NAME.test(host) ? allowsLocal : TOP_LEVEL_DOMAIN.test(host);
}

/**
 * `isURL` for other schemes, or for local hosts. It checks what was typed, and is no guard for a server's requests.
 *
 * @category People and places
 * @example
 * validate('ftp://printer.local', [isURLWith({ allowsLocal: true })]);
 * // Enter an address like https://example.com
 */
/* @__NO_SIDE_EFFECTS__ */
export function isURLWith(options: URLOptions = {}): Rule {
  const { schemes: given = ['http', 'https'], allowsLocal = false } = options;
  if (
    isText(options) ||
    !isList(given) ||
    !given.length ||
    !given.every((scheme) => SCHEME_NAME.test(scheme))
  ) {
    throw new TypeError(
      "Call isURLWith with schemes that have no colon, as in isURLWith({ schemes: ['https'] }).",
    );
  }
  const schemes = given.map((scheme) => scheme.toLowerCase());
  const isWeb = schemes.some((scheme) => /^https?$/.test(scheme));

  const test = (text: string) => {
    if (NOT_IN_A_URL.test(text)) return false;
    const listed = schemes.find(
      (each) => text.slice(0, each.length + 1).toLowerCase() === `${each}:`,
    );
    if (!listed && (!isWeb || SCHEME.test(text))) return false;
    const rest = listed ? text.slice(listed.length + 1) : `//${text}`;
    if (!rest.startsWith('//')) return !!rest && !NEEDS_HOST.test(listed ?? '');
    return isHostAllowed(rest.slice(2).split(/[/?#]/, 1)[0] ?? '', { allowsLocal });
  };
  const example = `${schemes.includes('https') ? 'https' : schemes[0]}://example.com`;
  return textRule('isURL', test, `Enter an address like ${example}`, { schemes });
}

/**
 * A public http or https address, in any script. The scheme may be left out.
 *
 * @category People and places
 * @example
 * validate('localhost:3000', [isURL]);
 * // Enter an address like https://example.com
 */
export const isURL: Rule = isURLWith();

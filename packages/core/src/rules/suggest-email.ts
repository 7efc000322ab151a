import { isText } from '../support/values.ts';
import { defineRule, warning, type Rule } from './rule.ts';

// Only long names: one slip away from a short one, such as aol or live, there is often a real company.
const PROVIDERS = [
  'gmail',
  'googlemail',
  'hotmail',
  'outlook',
  'yahoo',
  'icloud',
  'protonmail',
  'fastmail',
  'yandex',
  'comcast',
  'verizon',
];
const REAL_LOOKALIKES = ['mail', 'email', 'ymail', 'qmail', 'xmail', 'zmail', 'cloud'];
// The rest have national domains too, such as hotmail.co.uk and yahoo.ca.
const ONLY_COM = ['gmail', 'googlemail', 'icloud'];
// None of these is a top-level domain.
const MISTYPED_ENDINGS = [
  { slip: /\.(con|cmo|ocm|vom|xom|cpm|cim|clm|comm|coom|ccom|conm|comn)$/, ending: '.com' },
  { slip: /\.(nte|ent|ner|nett)$/, ending: '.net' },
  { slip: /\.(ogr|rog|orh|orf|orgg)$/, ending: '.org' },
];
/** As `com`, `ca` and `co.uk`. */
const SHORT_ENDING = /^(com?\.)?[a-z]{1,3}$/;
const USER_AND_DOMAIN = /^([^@]{1,64}@)([^@]{1,190})$/;

/** One letter added, dropped or changed, or two swapped. */
function isOneSlipFrom(typed: string, meant: string): boolean {
  let at = 0;
  while (at < meant.length && typed[at] === meant[at]) at++;
  const a = typed.slice(at);
  const b = meant.slice(at);
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return a !== b && (a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || isSwap);
}

function correctDomain(typed: string): string {
  const domain = MISTYPED_ENDINGS.reduce(
    (text, { slip, ending }) => text.replace(slip, ending),
    typed,
  );
  const [name = '', ...rest] = domain.split('.');
  const provider = PROVIDERS.find(
    (each) => each === name || (isOneSlipFrom(name, each) && !REAL_LOOKALIKES.includes(name)),
  );
  const ending = rest.join('.');
  // Anything longer is a host at someone else's domain, such as gmai.example.org.
  if (!provider || !SHORT_ENDING.test(ending)) return domain;
  const meansCom = ONLY_COM.includes(provider)
    ? isOneSlipFrom(ending, 'com')
    : /^(c|cm|om)$/.test(ending);
  return `${provider}.${meansCom ? 'com' : ending}`;
}

function suggestionFor(text: string): string | undefined {
  const [, user, typed] = USER_AND_DOMAIN.exec(text) ?? [];
  const domain = typed?.toLowerCase();
  const corrected = domain && correctDomain(domain);
  return corrected === domain ? undefined : `${user}${corrected}`;
}

/**
 * A warning for a slip in a well-known domain. The corrected address is its `params.suggestion`.
 *
 * @category People and places
 * @example
 * validate('kim@gmial.com', [suggestEmail]);
 * // Did you mean kim@gmail.com?
 */
export const suggestEmail: Rule = warning(
  defineRule('suggestEmail', (text: string) => !suggestionFor(text), {
    params: (text) => ({ suggestion: suggestionFor(text) ?? text }),
    message: ({ suggestion }) => `Did you mean ${suggestion}?`,
    accepts: isText,
  }),
);

import type { Cause } from '../support/message-params.ts';
import { unquoted } from '../text/plain.ts';

/** An address has 254 characters at most. The rest is room for a name or a subject. */
const LONGEST = 2000;

/** Other ways to draw the same letters: ligatures, full and half width, and mathematical type. */
const SAME_LETTERS = /[Ĳĳ\ufb00-\ufb06\ufe50-\ufe6b\uff01-\uffdc\u{1d400}-\u{1d7ff}]+/gu;

function fromLink(link: string): string {
  const [address = '', headers = ''] = link.split('?', 2);
  // Further addresses would be dropped with the subject.
  if (/(^|&)(to|b?cc)=/i.test(headers)) return link;
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** `Maya Roth <maya@example.net>`, unless the name is another address. */
function withoutName(text: string): string {
  const [, name = '', address] = /^([^<>[\]]*)[<[]([^<>[\]]+)[>\]]$/.exec(text) ?? [];
  if (!address) return text.replace(/^\(([^()]+)\)$/, '$1');
  const isSameAgain =
    unquoted(name).toLowerCase() === address.replace(/^mailto:/i, '').toLowerCase();
  return name.includes('@') && !isSameAgain ? text : address.trim();
}

/** The plain address in a text, as mail programs, links and keyboards give it. Any other text stays as it is. */
export function readEmail(text: string): string {
  if (text.length > LONGEST || /^[\w.+@-]*[a-z]$/i.test(text)) return text;
  const plain = text
    .normalize()
    .replace(SAME_LETTERS, (letters) => letters.normalize('NFKC'))
    .replace(/[’‘ʼ]/g, "'")
    .replace(/[‐‑−]|(?<=[a-z\d])[ーｰ]/gi, '-')
    .replaceAll('。', '.')
    // Made small by the default mapping, it would keep its dot as a mark of its own.
    .replaceAll('İ', 'I');
  const bare = withoutName(unquoted(plain.replace(/(?<![\s.,;])[\s.,;]+$/, '')))
    .replace(/^(?!mailto)[\p{L} -]{1,20}: +/iu, '')
    .replace(/^mailto:(.*)/i, (_link, rest: string) => fromLink(rest).trim());
  return /^[^\s@]+@[^\s@.]+\.[^\s@]+$/.test(bare) ? bare : text;
}

// Thai, Lao and Armenian each have an everyday letter that Unicode counts as a compatibility form.
const EVERYDAY_FORMS = /[\u0e33\u0eb3\u0587]/g;

/** What draws nothing, small capitals and the like, a mark with no letter to sit on, and stars that hide letters. */
const DISGUISES = /\*\*|[\p{DI}\p{Me}ɡʼ\u1d00-\u1dbf]|(?<![\p{L}\p{M}])\p{M}/u;

/** Latin, Greek and Cyrillic share the shapes of many letters, and no word mixes them. */
const MIXED_SCRIPTS =
  /\p{sc=Latn}\p{M}*[\p{sc=Cyrl}\p{sc=Grek}]|[\p{sc=Cyrl}\p{sc=Grek}]\p{M}*\p{sc=Latn}/u;

/** No top-level domain mixes scripts, so the rest is the next word of a sentence that has no spaces. */
const RUNS_ON = /\.[a-z]+(?!\p{sc=Latn})\p{L}[^.]*$/iu;

/** Whether an address holds a character that only looks like the one that mail would need. */
export function hasLookalike(address: string): boolean {
  const usual = address.replace(EVERYDAY_FORMS, '');
  return (
    usual.normalize('NFKC') !== usual.normalize() ||
    DISGUISES.test(address) ||
    MIXED_SCRIPTS.test(address) ||
    RUNS_ON.test(address.slice(address.indexOf('@')))
  );
}

export function causeOfEmail(text: string): Cause | undefined {
  if (text.length > LONGEST) return undefined;
  if (/@[^@]*[\s,;][^@]*@/.test(text)) return 'several';
  return hasLookalike(text) ? 'lookalike' : undefined;
}

import type { Cause } from '../support/message-params.ts';
import { anyOf } from '../support/patterns.ts';
import { unquoted } from '../text/plain.ts';

/** An address has 254 characters at most. The rest is room for a name or a subject. */
const LONGEST = 2000;

/** Other ways to draw the same letters: ligatures, full and half width, and mathematical type. */
const SAME_LETTERS = /[Ĳĳ\ufb00-\ufb06\ufe50-\ufe6b\uff01-\uffdc\u{1d400}-\u{1d7ff}]+/gu;

const ALREADY_PLAIN = /^[\w.+@-]*[a-z]$/i;
/** A name, and then an address in angle or square brackets. */
const NAME_AND_ADDRESS = /^([^<>[\]]*)[<[]([^<>[\]]+)[>\]]$/;
const IN_ROUND_BRACKETS = /^\(([^()]+)\)$/;
/** After Latin letters, the long vowel mark is a Japanese IME's hyphen. */
const OTHER_HYPHENS = /[‐‑−]|(?<=[a-z\d])[ーｰ]/gi;
const TRAILING_PUNCTUATION = /(?<![\s.,;])[\s.,;]+$/;
/** As `Email: `. */
const LABEL = /^(?!mailto)[\p{L} -]{1,20}: +/iu;
const SHAPE_OF_ADDRESS = /^[^\s@]+@[^\s@.]+\.[^\s@]+$/;
const TWO_ADDRESSES = /@[^@]*[\s,;][^@]*@/;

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
  const [, name = '', address] = NAME_AND_ADDRESS.exec(text) ?? [];
  if (!address) return text.replace(IN_ROUND_BRACKETS, '$1');
  const isSameAgain =
    unquoted(name).toLowerCase() === address.replace(/^mailto:/i, '').toLowerCase();
  return name.includes('@') && !isSameAgain ? text : address.trim();
}

/** The plain address in a text, as mail programs, links and keyboards give it. Any other text stays as it is. */
export function readEmail(text: string): string {
  if (text.length > LONGEST || ALREADY_PLAIN.test(text)) return text;
  const plain = text
    .normalize()
    .replace(SAME_LETTERS, (letters) => letters.normalize('NFKC'))
    .replace(/[’‘ʼ]/g, "'")
    .replace(OTHER_HYPHENS, '-')
    .replaceAll('。', '.')
    // Made small by the default mapping, it would keep its dot as a mark of its own.
    .replaceAll('İ', 'I');
  const bare = withoutName(unquoted(plain.replace(TRAILING_PUNCTUATION, '')))
    .replace(LABEL, '')
    .replace(/^mailto:(.*)/i, (_link, rest: string) => fromLink(rest).trim());
  return SHAPE_OF_ADDRESS.test(bare) ? bare : text;
}

// Thai, Lao and Armenian each have an everyday letter that Unicode counts as a compatibility form.
const EVERYDAY_FORMS = /[\u0e33\u0eb3\u0587]/g;

const STARS_FOR_LETTERS = /\*\*/;
const UNSEEN_OR_ENCLOSING = /[\p{DI}\p{Me}]/u;
/** Small capitals and the like. */
const PHONETIC_LETTER = /[ɡʼ\u1d00-\u1dbf]/;
const MARK_WITHOUT_LETTER = /(?<![\p{L}\p{M}])\p{M}/u;
const DISGUISES = anyOf(
  [STARS_FOR_LETTERS, UNSEEN_OR_ENCLOSING, PHONETIC_LETTER, MARK_WITHOUT_LETTER],
  'u',
);

const LATIN_THEN_OTHER = /\p{sc=Latn}\p{M}*[\p{sc=Cyrl}\p{sc=Grek}]/u;
const OTHER_THEN_LATIN = /[\p{sc=Cyrl}\p{sc=Grek}]\p{M}*\p{sc=Latn}/u;
/** Latin, Greek and Cyrillic share the shapes of many letters, and no word mixes them. */
const MIXED_SCRIPTS = anyOf([LATIN_THEN_OTHER, OTHER_THEN_LATIN], 'u');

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
  if (TWO_ADDRESSES.test(text)) return 'several';
  return hasLookalike(text) ? 'lookalike' : undefined;
}

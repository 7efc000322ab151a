import type { Cause } from '../support/message-params.ts';
import { BREAK, digitsOf, splitAtDigits, toPlain, unquoted } from '../text/plain.ts';
import type { Omission } from './code.ts';

/** The one phone number in a text, or else why there is none, if that is known. */
type PhoneReading =
  | {
      /** The digits to dial, after a plus if there is one. */
      readonly number: string;
      /** The number with its separators. */
      readonly written: string;
      readonly omitted: Omission | undefined;
    }
  | { readonly number?: undefined; readonly cause?: Cause | undefined };

const LONGEST = 200;

/** Kinds of line, in the words that stand beside a number with no colon. */
const ANY_PHONE = 't[eé]l(?:[eé](?:ph|f)on[eo]?)?|tlf|ph(?:one)?|fone?|тел(?:ефон)?|電話|电话|전화';
const MOBILE = 'mob(?:ile?)?|m[oó]vil|cell?(?:ular)?|handy|gsm|моб|携帯|手机';
const OTHER_LINE = 'fax|home|work|office|whatsapp';
const LINE = `(?:${ANY_PHONE}|${MOBILE}|${OTHER_LINE})`;

const WORDS_AND_COLON = String.raw`[\p{L}\p{M} .'/-]+[:#]`;
const WORDS_IN_BRACKETS = String.raw`\([\p{L}\p{M} .]+\)`;
const PHONE_SIGN = '[☎✆℡📞📱]';

const LEADING_LABEL = new RegExp(
  String.raw`^(?:${WORDS_AND_COLON}|${WORDS_IN_BRACKETS}|${LINE}\.?|${PHONE_SIGN})[ :/]*$`,
  'iu',
);

const TRAILING_LABEL = new RegExp(`^(?: *${WORDS_IN_BRACKETS}|[ ,-]+${LINE})$`, 'iu');

/** Around a number it says nothing, unless it stands for hidden digits. */
const PUNCTUATION = /^(?:(?![*?•…_])[\s\p{P}<>↵])*$/u;

const COUNTRY_CODE = /^\+(?:[17]|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|\d{3})/;

/**
 * Where a zero is no prefix for calls from inside the country: in Italy, say, it is a part of the
 * number, and in North America a mistake.
 */
const KEEPS_ZERO = /^\+(?:[17]|0\d*|39|378|22[59]|24[12])$/;

/** Where a few do, so that only `(0)` is taken for a spare one. */
const MAY_KEEP_ZERO = /^\+(?:22[67]|247|26[78]|501|67[69]|687|853|992)$/;

function withoutTrunkPrefix(written: string): string {
  const isInternational = /^[( ]*\+/.test(written);
  // `00` is not the way out of every country, so only brackets tell that a zero after it is spare.
  if (!isInternational && !/^[( ]*00[^(]*\( ?0/.test(written)) return digitsOf(written);
  const exit = isInternational ? '+' : '00';
  const number = `+${digitsOf(written).slice(isInternational ? 0 : 2)}`;
  const [code = number] = COUNTRY_CODE.exec(number) ?? [];
  const trunk = code === '+36' ? /^06?/ : /^0(?!0)/;
  const national = number.slice(code.length);
  const keepsZero = KEEPS_ZERO.test(code) || (MAY_KEEP_ZERO.test(code) && !written.includes('(0)'));
  return exit + code.slice(1) + (keepsZero ? national : national.replace(trunk, ''));
}

const SHORTEST_LOCAL_NUMBER = 7;
/** With fewer digits before it, the rest is no extension of a number. */
const SHORTEST_BEFORE_EXTENSION = 6;
const LONGEST_EXTENSION = 6;

const USUAL_GAP = /^[ .()-]+$/;
/** A mark that may stand in a number, or between two. */
const DOUBTFUL_GAP = /^[ ()]*[,/_·・•][ ()]*$/;

/** After this many digits, such a mark ends the number. */
function digitsBeforeEnd(gap: string, { isInternational }: { isInternational: boolean }) {
  if (gap.includes(',')) return 5;
  return isInternational ? 10 : 8;
}

/** Where the number ends, and an extension or another number begins. */
function findEnd(body: string, kind: { isInternational: boolean }): number {
  const gaps = [...body.matchAll(/\D+/g)];
  const end = gaps.find(({ 0: gap, index }, position) => {
    const count = digitsOf(body.slice(0, index)).length;
    if (USUAL_GAP.test(gap))
      return (
        gap.endsWith('(') &&
        count >= SHORTEST_LOCAL_NUMBER &&
        !body.startsWith('0)', index + gap.length)
      );
    if (!DOUBTFUL_GAP.test(gap)) return true;
    // Such a mark follows an area code, or stands between all the groups.
    const previous = gaps[position - 1];
    if (previous?.[0] === gap && index - previous.index - gap.length <= 3) return false;
    return count >= digitsBeforeEnd(gap, kind);
  });
  return end?.index ?? body.length;
}

const LINK = /^<?(?:tel|callto|sms):(\S.*)/i;

const decoded = (address: string) =>
  address.replace(/%(2[0B89D])/gi, (_escape, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );

const NO_LETTERS = /^\P{L}*$/u;
/** Words after a space, with one capital at most. */
const PROSE = /^[,.]? \P{Lu}*\p{Lu}?\P{Lu}*$/u;

/** What stands before a number: nothing but punctuation, a label, or other words. */
function readBefore(words: string): Omission | undefined {
  if (PUNCTUATION.test(words)) return undefined;
  return LEADING_LABEL.test(words) ? 'label' : 'words';
}

/** What stands after a number: nothing but punctuation, a label, or other words. */
function readAfter(after: string) {
  if (PUNCTUATION.test(after)) return undefined;
  const rest = after.replace(/^\)/, '').replace(/[.,;]$/, '');
  if (TRAILING_LABEL.test(rest)) return 'label';
  // Letters that touch the digits, and capitals, may be dialled: `1-800-FLOWERS`.
  return NO_LETTERS.test(rest) || PROSE.test(rest) ? 'words' : 'unread';
}

/** Reads a phone number as its writer meant it, however it came: typed, pasted, filled in or posted. */
export function readPhone(text: string): PhoneReading {
  if (text.length > LONGEST) return {};
  const plain = unquoted(toPlain(text)).replace(LINK, (_link, address: string) => decoded(address));
  const { before, body, after } = splitAtDigits(plain);
  const [lead = ''] = /\(? ?\+? ?\(?$/.exec(before.replace(/ +/g, ' ')) ?? [];
  const words = before.replace(/[ (+]*$/, '').replace(/^[<.,/)-]+|[↵\s]+$/g, '');
  const hasLabel = LEADING_LABEL.test(words);
  const touchesDigits = /[a-z]$/i.test(before);
  // A plus that is apart from the digits may be theirs all the same.
  if (body && words.includes('+')) return { cause: 'words' };
  if (body && words && !hasLabel && touchesDigits) return { cause: 'words' };
  // In `Room 214, 555-0129` the first digits belong to the word.
  if (/\p{L}/u.test(words) && !hasLabel && /^\d+, /.test(body)) return { cause: 'several' };
  // A spreadsheet has taken it for a quantity.
  if (/^\d{7,}[.,]0+$/.test(body)) return { cause: 'words' };

  const end = findEnd(body, { isInternational: lead.includes('+') || body.startsWith('00') });
  const figures = body.slice(0, end);
  const rest = body.slice(end);
  const isUnclosed = (lead + figures).split('(').length > figures.split(')').length;
  const written =
    (lead + figures).trim() + (isUnclosed && (rest || after).startsWith(')') ? ')' : '');
  const number = withoutTrunkPrefix(written);
  if (rest) {
    if (digitsOf(figures).length < SHORTEST_BEFORE_EXTENSION)
      return { cause: BREAK.test(rest) ? 'several' : 'words' };
    const isExtension =
      digitsOf(rest).length <= LONGEST_EXTENSION && !BREAK.test(rest) && !/^ ?\//.test(rest);
    return isExtension ? { number, written, omitted: 'extension' } : { cause: 'several' };
  }
  const trailing = readAfter(after);
  if (trailing === 'unread') return { cause: 'words' };
  const leading = readBefore(words);
  return { number, written, omitted: trailing === 'words' ? trailing : (leading ?? trailing) };
}

/** Why a text is not just one phone number, if that is so. */
export function causeOfPhone(text: string): Cause | undefined {
  if (!/\p{Nd}/u.test(text)) return undefined;
  const reading = readPhone(text);
  if (reading.number === undefined) return reading.cause;
  return reading.omitted === 'label' ? undefined : reading.omitted;
}

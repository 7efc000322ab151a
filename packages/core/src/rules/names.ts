import { anyOf, sequence } from '../support/patterns.ts';
import { textRule, type Rule } from './rule.ts';

const LETTERS_AND_SPACES = String.raw`\p{L}\p{M}\p{Join_Control}\p{Zs}`;
const DASHES = String.raw`\p{Pd}＝`;
const POINTS_AND_COMMAS = '.,．，،';
const APOSTROPHES = "'‘’′＇`´";
const MIDDLE_DOTS = '·・･‧•';
/** The Hebrew geresh and gershayim, the Tibetan tsheg and the Ethiopic word space. */
const SIGNS_OF_SCRIPTS = '׳״་፡';
const NOT_IN_A_NAME = new RegExp(
  `[^${LETTERS_AND_SPACES}${DASHES}${POINTS_AND_COMMAS}${APOSTROPHES}${MIDDLE_DOTS}${SIGNS_OF_SCRIPTS}]`,
  'u',
);
// A Hangul filler is a letter that draws nothing.
const VISIBLE_LETTER = /(?!\p{DI})\p{L}/u;

const OF_UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;
// A mark of these scripts must not start a match, or each in a long run would be tried in turn.
const NOT_AT_A_MARK = /(?!\p{M})/u;
const NEXT_LETTER = /\p{M}*\p{L}/u;
const WRITTEN_WITHOUT_SPACES = sequence([NOT_AT_A_MARK, OF_UNSPACED_SCRIPT, NEXT_LETTER], 'u');

// Son, daughter, wife, husband, father, mother, baby or care of, and the Malay words for child of.
const KINSHIP = /^(?:[sdwhfmbc]\/o|a\/[lpk])(?:[.:]|$)/i;
// The Malaysian sign for "also known as", as in `Lim Mei Ling @ Mary Lim`.
const ALIAS = '@';
const DOMAIN = /\.\p{L}{2}/u;
const IN_BRACKETS = /\([^()]+\)|（[^（）]+）/;
const IN_QUOTES = /["“„«][^"“”„«»]+["”“»]/;
// A nickname or a birth name, as in `Robert "Bob" Smith` and `Ana Roth (née Lee)`.
const ASIDE = anyOf([IN_BRACKETS, IN_QUOTES], 'gu');

const hasLetter = (text: string) => VISIBLE_LETTER.test(text);

/** The words of a name, without the signs that are right only between two of its parts. */
function wordsOf(text: string): string[] {
  const opened = text.replace(ASIDE, (aside) => {
    const inside = aside.slice(1, -1);
    return hasLetter(inside) ? ` ${inside} ` : aside;
  });
  const words = opened
    .replace(/ ?\/ ?/g, '/')
    .split(/\p{Zs}+/u)
    .filter(Boolean);
  const isName = (word = '') => hasLetter(word) && !KINSHIP.test(word);
  return words.map((word, index) => {
    const isAlias = word === ALIAS && !DOMAIN.test(words[index + 1] ?? '');
    const rest = isAlias ? '' : word.replace(KINSHIP, '');
    const isLink = rest !== word && isName(words[index - 1]) && isName(rest || words[index + 1]);
    return isLink ? rest : word;
  });
}

function looksLikeName(text: string): boolean {
  if (!NOT_IN_A_NAME.test(text)) return hasLetter(text);
  // An aside alone, such as `(none)`, is no name.
  return hasLetter(text.replace(ASIDE, '')) && !NOT_IN_A_NAME.test(wordsOf(text).join(' '));
}

/**
 * Accepts a name in any script, of one letter or more. It refuses digits and symbols, but for those of `d/o` and of a nickname.
 *
 * @category People and places
 * @example
 * validate('R2D2', [isName]);
 * // Enter a name using letters, without digits or symbols
 */
export const isName: Rule = textRule(
  'isName',
  looksLikeName,
  'Enter a name using letters, without digits or symbols',
);

/**
 * Two names or more, or one run in a script that has no spaces. Some people have one name: prefer `isName`.
 *
 * @category People and places
 * @example
 * validate('Kim', [isFullName]);
 * // Enter a full name, without digits or symbols
 */
export const isFullName: Rule = textRule(
  'isFullName',
  (text) =>
    looksLikeName(text) &&
    (text.split(/[\p{Zs}፡]/u).filter(hasLetter).length > 1 || WRITTEN_WITHOUT_SPACES.test(text)),
  'Enter a full name, without digits or symbols',
);

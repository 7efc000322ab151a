import type { CodeKind } from '../../../masks/pattern.ts';
import type { Rule } from '../../../rules/rule.ts';
import { BREAK } from '../../../text/plain.ts';

const FOUR_BEFORE_MORE = /.{4}(?!$)/g;

/** Groups a pattern's tokens as cards and IBANs are printed. */
export const inFours = (tokens: string): string => tokens.replace(FOUR_BEFORE_MORE, '$& ');

/** A number with check digits may be read across lines, since two that were joined would fail. */
export const checkedBy = (rule: Rule): CodeKind => ({
  find: (text, byPattern) => byPattern(text.split(BREAK).join(' ')),
  isWhole: (characters) => rule(characters) === true,
  replaces: (pasted, rest) => rule(pasted) === true && rule(rest + pasted) !== true,
});

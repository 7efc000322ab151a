import type { Mask } from '../../../masks/mask.ts';
import { codeMask } from '../../../masks/pattern.ts';
import { phoneKind } from '../../../masks/phone-kind.ts';
import type { Rule } from '../../../rules/rule.ts';
import { EXACT_CODE } from './exact-code.ts';

/** A plus, and the fifteen digits that any number has at most. */
export const FOREIGN_PATTERN = '+###############';

interface NationalPhone {
  /** The pattern for the digits entered so far, and their plus. */
  patternFor: (characters: string) => string;
  /** What is dropped from a whole number, such as the country's own code. */
  prefix: RegExp;
  /** Tells a whole number of the country. */
  rule: Rule;
}

/**
 * Another country's number keeps its plus, and one that is too long is refused whole: cut to size,
 * either could pass for a local one.
 */
export function nationalPhoneMask({ patternFor, prefix, rule }: NationalPhone): Mask {
  const { mask } = codeMask(
    patternFor,
    { ...EXACT_CODE, tokens: { '+': /\+/ }, clean: (characters) => characters.replace(prefix, '') },
    phoneKind((number) => rule(number) === true),
  );
  return mask;
}

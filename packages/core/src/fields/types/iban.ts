import { uppercased } from '../../formatters/case.ts';
import { codeMask } from '../../masks/pattern.ts';
import { ibanLength, isIban } from '../../rules/iban.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { checkedBy, inFours } from './shared/checked-code.ts';

const MOST_CHARACTERS = 34;
/** The most characters, and the spaces between their groups. */
const LONGEST_TEXT = 42;
const LEADING_LABEL = /^IBAN/;

function patternFor(characters: string) {
  const country = characters.slice(0, 2);
  return inFours('AA##'.padEnd(ibanLength(country) ?? MOST_CHARACTERS, '*'));
}

const withoutLabel = (characters: string) => characters.replace(LEADING_LABEL, '');

/**
 * A bank account's IBAN, in groups of four up to its country's length. The value has no spaces.
 *
 * @example
 * validateText('de89370400440532013000', f.iban());
 * // The field shows 'DE89 3704 0044 0532 0130 00', and the value is 'DE89370400440532013000'.
 */
export const iban = defineType('iban', () => ({
  ...AS_TYPED,
  label: 'IBAN',
  placeholder: 'AA00 0000 0000 0000',
  autoComplete: 'off',
  autoCapitalize: 'characters',
  mask: codeMask(
    patternFor,
    { transform: uppercased, clean: withoutLabel, rules: [] },
    { ...checkedBy(isIban), longest: LONGEST_TEXT },
  ).mask,
  rules: [isIban],
  sensitive: true,
}));

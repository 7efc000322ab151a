import { codeMask, type CodeKind } from '../../masks/pattern.ts';
import { isCvc } from '../../rules/cards.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { EXACT_CODE } from './shared/exact-code.ts';

// Three digits that are pasted after one are no code of four.
const SECURITY_CODES: CodeKind = { replaces: (pasted) => isCvc(pasted) === true };

/**
 * A card's security code, of three digits or four.
 *
 * @example
 * validateText('012', f.cvc());
 * // The field shows '012', and the value is '012'.
 */
export const cvc = defineType('cvc', () => ({
  ...AS_TYPED,
  label: 'Security code',
  autoComplete: 'cc-csc',
  mask: codeMask(['###', '####'], EXACT_CODE, SECURITY_CODES).mask,
  rules: [isCvc],
  sensitive: true,
}));

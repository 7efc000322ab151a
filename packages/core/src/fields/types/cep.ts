import { patternMask } from '../../masks/pattern.ts';
import { isCep } from '../../rules/national.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { EXACT_CODE } from './shared/exact-code.ts';

/**
 * Brazil's postcode. The value is its eight digits.
 *
 * @example
 * validateText('01310100', f.cep());
 * // The field shows '01310-100', and the value is '01310100'.
 */
export const cep = defineType('cep', () => ({
  ...AS_TYPED,
  label: 'CEP',
  autoComplete: 'postal-code',
  mask: patternMask('#####-###', EXACT_CODE),
  rules: [isCep],
}));

import { patternMask } from '../../masks/pattern.ts';
import { isCpf } from '../../rules/national.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { EXACT_CODE } from './shared/exact-code.ts';

/**
 * Brazil's taxpayer number, with its check digits. The value is its eleven digits, and is sensitive.
 *
 * @example
 * validateText('01234567890', f.cpf());
 * // The field shows '012.345.678-90', and the value is '01234567890'.
 */
export const cpf = defineType('cpf', () => ({
  ...AS_TYPED,
  label: 'CPF',
  autoComplete: 'off',
  mask: patternMask('###.###.###-##', EXACT_CODE),
  rules: [isCpf],
  sensitive: true,
}));

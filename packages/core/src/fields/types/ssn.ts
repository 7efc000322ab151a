import { patternMask } from '../../masks/pattern.ts';
import { isSsn } from '../../rules/national.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { EXACT_CODE } from './shared/exact-code.ts';

/**
 * A US Social Security number. The value is its nine digits, and is sensitive.
 *
 * @example
 * validateText('078051120', f.ssn());
 * // The field shows '078-05-1120', and the value is '078051120'.
 */
export const ssn = defineType('ssn', () => ({
  ...AS_TYPED,
  label: 'Social Security number',
  autoComplete: 'off',
  mask: patternMask('###-##-####', EXACT_CODE),
  rules: [isSsn],
  sensitive: true,
}));

import { uppercased } from '../../formatters/case.ts';
import { patternMask } from '../../masks/pattern.ts';
import { isStateUs } from '../../rules/national.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';
import { EXACT_CODE } from './shared/exact-code.ts';
import { codeOfState } from './shared/state-names.ts';

/**
 * The two-letter code of a US state or territory. A name that is pasted or autofilled becomes its code.
 *
 * @example
 * validateText('ny', f.stateUs());
 * // The field shows 'NY', and the value is 'NY'.
 */
export const stateUs = defineType('stateUs', () => ({
  ...AS_TYPED,
  label: 'State',
  placeholder: 'NY',
  autoComplete: 'address-level1',
  autoCapitalize: 'characters',
  mask: patternMask('AA', {
    // Cut to size, `New Yrok` would be Nebraska.
    ...EXACT_CODE,
    transform: uppercased,
    clean: (letters) => codeOfState(letters) ?? letters,
  }),
  rules: [isStateUs],
}));

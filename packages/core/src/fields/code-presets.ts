import { uppercased } from '../formatters/case.ts';
import { codeMask, patternMask, type Pattern } from '../masks/pattern.ts';
import { isCep, isCpf, isSsn, isStateUs, isZipCode } from '../rules/national.ts';
import { masked, type Presets } from './preset.ts';
import { codeOfState } from './types/shared/state-names.ts';
import { ZIP_CODES } from './types/zip-code.ts';

// Cut to size, a longer number would pass for such a code.
const EXACT = { overflow: 'reject' } as const;

// The type's rule says more than the mask's would.
const exactMask = (pattern: Pattern) => patternMask(pattern, { ...EXACT, rules: [] });

// As a one-time code, so that a password manager does not fill in the account's password.
const pin = (length: number) =>
  masked(`pin${length}`, 'PIN', 'one-time-code', patternMask('#'.repeat(length), EXACT), {
    inputType: 'password',
    sensitive: true,
  });

export const CODE_PRESETS = {
  pin4: () => pin(4),
  pin6: () => pin(6),
  zipCode: () =>
    masked(
      'zipCode',
      'ZIP code',
      'postal-code',
      codeMask(['#####', '#####-####'], { ...EXACT, rules: [], keepsSeparators: true }, ZIP_CODES)
        .mask,
      {
        rules: [isZipCode],
      },
    ),
  stateUs() {
    const mask = patternMask('AA', {
      rules: [],
      transform: uppercased,
      clean: (letters) => codeOfState(letters) ?? letters,
      // Cut to size, `New Yrok` would be Nebraska.
      overflow: 'reject',
    });
    return masked('stateUs', 'State', 'address-level1', mask, {
      autoCapitalize: 'characters',
      placeholder: 'NY',
      rules: [isStateUs],
    });
  },
  ssn: () =>
    masked('ssn', 'Social Security number', 'off', exactMask('###-##-####'), {
      rules: [isSsn],
      sensitive: true,
    }),
  cpf: () =>
    masked('cpf', 'CPF', 'off', exactMask('###.###.###-##'), {
      rules: [isCpf],
      sensitive: true,
    }),
  cep: () => masked('cep', 'CEP', 'postal-code', exactMask('#####-###'), { rules: [isCep] }),
} satisfies Presets;

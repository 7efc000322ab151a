import { textFormatter } from '../formatters/format.ts';
import { invisiblesRemoved } from '../formatters/unicode.ts';
import { codeMask } from '../masks/pattern.ts';
import { phoneKind } from '../masks/phone-kind.ts';
import { mayMatter } from '../reading/code.ts';
import { readPhone } from '../reading/phone.ts';
import { isPhone, isPhoneBr, isPhoneUs } from '../rules/phones.ts';
import type { Rule } from '../rules/rule.ts';
import { AS_TYPED, masked, type Presets } from './preset.ts';

const PHONE_KEYBOARD = { inputType: 'tel', inputMode: 'tel' } as const;

const bareNumber = textFormatter((text) => {
  const reading = readPhone(text);
  if (reading.number === undefined || mayMatter(reading.omitted)) return text;
  return isPhone(reading.written) ? reading.number : text;
});

/**
 * Another country's number keeps its plus, and one that is too long is refused whole: cut to size,
 * either could pass for a local one.
 */
const nationalMask = (patternFor: (characters: string) => string, prefix: RegExp, rule: Rule) =>
  codeMask(
    patternFor,
    {
      tokens: { '+': /\+/ },
      clean: (characters) => characters.replace(prefix, ''),
      overflow: 'reject',
      rules: [],
    },
    phoneKind((number) => rule(number) === true),
  ).mask;

const FOREIGN = '+###############';
const US = '(###) ###-####';

function usPattern(characters: string) {
  if (characters.startsWith('+')) return characters[1] === '1' ? `+# ${US}` : FOREIGN;
  return characters.startsWith('1') ? `# ${US}` : US;
}

function brazilianPattern(characters: string) {
  const [prefix = ''] = /^(\+55|0)/.exec(characters) ?? [];
  if (!prefix && characters.startsWith('+')) return FOREIGN;
  const local = characters.length - prefix.length > 10 ? '(##) #####-####' : '(##) ####-####';
  return prefix ? `${prefix.replace(/\d/g, '#')} ${local}` : local;
}

export const PHONE_PRESETS = {
  phone: () => ({
    ...AS_TYPED,
    ...PHONE_KEYBOARD,
    name: 'phone',
    label: 'Phone',
    placeholder: 'Enter your phone number...',
    autoComplete: 'tel',
    formatters: [invisiblesRemoved, bareNumber],
    rules: [isPhone],
  }),
  phoneUs: () =>
    masked('phoneUs', 'Phone', 'tel', nationalMask(usPattern, /^(\+|00)?1(?=\d{10}$)/, isPhoneUs), {
      ...PHONE_KEYBOARD,
      rules: [isPhoneUs],
    }),
  phoneBr: () =>
    masked(
      'phoneBr',
      'Phone',
      'tel',
      nationalMask(brazilianPattern, /^((\+|00)?55|0)(?=[1-9]\d{9,10}$)/, isPhoneBr),
      {
        ...PHONE_KEYBOARD,
        rules: [isPhoneBr],
      },
    ),
} satisfies Presets;

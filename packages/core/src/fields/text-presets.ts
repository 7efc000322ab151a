import { lowercased } from '../formatters/case.ts';
import { textFormatter } from '../formatters/format.ts';
import { invisiblesRemoved } from '../formatters/unicode.ts';
import { trimmed, whitespaceCollapsed } from '../formatters/whitespace.ts';
import { filterMask, type FilterOptions } from '../masks/filter.ts';
import { causeOfEmail, readEmail } from '../reading/email.ts';
import { isEmail } from '../rules/email.ts';
import { explained } from '../rules/explained.ts';
import { minLength } from '../rules/length.ts';
import { isFullName, isName } from '../rules/names.ts';
import { isURL, SCHEME } from '../rules/network.ts';
import { CharacterSet } from '../text/character-set.ts';
import { AS_TYPED, type FieldPreset, type Presets, type TypeOptions } from './preset.ts';

const withScheme = textFormatter((text) =>
  !text || SCHEME.test(text) ? text : text.replace(/^(\/\/)?/, 'https://'),
);

const bareAddress = textFormatter((text) => readEmail(text));

const isPlainAddress = explained(isEmail, causeOfEmail);

const lengthsOf = ({ min, max }: TypeOptions) => ({ min, max }) as FilterOptions;

const name = (): FieldPreset => ({
  ...AS_TYPED,
  name: 'name',
  label: 'Name',
  placeholder: 'Enter your name...',
  inputType: 'text',
  autoComplete: 'name',
  autoCapitalize: 'words',
  formatters: [invisiblesRemoved, trimmed, whitespaceCollapsed],
  rules: [isName],
});

const password = (): FieldPreset => ({
  ...AS_TYPED,
  name: 'password',
  label: 'Password',
  placeholder: 'Enter your password...',
  inputType: 'password',
  autoComplete: 'current-password',
  sensitive: true,
});

export const TEXT_PRESETS = {
  text: () => ({ name: 'text', label: 'Text', placeholder: 'Enter your text...' }),
  name,
  fullName: () => ({
    ...name(),
    name: 'fullName',
    label: 'Full name',
    placeholder: 'Enter your full name...',
    rules: [isFullName],
  }),
  email: () => ({
    ...AS_TYPED,
    name: 'email',
    label: 'Email',
    placeholder: 'Enter your email...',
    // `type="email"` has no selection API, rewrites international domains and refuses real addresses.
    inputType: 'text',
    inputMode: 'email',
    autoComplete: 'email',
    formatters: [invisiblesRemoved, trimmed, bareAddress, lowercased],
    rules: [isPlainAddress],
  }),
  password,
  newPassword: () => ({
    ...password(),
    name: 'newPassword',
    label: 'New password',
    placeholder: 'Enter your new password...',
    autoComplete: 'new-password',
    rules: [minLength(8)],
  }),
  url: () => ({
    ...AS_TYPED,
    name: 'url',
    label: 'Web address',
    placeholder: 'example.com',
    // `type="url"` refuses an address that has no scheme.
    inputMode: 'url',
    autoComplete: 'url',
    formatters: [invisiblesRemoved, trimmed, withScheme],
    rules: [isURL],
  }),
  search: () => ({
    ...AS_TYPED,
    name: 'search',
    label: 'Search',
    placeholder: 'Search...',
    inputType: 'search',
    inputMode: 'search',
    enterKeyHint: 'search',
    autoComplete: 'off',
    formatters: [trimmed, whitespaceCollapsed],
  }),
  letters: (options) => ({
    ...AS_TYPED,
    name: 'letters',
    label: 'Letters',
    placeholder: 'Enter letters...',
    autoComplete: 'off',
    mask: filterMask([CharacterSet.letters, ' '], lengthsOf(options)),
    formatters: [trimmed, whitespaceCollapsed],
  }),
  alphanumeric: (options) => ({
    ...AS_TYPED,
    name: 'alphanumeric',
    label: 'Letters and digits',
    placeholder: 'Enter letters and digits...',
    autoComplete: 'off',
    mask: filterMask([CharacterSet.letters, CharacterSet.digits], lengthsOf(options)),
  }),
  digits: (options) => ({
    ...AS_TYPED,
    name: 'digits',
    label: 'Digits',
    placeholder: 'Enter digits...',
    autoComplete: 'off',
    mask: filterMask(CharacterSet.digits, lengthsOf(options)),
  }),
} satisfies Presets;

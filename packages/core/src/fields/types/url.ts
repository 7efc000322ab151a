import { textFormatter } from '../../formatters/format.ts';
import { invisiblesRemoved } from '../../formatters/unicode.ts';
import { trimmed } from '../../formatters/whitespace.ts';
import { isURL, SCHEME } from '../../rules/network.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

const LEADING_SLASHES = /^\/\//;

const withScheme = textFormatter((text) =>
  !text || SCHEME.test(text) ? text : `https://${text.replace(LEADING_SLASHES, '')}`,
);

/**
 * A public web address. The value gets `https://` if the text has no scheme.
 *
 * @example
 * validateText('example.org/docs', f.url());
 * // The field shows 'example.org/docs', and the value is 'https://example.org/docs'.
 */
export const url = defineType('url', () => ({
  ...AS_TYPED,
  label: 'Web address',
  placeholder: 'example.com',
  // `type="url"` refuses an address that has no scheme.
  inputMode: 'url',
  autoComplete: 'url',
  formatters: [invisiblesRemoved, trimmed, withScheme],
  rules: [isURL],
}));

import { lowercased } from '../../formatters/case.ts';
import { textFormatter } from '../../formatters/format.ts';
import { invisiblesRemoved } from '../../formatters/unicode.ts';
import { trimmed } from '../../formatters/whitespace.ts';
import { causeOfEmail, readEmail } from '../../reading/email.ts';
import { isEmail } from '../../rules/email.ts';
import { explained } from '../../rules/explained.ts';
import { defineType } from '../define-type.ts';
import { AS_TYPED } from '../preset.ts';

const bareAddress = textFormatter((text) => readEmail(text));

const isPlainAddress = explained(isEmail, causeOfEmail);

/**
 * An email address. The value is in lower case, without a name or a `mailto:` that was pasted with it.
 *
 * @example
 * validateText('Kim@Example.org', f.email());
 * // The field shows 'Kim@Example.org', and the value is 'kim@example.org'.
 */
export const email = defineType('email', () => ({
  ...AS_TYPED,
  label: 'Email',
  placeholder: 'Enter your email...',
  // `type="email"` has no selection API, rewrites international domains and refuses real addresses.
  inputType: 'text',
  inputMode: 'email',
  autoComplete: 'email',
  formatters: [invisiblesRemoved, trimmed, bareAddress, lowercased],
  rules: [isPlainAddress],
}));

import { hasLookalike } from '../reading/email.ts';
import { isText } from '../support/values.ts';
import type { Rule } from './rule.ts';

/**
 * Accepts addresses in any script. It refuses quoted names, IP literals, hosts with no dot, and look-alike characters.
 *
 * @category People and places
 * @example
 * validate('kim@example', [isEmail]);
 * // Enter an email address like name@example.com
 */
export const isEmail: Rule = /* @__PURE__ */ Object.assign(
  (text: string) =>
    // The usual address is spared Unicode's classes, which take four times as long.
    (text.length < 64 && /^\w+(\.\w+)*@[a-z]+\.[a-z][a-z]+$/.test(text)) ||
    (text.length < 255 &&
      // Dot-separated atoms; then labels that neither start nor end with a hyphen, the last with a letter.
      /^(?=[^@]{1,64}@)[\p{L}\p{M}\p{N}!#-'*+/=?^-`{-~-]+(\.[\p{L}\p{M}\p{N}!#-'*+/=?^-`{-~-]+)*@((?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)\.)+\p{L}[\p{L}\p{M}\p{N}-]{1,62}(?<!-)$/u.test(
        text,
      ) &&
      !hasLookalike(text)),
  { code: 'isEmail', message: 'Enter an email address like name@example.com', accepts: isText },
);

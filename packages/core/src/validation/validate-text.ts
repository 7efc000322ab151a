import type { Conventions } from '../reading/conventions.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isText } from '../support/values.ts';
import { withLineFeeds } from '../text/line-breaks.ts';
import { seal } from './codec.ts';
import { DEFAULT_MAX_TEXT_SIZE, toSpec, type SpecOrRules } from './spec.ts';
import { validateAny, validateAnyAsync, type AsyncOptions, type Validator } from './validate.ts';

/** The value of a text, before formatters. */
export function readText(
  text: unknown,
  spec: SpecOrRules,
  options?: LocaleOptions,
  conventions?: Conventions,
): unknown {
  const { mask, maxTextSize = DEFAULT_MAX_TEXT_SIZE } = toSpec(spec);
  if (!isText(text) || text.length > maxTextSize) return text;
  const seen = withLineFeeds(text);
  return mask?.toValue(seen, options?.locale, conventions) ?? seen;
}

const valueOf = (text: unknown, spec: SpecOrRules, options: LocaleOptions | undefined) =>
  seal(readText(text, spec, options), toSpec(spec));

/** Like `validate`, for the text that a person saw and a form posts. A mask reads it by the locale. */
export const validateText: Validator<false, LocaleOptions> = <T>(
  text: unknown,
  spec: SpecOrRules,
  options?: LocaleOptions,
) => validateAny<T>(valueOf(text, spec, options), spec, options);

/** `validateText`, and then the `asyncRules`. */
export const validateTextAsync: Validator<true, AsyncOptions> = async <T>(
  text: unknown,
  spec: SpecOrRules,
  options?: AsyncOptions,
) => validateAnyAsync<T>(valueOf(text, spec, options), spec, options);

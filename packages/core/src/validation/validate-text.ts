import type { Conventions } from '../reading/conventions.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isText } from '../support/values.ts';
import type { AnySpec, Spec } from './spec.ts';
import { toSpec, validate, validateAsync, type AsyncOptions, type Validator } from './validate.ts';

/** The value of a text, before formatters. A form posts as CRLF what its text area held as LF. */
export function readText(
  text: unknown,
  spec: AnySpec,
  options?: LocaleOptions,
  conventions?: Conventions,
): unknown {
  const { mask, maxTextSize = 1e6 } = toSpec(spec);
  if (!isText(text) || text.length > maxTextSize) return text;
  const seen = text.replace(/\r\n?/g, '\n');
  return mask?.toValue(seen, options?.locale, conventions) ?? seen;
}

/** Like `validate`, for the text that a person saw and a form posts. A mask reads it by the locale. */
export const validateText = ((text: unknown, spec: AnySpec, options?: LocaleOptions) =>
  validate(readText(text, spec, options), spec as Spec<unknown, unknown>, options)) as Validator<
  false,
  LocaleOptions
>;

/** `validateText`, and then the `asyncRules`. */
export const validateTextAsync = (async (text: unknown, spec: AnySpec, options?: AsyncOptions) =>
  validateAsync(
    readText(text, spec, options),
    spec as Spec<unknown, unknown>,
    options,
  )) as Validator<true, AsyncOptions>;

import { isText, toList, type OneOrMany } from '../support/values.ts';
import { readText } from '../validation/validate-text.ts';
import { groupByName, type FormErrors, type FormResult } from './form-result.ts';
import type { FieldPlan } from './plan.ts';
import {
  CONVENTIONS_NAME,
  declaredConventions,
  LOCALE_NAME,
  localeOf,
  writingOf,
} from './post-conventions.ts';
import { isPosted, readPosted, writePosted } from './posted.ts';
import { Source } from './readings.ts';

/** What a server sends back to a form. JSON can hold it. */
export interface FormState {
  readonly errors: FormErrors;
  /** What the person entered, by dotted name, for a page that has to be drawn anew. */
  readonly texts: Record<string, string | string[]>;
}

/**
 * A result of `validateForm` as a state for `useForm`. `moreErrors` adds what only the server
 * knows. Texts come back only with errors, and never those of sensitive fields.
 */
export function toFormState(
  result: FormResult<unknown>,
  moreErrors: Readonly<Record<string, OneOrMany<string> | undefined>> = {},
): FormState {
  const reading = Source.of(result);
  if (!reading)
    throw new TypeError('Call toFormState with what validateForm returned, not a copy.');
  const errors = groupByName(
    [result.isValid ? {} : result.errors, moreErrors]
      .flatMap((each) => Object.entries(each))
      .flatMap(([name, messages]) => toList(messages).map((message) => [name, message] as const)),
  );
  if (!Object.keys(errors).length) return { errors, texts: {} };

  const { plan, input, values, options } = reading;
  const locale = (isPosted(input) && localeOf(input)) || options?.locale;
  const posted = new Map<string, readonly unknown[]>();
  if (isPosted(input))
    readPosted(plan, input, writingOf(input, locale), (name, _plan, entries) =>
      posted.set(name, entries),
    );
  const textsOf = (field: FieldPlan, value: unknown, name: string) => {
    if (field.sensitive) return [];
    if (field['~posting']) return field['~posting'].write(value);
    if (!isText(value) || value.length > (field.maxTextSize ?? 1e6)) return [];
    const [text] = posted.get(name) ?? [];
    // The state is in this runtime's conventions, which need not be those of the post.
    const readsAlike = isText(text) && readText(text, field, { locale }) === value;
    return [
      (readsAlike ? text : (field.mask?.toText(value, locale) ?? value)).replace(/\r\n?/g, '\n'),
    ];
  };
  const conventions = declaredConventions(plan, locale);
  const texts = Object.entries(
    groupByName([
      ...writePosted(plan, values, textsOf),
      ...(locale ? [[LOCALE_NAME, locale] as const] : []),
      ...(conventions ? [[CONVENTIONS_NAME, conventions] as const] : []),
    ]),
  );
  return {
    errors,
    texts: Object.fromEntries(texts.map(([name, all]) => [name, all.length > 1 ? all : all[0]!])),
  };
}

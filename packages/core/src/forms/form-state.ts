import { findPosting } from '../fields/field-internals.ts';
import { findConventions } from '../masks/mask.ts';
import { isText, toList, type OneOrMany } from '../support/values.ts';
import { withLineFeeds } from '../text/line-breaks.ts';
import { readValue } from '../validation/codec.ts';
import { DEFAULT_MAX_TEXT_SIZE } from '../validation/spec.ts';
import { readText } from '../validation/validate-text.ts';
import { groupByName, type FormErrors, type FormResult } from './form-result.ts';
import { limitIssue } from './limit-issues.ts';
import type { FieldPlan } from './plan.ts';
import {
  CONVENTIONS_NAME,
  declaredConventions,
  LOCALE_NAME,
  localeOf,
} from './post-conventions.ts';
import { firstEntries, isPosted, writePosted, type Extent } from './posted.ts';
import { readingOf, type Reading } from './read-input.ts';
import { findComputed } from './relations.ts';

/** What a server sends back to a form. JSON can hold it. */
export interface FormState {
  readonly errors: FormErrors;
  /** What the person entered, by dotted name, for a page that has to be drawn anew. */
  readonly texts: Record<string, string | string[]>;
}

/** What goes back under one name. */
interface Echo {
  readonly name: string;
  readonly texts: string[];
}

const toEchoes = (byName: Record<string, string[]>): Echo[] =>
  Object.entries(byName).map(([name, texts]) => ({ name, texts }));

const oneOrAll = (texts: string[]) => (texts.length > 1 ? texts : (texts[0] ?? ''));

const ECHOED: Extent = {
  countOf: ({ max }, rows) => Math.min(rows.length, max),
  // Nobody entered a computed field, and the form computes it from the texts that it gets.
  includes: (group, key) => !findComputed(group, key),
};

function textsIn({ plan, input, values, limits }: Reading, locale: string | undefined): Echo[] {
  const posted = isPosted(input) ? firstEntries(plan, input, limits) : undefined;
  const textsOf = (field: FieldPlan, given: unknown, name: string) => {
    const value = readValue(given, field);
    const { sensitive, maxTextSize = DEFAULT_MAX_TEXT_SIZE } = field;
    const posting = findPosting(field);
    if (sensitive || (isText(value) && value.length > maxTextSize)) return [];
    if (posting) return (posting.echo ?? posting.write)(value);
    if (!isText(value)) return [];
    const sent = posted?.get(name);
    // The state is in this runtime's conventions, which need not be those of the post.
    const readsAlike =
      isText(sent) &&
      (!findConventions(field.mask, locale) || readText(sent, field, { locale }) === value);
    const text = readsAlike ? sent : (field.mask?.toText(value, locale) ?? value);
    return [withLineFeeds(text)];
  };
  return toEchoes(groupByName(writePosted(plan, values, textsOf, ECHOED)));
}

const sizeOf = ({ name, texts }: Echo) =>
  texts.reduce((size, text) => size + text.length, name.length);

const totalOf = (all: Echo[]) => all.reduce((size, each) => size + sizeOf(each), 0);

/** The shortest texts that fit, so that one huge text does not cost the person all the others. */
function fitTexts(all: Echo[], room: number): Echo[] {
  if (totalOf(all) <= room) return all;
  const shortestFirst = [...all].sort((a, b) => sizeOf(a) - sizeOf(b));
  let size = 0;
  const kept = new Set<Echo>();
  for (const each of shortestFirst) {
    size += sizeOf(each);
    if (size > room) break;
    kept.add(each);
  }
  return all.filter((each) => kept.has(each));
}

/**
 * A result of `validateForm` as a state for `useForm`. `moreErrors` adds what only the server
 * knows. Texts come back only with errors, within the result's limits, and never those of
 * sensitive fields.
 */
export function toFormState(
  result: FormResult<unknown>,
  moreErrors: Readonly<Record<string, OneOrMany<string> | undefined>> = {},
): FormState {
  const reading = readingOf(result);
  if (!reading)
    throw new TypeError('Call toFormState with what validateForm returned, not a copy.');
  const errors = groupByName(
    [result.isValid ? {} : result.errors, moreErrors]
      .flatMap((each) => Object.entries(each))
      .flatMap(([name, messages]) => toList(messages).map((message) => [name, message] as const)),
  );
  if (!Object.keys(errors).length || reading.excess) return { errors, texts: {} };

  const { plan, input, options, limits } = reading;
  const locale = (isPosted(input) && localeOf(input)) || options?.locale;
  const entered = textsIn(reading, locale);
  const texts = fitTexts(entered, limits.echoedText - totalOf(toEchoes(errors)));
  if (texts.length < entered.length) {
    const { message } = limitIssue('echoedText', limits, options);
    errors[''] = [...new Set([...(errors[''] ?? []), message])];
  }
  if (locale) texts.push({ name: LOCALE_NAME, texts: [locale] });
  const conventions = declaredConventions(plan, locale);
  if (conventions) texts.push({ name: CONVENTIONS_NAME, texts: [conventions] });
  return {
    errors,
    texts: Object.fromEntries(texts.map((echo) => [echo.name, oneOrAll(echo.texts)])),
  };
}

// A post says how its amounts and dates are written: in which locale, and what that meant to the
// runtime that showed them.
import { findConventions, type Mask } from '../masks/mask.ts';
import { parseConventions, type Conventions } from '../reading/conventions.ts';
import { toLocale } from '../support/locale.ts';
import { isText } from '../support/values.ts';
import { partsOf, type Plan } from './plan.ts';

/** The hidden input that tells in which locale a form's texts are written. */
export const LOCALE_NAME = '~locale';

/** The hidden input that holds the separators and the date order that were used, as JSON. */
export const CONVENTIONS_NAME = '~conventions';

/** The key, among the conventions, of the locale of a field that has a provider of its own. */
const localeKey = (name: string) => `@${name}`;

/** What one field's text is read by. */
export interface Writing {
  readonly locale: string | undefined;
  readonly conventions?: Conventions | undefined;
}

interface Entries {
  getAll(name: string): unknown[];
}

/** No real tag is this long. */
const LOCALE_LENGTH_LIMIT = 100;

/** The locale that a post names, if it is one that this runtime knows. */
export function localeOf(posted: Entries): string | undefined {
  const [locale] = posted.getAll(LOCALE_NAME);
  try {
    return isText(locale) && locale.length < LOCALE_LENGTH_LIMIT
      ? Intl.NumberFormat.supportedLocalesOf(locale)[0]
      : undefined;
  } catch {
    return undefined;
  }
}

/** Each locale costs a server time, and no page has this many. */
const MOST_LOCALES = 16;

/** How each field of a post is written, by its name. `fallback` is for a post that does not say. */
export function writingOf(
  posted: Entries,
  fallback: string | undefined,
): (name: string) => Writing {
  const conventions = parseConventions(posted.getAll(CONVENTIONS_NAME)[0]);
  const named = toLocale(posted.getAll(LOCALE_NAME)[0]);
  // With its conventions, a locale that this runtime lacks can be read too.
  const isDescribed = Object.keys(conventions ?? {}).some((key) => key.startsWith(`${named}:`));
  const usual = { locale: isDescribed ? named : (localeOf(posted) ?? fallback), conventions };
  const others = new Set<string>();
  return (name) => {
    const locale = conventions?.[localeKey(name)];
    if (!isText(locale) || (others.size === MOST_LOCALES && !others.has(locale))) return usual;
    others.add(locale);
    return { locale, conventions };
  };
}

/** A field as it shows. It has a name if it is on a page. */
interface Shown {
  readonly mask: Mask | undefined;
  readonly locale: string | undefined;
  readonly name?: string | undefined;
}

/** The JSON that a form posts, or nothing if no text of it depends on the runtime. */
export function writeConventions(
  fields: readonly Shown[],
  formLocale: string | undefined,
): string | undefined {
  const conventions: Record<string, unknown> = {};
  for (const { mask, locale, name } of fields) {
    const own = findConventions(mask, locale);
    if (!own) continue;
    Object.assign(conventions, own);
    if (name && toLocale(locale) !== toLocale(formLocale))
      conventions[localeKey(name)] = toLocale(locale);
  }
  return Object.keys(conventions).length ? JSON.stringify(conventions) : undefined;
}

const masksIn = (plan: Plan): (Mask | undefined)[] =>
  plan['~kind'] === 'field' ? [plan.mask] : partsOf(plan).flatMap(masksIn);

/** The conventions of every field that a declaration can have. */
export const declaredConventions = (plan: Plan, locale: string | undefined): string | undefined =>
  writeConventions(
    masksIn(plan).map((mask) => ({ mask, locale })),
    locale,
  );

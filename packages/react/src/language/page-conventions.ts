// A server's `Intl` may know a locale that the browser's doesn't. So the markup says in which
// conventions it was drawn, and the browser goes on in those.
import type { Conventions, Mask } from '@fieldwright/core';
import { findConventions, parseConventions } from '@fieldwright/core/internal';

const ATTRIBUTE = 'data-conventions';

/** The attribute's value for an input, if its mask's text depends on the runtime. */
export function describeConventions(
  mask: Mask | undefined,
  locale: string | undefined,
): string | undefined {
  const conventions = findConventions(mask, locale);
  return conventions && JSON.stringify(conventions);
}

export const conventionsOn = (element: Element | null): Conventions | undefined =>
  parseConventions(element?.getAttribute(ATTRIBUTE));

/** A key is a locale tag and a word, so it is safe in a selector. */
export const findOnPage = (key: string): unknown =>
  typeof document === 'undefined'
    ? undefined
    : conventionsOn(document.querySelector(`[${ATTRIBUTE}*='"${key}"']`))?.[key];

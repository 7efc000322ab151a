import { acrossCopies } from './across-copies.ts';

type Lookup = (key: string) => unknown;

const page = /* @__PURE__ */ acrossCopies<{ lookUp?: Lookup }>('page', {});

/**
 * Lets a browser go on in the conventions that a server drew its page in, whose own `Intl` may
 * have other data. A server has no page, so nothing is shared between its requests.
 */
export function setPageConventions(lookup: Lookup): void {
  page.lookUp = lookup;
}

export const pageConvention = (key: string): unknown => page.lookUp?.(key);

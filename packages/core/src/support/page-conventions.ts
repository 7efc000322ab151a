type Lookup = (key: string) => unknown;

let lookUp: Lookup | undefined;

/**
 * Lets a browser go on in the conventions that a server drew its page in, whose own `Intl` may
 * have other data. A server has no page, so nothing is shared between its requests.
 */
export function setPageConventions(lookup: Lookup): void {
  lookUp = lookup;
}

export const pageConvention = (key: string): unknown => lookUp?.(key);

import { isText, toList, type OneOrMany } from '../support/values.ts';

/** Shapes a value before the rules see it. It never rewrites the text under the caret. */
export interface Formatter<T = string> {
  (value: T): T;
  /** Tells whether a value is of the type that the formatter can shape. */
  readonly accepts?: (value: unknown) => boolean;
}

/* @__NO_SIDE_EFFECTS__ */
export function textFormatter(shape: (text: string) => string): Formatter {
  return Object.assign(shape, { accepts: isText });
}

/**
 * Runs formatters in order, and checks nothing.
 *
 * @category Tools
 */
export function format<T>(value: T, formatters: OneOrMany<Formatter<T>>): T {
  return toList(formatters).reduce((shaped, formatter) => formatter(shaped), value);
}

import { textFormatter, type Formatter } from './format.ts';

/**
 * Removes white space, line breaks included, from both ends.
 *
 * @example
 * format(' plum ', [trimmed]);
 * // 'plum'
 */
export const trimmed: Formatter = textFormatter((text) => text.trim());

/**
 * Turns each run of white space into one space. It does not trim.
 *
 * @example
 * format('plum   tree', [whitespaceCollapsed]);
 * // 'plum tree'
 */
export const whitespaceCollapsed: Formatter = textFormatter((text) => text.replace(/\s+/g, ' '));

/**
 * Removes white space everywhere, no-break spaces and line breaks included.
 *
 * @example
 * format('NO93 8601', [whitespaceRemoved]);
 * // 'NO938601'
 */
export const whitespaceRemoved: Formatter = textFormatter((text) => text.replace(/\s+/g, ''));

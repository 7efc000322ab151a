import { isText } from '../support/values.ts';
import { wholeMatcher } from '../text/character-set.ts';
import { foldCase, toNFC } from '../text/unicode.ts';
import { textRule, type Rule } from './rule.ts';

/** For the rules that compare text. They always take `é` and `e` + `◌́` for the same. */
export interface CaseOptions {
  ignoreCase?: boolean | undefined;
}

function comparison(
  code: string,
  part: string,
  options: CaseOptions | undefined,
  words: string,
  test: (text: string, part: string) => boolean,
): Rule {
  if (!isText(part)) throw new TypeError(`Call ${code} with a string, as in ${code}('a').`);
  const prepare = options?.ignoreCase ? foldCase : toNFC;
  const prepared = prepare(part);
  return textRule(code, (text) => test(prepare(text), prepared), `${words} “${part}”`, {
    text: part,
  });
}

/**
 * The part may stand anywhere.
 *
 * @category Text
 * @example
 * validate('Tea room', [contains('café', { ignoreCase: true })]);
 * // Include “café”
 */
export const contains = (part: string, options?: CaseOptions): Rule =>
  comparison('contains', part, options, 'Include', (text, wanted) => text.includes(wanted));

/**
 * Leading spaces count, unless `trimmed` has taken them.
 *
 * @category Text
 * @example
 * validate('2027-001', [startsWith('INV-')]);
 * // Start with “INV-”
 */
export const startsWith = (part: string, options?: CaseOptions): Rule =>
  comparison('startsWith', part, options, 'Start with', (text, wanted) => text.startsWith(wanted));

/**
 * Trailing spaces count, unless `trimmed` has taken them.
 *
 * @category Text
 * @example
 * validate('scan.png', [endsWith('.pdf')]);
 * // End with “.pdf”
 */
export const endsWith = (part: string, options?: CaseOptions): Rule =>
  comparison('endsWith', part, options, 'End with', (text, wanted) => text.endsWith(wanted));

/**
 * For "type DELETE to confirm": its message shows the text. `Straße` equals `STRASSE`.
 *
 * @category Text
 * @example
 * validate('remove', [equalsIgnoringCase('delete')]);
 * // Enter “delete”
 */
export const equalsIgnoringCase = (expected: string): Rule =>
  comparison(
    'equalsIgnoringCase',
    expected,
    { ignoreCase: true },
    'Enter',
    (text, wanted) => text === wanted,
  );

function checkPattern(code: string, pattern: RegExp) {
  if (!(pattern instanceof RegExp))
    throw new TypeError(`Call ${code} with a RegExp, as in ${code}(/\\d+/).`);
}

/**
 * The whole text must match, with or without anchors. Say what the format is with `withMessage`.
 *
 * @category Text
 * @example
 * validate('123456', [matches(/\d{5}/)]);
 * // Use the required format
 */
export function matches(pattern: RegExp): Rule {
  checkPattern('matches', pattern);
  return textRule('matches', wholeMatcher(pattern), 'Use the required format', {
    pattern: pattern.source,
  });
}

/**
 * Some part of the text must match. The `g` and `y` flags make no difference.
 *
 * @category Text
 * @example
 * validate('Fixes 12', [containsMatch(/#\d/)]);
 * // Include a part in the required format
 */
export function containsMatch(pattern: RegExp): Rule {
  checkPattern('containsMatch', pattern);
  const stateless = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));
  return textRule(
    'containsMatch',
    (text) => stateless.test(text),
    'Include a part in the required format',
    { pattern: pattern.source },
  );
}

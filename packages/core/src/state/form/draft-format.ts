// A draft is the JSON `{ version, values }`. Every version that has been released must still open.
import { isObject, propertyOf } from '../../support/values.ts';

/** Under this key a list holds rows that have an identity. That is all that version 2 adds, so version 1 opens as it is. */
export const ROWS = '~rows';

const VERSIONS: readonly unknown[] = [1, 2];

/** It takes the lowest version that holds the values, which a tab on an older release can then open. */
export function writeDraft(values: unknown): string {
  const text = JSON.stringify(values);
  return `{"version":${text.includes(`"${ROWS}":`) ? 2 : 1},"values":${text}}`;
}

export function readDraft(text: string): unknown {
  const stored: unknown = JSON.parse(text);
  const values = propertyOf(stored, 'values');
  if (!VERSIONS.includes(propertyOf(stored, 'version')) || !isObject(values))
    throw new TypeError('The stored draft is not in a format that this release knows.');
  return values;
}

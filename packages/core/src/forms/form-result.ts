import { propertyOf } from '../support/values.ts';
import type { Issue } from '../validation/result.ts';
import type { ValidPart } from './declaration.ts';

/** Messages by dotted name. Those about the form as a whole are under `''`. */
export type FormErrors = Record<string, string[]>;

/** A form's value, or else all that is wrong with it. Narrow it by `isValid`. */
export type FormResult<T> =
  | { readonly isValid: true; readonly value: T }
  | {
      readonly isValid: false;
      readonly value?: undefined;
      readonly issues: readonly Issue[];
      readonly errors: FormErrors;
      readonly partial: ValidPart<T> | undefined;
    };

function addUnder(grouped: FormErrors, name: string, text: string) {
  const texts = Object.hasOwn(grouped, name) ? grouped[name] : undefined;
  if (texts) texts.push(text);
  else grouped[name] = [text];
}

/** Lists texts under their names, in order. */
export function groupByName(entries: Iterable<readonly [name: string, text: string]>): FormErrors {
  const grouped: FormErrors = {};
  for (const [name, text] of entries) addUnder(grouped, name, text);
  return grouped;
}

export function toErrors(issues: readonly Issue[]): FormErrors {
  const errors: FormErrors = {};
  // Joining makes a new string, which is slow to use as a key.
  for (const { path, message } of issues)
    addUnder(errors, path.length === 1 ? `${path[0]}` : path.join('.'), message);
  return errors;
}

/** What `parseForm` throws. It holds the issues of the first invalid field. */
export class FormError extends Error {
  /** Private to Fieldwright's packages. */
  static readonly '~kind' = 'formError';

  /** `instanceof` also knows one that a copy in another module format has thrown. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== FormError) return super[Symbol.hasInstance](value);
    return propertyOf(propertyOf(value, 'constructor'), '~kind') === 'formError';
  }

  override readonly name = 'FormError';
  readonly issues: readonly Issue[];
  readonly errors: FormErrors;

  constructor(issues: readonly Issue[]) {
    super(
      issues
        .map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message))
        .join('\n'),
    );
    this.issues = issues;
    this.errors = toErrors(issues);
  }
}

// Reads the issues of another library's schema.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Issue } from './result.ts';
import { mayReveal } from './secrets.ts';

/** Most libraries name the check that failed, by one of these members. */
export type SchemaIssue = StandardSchemaV1.Issue & {
  code?: unknown;
  type?: unknown;
  /** Set by `fromSchema` on a message of the library's own, for which the field may have a better one. */
  '~isStock'?: boolean;
};

const kindOf = ({ code, type }: SchemaIssue) => code ?? type;

function toKey(segment: PropertyKey | StandardSchemaV1.PathSegment) {
  const key = typeof segment === 'object' ? segment.key : segment;
  return typeof key === 'number' ? key : String(key);
}

/** A plain array, where ArkType's is of a subclass. */
export const pathOf = ({ path = [] }: SchemaIssue): Issue['path'] => Array.from(path, toKey);

/**
 * Decides which messages may be shown of a secret, by the `others` that a decoy gets. One that a decoy gets too owes
 * nothing to the value. One that a decoy gets in other words holds the value, however it was transformed.
 */
export function harmlessTest(
  others: readonly SchemaIssue[],
  secret: unknown,
): (issue: SchemaIssue) => boolean {
  const messages = new Set(others.map(({ message }) => message));
  const kinds = new Set(others.map(kindOf));
  return (issue) =>
    messages.has(issue.message) || (!kinds.has(kindOf(issue)) && !mayReveal(issue.message, secret));
}

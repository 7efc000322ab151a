import { FieldType } from '@fieldwright/core';
import { TYPE_EXAMPLES, type TypeExample } from 'virtual:examples';

function exampleOf(type: FieldType) {
  const found = TYPE_EXAMPLES.find((example) => example.type === type);
  if (found) return found;
  throw new Error(`The field type ${type} has no example. End its JSDoc with these lines:
 * @example
 * validateText('what is entered', f.${type}());
 * // The field shows 'its text', and the value is 'its value'.`);
}

/** One valid entry for each type, from its `@example`. The gallery shows them, and the tests enter them. */
export const SAMPLES = Object.fromEntries(
  Object.values(FieldType).map((type) => [type, exampleOf(type)]),
) as Record<FieldType, TypeExample>;

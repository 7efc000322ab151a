import { numberToText } from '@fieldwright/core/internal';

/** A number prop as the decimal string that a field holds. Any other prop stays as it is. */
export function withNumberAsText<T>(prop: T | number): T | string {
  if (typeof prop !== 'number') return prop;
  return Number.isNaN(prop) ? '' : numberToText(prop);
}

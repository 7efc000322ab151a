import { isText, numberToText, seal, type StoreSpec } from '@fieldwright/core/internal';

/**
 * A text control's prop, as a value for its store. A string is what `onValueChange` gives, which is
 * the exact string. A number stands for its own, unless the field has a typed value.
 */
export function fromProp(prop: unknown, spec: StoreSpec): unknown {
  if (isText(prop)) return seal(prop, spec);
  if (typeof prop !== 'number') return prop;
  if (Number.isNaN(prop)) return '';
  return spec['~codec'] ? prop : numberToText(prop);
}

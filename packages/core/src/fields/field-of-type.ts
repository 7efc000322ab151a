import { checkChoice } from '../support/check-option.ts';
import { isText } from '../support/values.ts';
import type { RequiredSpec } from '../validation/spec.ts';
import { FieldType } from './field-type.ts';
import { createField, type CommonOptions, type Field } from './field.ts';
import type { FieldPreset, TypeOptions } from './preset.ts';
import * as types from './types/index.ts';

// A type checks its own options as it runs, and ignores those of the others.
const FUNCTIONS: Record<FieldType, (options: CommonOptions<unknown>) => Field<unknown>> = types;

/** The declaration of a text field. */
export interface FieldOptions<Empty = undefined> extends CommonOptions<Empty>, TypeOptions {
  /** `FieldType.Text` by default. */
  type?: FieldType | FieldPreset | undefined;
}

/**
 * Resolves a type into traits, mask, formatters and rules. Your `mask` and `formatters` replace the type's.
 * Your `rules` run after the type's, and one with the same code takes the place of the type's.
 */
export function field(options?: RequiredSpec<FieldOptions<unknown>>): RequiredSpec<Field>;
/** With the optional strategy, an empty field is valid as `undefined`, or as `emptyValue`. */
export function field<Empty = undefined>(options: FieldOptions<Empty>): Field<NoInfer<Empty>>;
export function field(options: FieldOptions<unknown> = {}): Field<unknown> {
  if (isText(options))
    throw new TypeError(`field takes an object: write field({ type: '${options}' }).`);
  const { type = 'text', ...rest } = options;
  if (typeof type === 'object' && type) return createField(type, rest);
  checkChoice('type', type, Object.values(FieldType));
  return FUNCTIONS[type](rest);
}

import { isList, isObject } from '../support/values.ts';
import type { RequiredSpec, Strategy } from '../validation/spec.ts';
import { createField, type CommonOptions, type Field } from './field.ts';
import type { FieldPreset } from './preset.ts';

/** Only the optional strategy lets a valid field be empty. */
type FieldWith<Given, Empty> = [Given] extends ['required' | undefined]
  ? RequiredSpec<Field>
  : Field<Empty>;

/** The function of a field type. `Own` is the options that it takes besides the common ones. */
export interface FieldFunction<Own = unknown> {
  // One signature, since a wrong option would be reported once for each overload.
  <Given extends Strategy | undefined = 'required', Empty = undefined>(
    options?: CommonOptions<Empty> & Own & { strategy?: Given },
  ): FieldWith<Given, NoInfer<Empty>>;
}

function checkOptions(name: string, options: unknown) {
  // Used uncalled, the function is taken for a rule and gets the person's text, so don't repeat that.
  if (!isObject(options) || isList(options)) {
    throw new TypeError(
      `f.${name} takes an object of options: write f.${name}(), or f.${name}({ rules, initialValue }).`,
    );
  }
  if (options.type !== undefined) {
    throw new TypeError(`f.${name} takes no type: leave it out, or write field({ type }).`);
  }
}

/** Makes a type's function from its name, and from what it brings to a field with these options. */
export function defineType<Own = unknown>(
  name: string,
  presetFor: (options: Own) => Omit<FieldPreset, 'name'>,
): FieldFunction<Own>;
/* @__NO_SIDE_EFFECTS__ */
export function defineType(
  name: string,
  presetFor: (options: unknown) => Omit<FieldPreset, 'name'>,
): (options?: CommonOptions<unknown>) => Field<unknown> {
  return (options = {}) => {
    checkOptions(name, options);
    return createField({ name, ...presetFor(options) }, options);
  };
}

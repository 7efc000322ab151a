import { isList, isObject } from '../support/values.ts';
import type { Strategy } from '../validation/spec.ts';
import { createField, type AnyOptions } from './field.ts';
import type { FieldPreset } from './preset.ts';
import type { DeclaredField, Untyped, ValueOptions } from './typed-field.ts';

/**
 * The function of a field type. `Own` is the options that it takes besides the common ones, `Named` the
 * names that its `valueAs` takes, and `Usual` the type of its value without one.
 */
export interface FieldFunction<Own = unknown, Named extends string = never, Usual = Untyped> {
  // One signature, since a wrong option would be reported once for each overload.
  <
    Given extends Strategy | undefined = 'required',
    Empty = undefined,
    Name extends Named | undefined = undefined,
    Decoded = never,
  >(
    options?: ValueOptions<Given, Empty, Name, Decoded, Usual> & Own,
  ): DeclaredField<Given, NoInfer<Empty>, NoInfer<Name>, Decoded, Usual>;
}

type PresetFor<Own> = (options: Own & Pick<AnyOptions, 'valueAs'>) => Omit<FieldPreset, 'name'>;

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
export function defineType<Own = unknown, Named extends string = never, Usual = Untyped>(
  name: string,
  presetFor: PresetFor<Own>,
): FieldFunction<Own, Named, Usual>;
/* @__NO_SIDE_EFFECTS__ */
export function defineType(
  name: string,
  presetFor: PresetFor<unknown>,
): (options?: AnyOptions) => unknown {
  return (options = {}) => {
    checkOptions(name, options);
    return createField({ name, ...presetFor(options) }, options);
  };
}

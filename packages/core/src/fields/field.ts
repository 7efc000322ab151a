import type { StandardSchemaV1 } from '@standard-schema/spec';
import { resolveLimit, type Limit, type LimitOptions } from '../masks/limit.ts';
import { maxLength } from '../rules/length.ts';
import { isPresenceRule } from '../rules/presence.ts';
import type { Rule } from '../rules/rule.ts';
import { isText, toList, type OneOrMany } from '../support/values.ts';
import type { Spec } from '../validation/spec.ts';
import { standardProps } from '../validation/standard-schema.ts';
import { resolveValueAs } from './codecs/value-as.ts';
import type { FieldPreset } from './preset.ts';
import { toTraitProps, type KeyboardTraits, type TraitProps } from './traits.ts';

/** When an error appears: as a changed field is left, as it changes, or only on submit. */
export type ShowErrors = 'blur' | 'change' | 'submit';

/** A spec, with what a field that a person edits needs besides. */
export interface FieldSpec<T = string, Empty = undefined> extends Spec<T, Empty> {
  /** The name that the input posts under. */
  name?: string | undefined;
  /** `'blur'` by default. Under every policy, an error goes the moment it is fixed. */
  showErrors?: ShowErrors | undefined;
  /** What `asyncRules` read besides the value. When one of these changes, they run again. */
  asyncDeps?: readonly unknown[] | undefined;
}

/** The options that a text field of any type takes. */
export interface CommonOptions<Empty = undefined> extends FieldSpec<string, Empty>, KeyboardTraits {
  /** Replaces the type's own rules, which otherwise run before `rules`. */
  typeRules?: OneOrMany<Rule> | undefined;
  /** Adds the `maxLength` rule and the counter, so that a server checks what the counter shows. */
  limit?: number | LimitOptions | undefined;
}

/** A declaration resolved into a spec, for `validate` and the stores. It is a Standard Schema. */
export interface Field<Empty = never>
  extends FieldSpec<string, Empty>, StandardSchemaV1<string, string | Empty> {
  readonly '~kind': 'field';
  readonly preset: FieldPreset;
  readonly traits: TraitProps;
  readonly limit: Limit;
}

/** The options of any text field, once the caller's types have been checked. */
export interface AnyOptions extends Omit<CommonOptions<unknown>, 'initialValue'> {
  initialValue?: unknown;
  valueAs?: unknown;
}

/** Any text field, whatever the type of its value. */
export interface AnyField
  extends Omit<Field<unknown>, 'initialValue' | '~standard'>, StandardSchemaV1 {
  initialValue?: unknown;
}

/** Joins what a type brings with the options of one field, which win. */
export function createField(preset: FieldPreset, options: AnyOptions): AnyField {
  const { typeRules, valueAs, ...spec } = options;
  const codec = resolveValueAs(valueAs, preset);
  const mask = spec.mask ?? preset.mask;
  const limit = resolveLimit(spec.limit);
  const ownRules = toList(spec.rules);
  const isReplaced = ({ code }: Rule) => !!code && ownRules.some((own) => own?.code === code);
  const traits = {
    ...toTraitProps({ inputMode: mask?.inputMode }),
    ...toTraitProps(preset),
    ...toTraitProps(spec),
  };
  const resolved = {
    ...spec,
    ...(codec && { '~codec': codec }),
    '~kind': 'field' as const,
    preset,
    mask,
    limit,
    traits,
    accepts: spec.accepts ?? isText,
    sensitive: spec.sensitive ?? (preset.sensitive || traits.type === 'password'),
    formatters: spec.formatters ?? preset.formatters,
    rules: [
      // A reworded `notEmpty` must still speak first for an empty field.
      ...ownRules.filter(isPresenceRule),
      ...toList(typeRules ?? preset.rules).filter((rule) => !isReplaced(rule)),
      ...ownRules.filter((rule) => !isPresenceRule(rule)),
      ...(limit.limit ? [maxLength(limit.limit, limit.unit)] : []),
    ],
  };
  return { ...resolved, '~standard': standardProps(resolved) };
}
